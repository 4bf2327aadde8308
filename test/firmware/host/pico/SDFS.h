#pragma once

#include <memory>

#include "../model/card.h"
#include "Arduino.h"
#include "SdFat.h"

#ifdef OLD_PICO_CORE
constexpr size_t kListedNameRoom = 64;
#else
constexpr size_t kListedNameRoom = 256;
#endif

/** It cannot report a failure, so a card that is gone lists as empty. */
class Dir {
 public:
  Dir(std::vector<model::Item> items = {}) : items_(items) {}

  bool next() {
    model::card().spend(96);
    return ++count_ <= items_.size();
  }

  String fileName() {
    const std::string& name = items_.at(count_ - 1).name;
    return name.size() < kListedNameRoom ? name.c_str() : "";
  }

  size_t fileSize() { return items_.at(count_ - 1).size; }
  bool isDirectory() const { return items_.at(count_ - 1).isFolder; }

 private:
  std::vector<model::Item> items_;
  size_t count_ = 0;
};

struct FSInfo {
  uint64_t totalBytes;
  uint64_t usedBytes;
};

namespace sdfs {

class SDFSImpl {
 protected:
  SdFat _fs;
};

}  // namespace sdfs

namespace fs {

class FS {
 public:
  bool exists(const std::string& path) {
    model::Item item;
    return path == "/" ? model::card().isMounted() : model::card().find(path, item);
  }

  Dir openDir(const char* path) {
    if (!model::card().isPresent()) return {};
    model::Item item;
    model::require(model::card().find(path, item) && item.isFolder,
                   "openDir gets a folder, since it takes anything else for a filter");
    return model::itemsIn(model::card().placeOf(path));
  }

  bool info(FSInfo& info) {
    info = {model::card().capacity(), model::card().countUsedBytes()};
    return true;
  }

 protected:
  std::shared_ptr<sdfs::SDFSImpl> _impl = std::make_shared<sdfs::SDFSImpl>();
};

}  // namespace fs

extern fs::FS SDFS;
