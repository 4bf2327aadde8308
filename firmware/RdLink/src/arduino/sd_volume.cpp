#include "sd_volume.h"

#include "../core/bytes.h"
#include "../core/card/path.h"

namespace rdlink {

Entry SdVolume::stat(const char* path) {
  if (!open(path, "r")) return {Kind::Missing, 0};
  if (file_.isDirectory()) return {Kind::Folder, 0};
  return {Kind::File, static_cast<uint32_t>(file_.size())};
}

Lookup SdVolume::lookUp(const char* path) {
  if (isRoot(path) || lastExactPath_ == path) return Lookup::Exact;
  Path start;
  copyText(start, path);
  for (char* slash = start; slash;) {
    slash = strchr(slash + 1, '/');
    if (slash) *slash = '\0';
    const Lookup lookup = lookUpLastName(start);
    if (lookup != Lookup::Exact) return lookup;
    if (slash) *slash = '/';
  }
  lastExactPath_ = path;
  return Lookup::Exact;
}

bool SdVolume::read(const char* path, uint32_t offset, uint8_t* bytes, size_t size) {
  if (!open(path, "r") || (file_.position() != offset && !file_.seek(offset))) return false;
  // The ESP32 returns a size_t, and the Pico an int that is -1 for an error.
  return static_cast<size_t>(file_.read(bytes, size)) == size;
}

bool SdVolume::create(const char* path) {
  prepareChange();
  // Modes are spelt out, because FILE_WRITE truncates on the ESP32 and appends on the Pico.
  return open(path, "w");
}

bool SdVolume::append(const char* path, const uint8_t* bytes, size_t size) {
  return open(path, "a") && file_.write(bytes, size) == size;
}

bool SdVolume::rename(const char* from, const char* to) {
  prepareChange();
  return SD.rename(from, to);
}

bool SdVolume::removeFile(const char* path) {
  prepareChange();
  return SD.remove(path);
}

bool SdVolume::removeFolder(const char* path) {
  prepareChange();
  return SD.rmdir(path);
}

bool SdVolume::makeFolder(const char* path) {
  prepareChange();
  return SD.mkdir(path);
}

void SdVolume::release() {
  closeFile();
  lastExactPath_ = "";
}

void SdVolume::closeFile() {
  if (file_) file_.close();
}

/** A file that was written is closed before it is read, so that the bytes come from the card. */
bool SdVolume::open(const char* path, const char* mode) {
  const bool isWriting = mode[0] != 'r';
  if (file_ && isWriting == isWriting_ && path_ == path) return true;
  closeFile();
  file_ = SD.open(path, mode);
  path_ = path;
  isWriting_ = isWriting;
  return static_cast<bool>(file_);
}

void SdVolume::prepareChange() {
  release();
  closeFolder();
}

}  // namespace rdlink
