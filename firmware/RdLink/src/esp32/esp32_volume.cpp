#ifdef ARDUINO_ARCH_ESP32

#include <SD.h>
#include <ff.h>

#include "../arduino/binding.h"
#include "../arduino/sd_volume.h"
#include "../core/bytes.h"
#include "../core/card/path.h"

namespace rdlink {
namespace {

/** The number under which `SD` has mounted the card in FatFs, which it tells only subclasses. */
struct SdDrive : fs::SDFS {
  static uint8_t number() { return SD.*(&SdDrive::_pdrv); }
};

/** A path as FatFs wants it. */
struct DrivePath {
  explicit DrivePath(const char* path) {
    appendNumber(text, SdDrive::number());
    appendText(text, ":");
    appendText(text, path);
  }

  char text[sizeof "255:" + kMaxPath] = "";
};

/** No two entries of a folder have the same one. */
const char* shortNameOf(const FILINFO& info) { return info.altname[0] ? info.altname : info.fname; }

/**
 * Lists with FatFs itself. `File::openNextFile` searches the folder again for each entry, which
 * makes the time grow with the square of their number.
 */
class Esp32Volume final : public SdVolume {
 public:
  bool isReadOnly(const char* path) override {
    FILINFO info;
    return f_stat(DrivePath(path).text, &info) == FR_OK && (info.fattrib & AM_RDO);
  }

  bool openFolder(const char* path) override {
    closeFolder();
    isOpen_ = f_opendir(&folder_, DrivePath(path).text) == FR_OK;
    return isOpen_;
  }

  bool hasOpenFolder() override { return isOpen_; }

  void closeFolder() override {
    if (isOpen_) f_closedir(&folder_);
    isOpen_ = false;
  }

  bool nextEntry(Entry& entry, const char*& name) override {
    if (f_readdir(&folder_, &found_) != FR_OK) return false;
    name = found_.fname;
    if (!name[0]) {
      entry = {Kind::Missing, 0};
    } else if (found_.fattrib & AM_DIR) {
      entry = {Kind::Folder, 0};
    } else {
      entry = {Kind::File, static_cast<uint32_t>(found_.fsize)};
    }
    return true;
  }

  // SD.totalBytes() counts the free clusters on the way.
  uint64_t totalBytes() override { return SD.cardSize(); }
  uint64_t freeBytes() override { return SD.totalBytes() - SD.usedBytes(); }

 private:
  /** `f_stat` repeats the long name that it was asked for, so only a listing tells the true one. */
  Lookup lookUpLastName(const char* path) override {
    FILINFO reached;
    if (!endsInShortName(path) || f_stat(DrivePath(path).text, &reached) != FR_OK) {
      return Lookup::Exact;
    }
    Path parent;
    parentOf(path, parent);
    FF_DIR folder;
    if (f_opendir(&folder, DrivePath(parent).text) != FR_OK) return Lookup::Lookalike;
    FILINFO listed;
    bool isFound = false;
    while (!isFound && f_readdir(&folder, &listed) == FR_OK && listed.fname[0]) {
      isFound = isSamePath(shortNameOf(listed), shortNameOf(reached));
    }
    f_closedir(&folder);
    const bool isExact = isFound && isSamePath(listed.fname, strrchr(path, '/') + 1);
    return isExact ? Lookup::Exact : Lookup::Lookalike;
  }

  FF_DIR folder_;
  FILINFO found_;
  bool isOpen_ = false;
};

}  // namespace

Volume& chipVolume() {
  static Esp32Volume volume;
  return volume;
}

}  // namespace rdlink

#endif
