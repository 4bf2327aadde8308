#pragma once

#include "../model/open_file.h"
#include "Arduino.h"

using File = model::File<int>;

class SDClass {
 public:
  bool begin(uint8_t) { return model::card().isPresent(); }

  /** Opening to write makes missing parents unasked. */
  File open(const char* path, const char* mode) {
    if (model::card().isMounted() && strcmp(path, "/") == 0) return model::OpenFile::openRoot();
    if (mode[0] != 'r') makeParents(path);
    return model::OpenFile::open(path, mode, 0);
  }

  bool rename(const char* from, const char* to) { return model::card().rename(from, to); }
  bool remove(const char* path) { return model::card().remove(path, true); }
  bool rmdir(const char* path) { return model::card().removeFolder(path); }

  /** Fails for a folder that exists. */
  bool mkdir(const char* path) {
    makeParents(path);
    return model::card().makeFolder(path);
  }

  uint64_t size64() {
    model::require(model::card().isMounted(), "only a mounted card is asked its size");
    return model::card().capacity();
  }

 private:
  void makeParents(const std::string& path) {
    const std::string parent = path.substr(0, path.rfind('/'));
    model::Item item;
    if (!parent.empty() && !model::card().find(parent, item)) mkdir(parent.c_str());
  }
};

extern SDClass SD;
