// The part of SdFat that RdLink uses past the core's own file classes.
#pragma once

#include <string.h>

#include "../model/card.h"

struct SdCard {
  bool readSector(uint32_t, uint8_t* bytes) {
    model::require(model::card().isMounted(), "only a mounted card is read");
    memset(bytes, 0, 512);
    return model::card().isPresent();
  }
};

struct SdFat {
  SdCard* card() { return &card_; }

  SdCard card_;
};

class SdBaseFile {
 public:
  bool open(SdFat*, const char* path, int) {
    model::require(model::card().isMounted() && !isOpen_, "a closed file opens, on a mounted card");
    path_ = path;
    if (path_ != "/" && path_.back() == '/') path_.pop_back();
    isListed_ = hasFailed_ = false;
    isOpen_ = path_ == "/" || model::card().find(path_, item_);
    // Found by its short name, an entry knows of no other.
    item_.name = path_.substr(path_.rfind('/') + 1);
    return isOpen_;
  }

  bool open(SdBaseFile* folder, uint64_t index, int) {
    for (const model::Item& item : model::itemsIn(model::card().placeOf(folder->path_))) {
      if (item.number == index) item_ = item;
    }
    return isOpen_ = item_.number == index;
  }

  bool openNext(SdBaseFile* folder, int) {
    model::card().spend(96);
    folder->hasFailed_ = !model::card().isPresent();
    if (!folder->isListed_) folder->left_ = model::itemsIn(model::card().placeOf(folder->path_));
    folder->isListed_ = true;
    if (folder->hasFailed_ || folder->left_.empty()) return false;
    item_ = folder->left_.back();
    folder->left_.pop_back();
    return isOpen_ = true;
  }

  void close() { isOpen_ = false; }
  bool isOpen() const { return isOpen_; }
  bool isDir() const { return item_.isFolder; }
  bool isReadOnly() const { return item_.isReadOnly; }
  uint64_t dirIndex() const { return item_.number; }
  uint64_t fileSize() const { return item_.size; }
  uint8_t getError() const { return hasFailed_; }

  /** A name that does not fit comes out empty. */
  void getName(char* name, size_t room) const {
    strcpy(name, item_.name.size() < room ? item_.name.c_str() : "");
  }

 private:
  std::string path_;
  model::Item item_;
  std::vector<model::Item> left_;
  bool isOpen_ = false;
  bool isListed_ = false;
  bool hasFailed_ = false;
};
