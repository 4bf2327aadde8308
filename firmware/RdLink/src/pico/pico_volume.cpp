#ifdef ARDUINO_ARCH_RP2040

#include <SD.h>
#include <SDFS.h>

#include "../arduino/binding.h"
#include "../arduino/sd_volume.h"
#include "../core/bytes.h"
#include "../core/card/path.h"

namespace rdlink {
namespace {

/** The way from `SDFS` to the SdFat volume behind it, which it shows only to subclasses. */
struct SdfsAccess : fs::FS {
  static sdfs::SDFSImpl& implementation() {
    return static_cast<sdfs::SDFSImpl&>(*(SDFS.*(&SdfsAccess::_impl)));
  }
};

struct SdFatAccess : sdfs::SDFSImpl {
  static SdFat& volume() { return SdfsAccess::implementation().*(&SdFatAccess::_fs); }
};

/**
 * Asks SdFat itself what `SDFS` hides. Its `Dir` takes a read error for the end of a folder, and
 * before core 4.4.2 gives an empty name for one of over 63 bytes.
 */
class PicoVolume final : public SdVolume {
 public:
  /** The root opens without a word to the card, and SdFat's cache answers for one sector more. */
  bool isPresent() override {
    return SdVolume::isPresent() &&
           SdFatAccess::volume().card()->readSector(0, reinterpret_cast<uint8_t*>(buffer_));
  }

  bool isReadOnly(const char* path) override {
    SdBaseFile file;
    return openEntry(file, path) && file.isReadOnly();
  }

  bool openFolder(const char* path) override {
    closeFolder();
    return isPresent() && openEntry(folder_, path);
  }

  bool hasOpenFolder() override { return folder_.isOpen(); }
  void closeFolder() override { folder_.close(); }

  bool nextEntry(Entry& entry, const char*& name) override {
    SdBaseFile file;
    if (!file.openNext(&folder_, O_RDONLY)) {
      entry = {Kind::Missing, 0};
      return !folder_.getError();
    }
    entry = file.isDir() ? Entry{Kind::Folder, 0}
                         : Entry{Kind::File, static_cast<uint32_t>(file.fileSize())};
    name = buffer_;
    // A name that is not valid UTF-16 comes out empty.
    file.getName(buffer_, sizeof buffer_);
    return true;
  }

  uint64_t totalBytes() override { return SD.size64(); }

  uint64_t freeBytes() override {
    FSInfo info;
    return SDFS.info(info) ? info.totalBytes - info.usedBytes : 0;
  }

 private:
  static bool openEntry(SdBaseFile& file, const char* path) {
    return SDFS.exists("/") && file.open(&SdFatAccess::volume(), path, O_RDONLY);
  }

  /** Spares the stack, of which there are only 4 KB. */
  const char* parentInBuffer(const char* path) {
    copyText(buffer_, path);
    strrchr(buffer_, '/')[1] = '\0';
    return buffer_;
  }

  Lookup lookUpLastName(const char* path) override {
    const char* name = strrchr(path, '/') + 1;
    // SdFat drops it.
    if (name[0] == ' ') return Lookup::Impossible;
    SdBaseFile file;
    if (!endsInShortName(path) || !openEntry(file, path)) return Lookup::Exact;
    // An entry that was found by its short name gives that, so it is opened again by its number.
    SdBaseFile folder, entry;
    if (!openEntry(folder, parentInBuffer(path)) ||
        !entry.open(&folder, file.dirIndex(), O_RDONLY)) {
      return Lookup::Lookalike;
    }
    entry.getName(buffer_, sizeof buffer_);
    return isSamePath(buffer_, name) ? Lookup::Exact : Lookup::Lookalike;
  }

  SdBaseFile folder_;
  /** For a name of 255 three-byte letters, or a sector. */
  char buffer_[255 * 3 + 1];
};

}  // namespace

Volume& chipVolume() {
  static PicoVolume volume;
  return volume;
}

}  // namespace rdlink

#endif
