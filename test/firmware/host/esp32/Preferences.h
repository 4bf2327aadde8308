#pragma once

#include <string.h>

#include "../model/flash.h"

/** NVS, with room for one value. */
class Preferences {
 public:
  bool begin(const char* name) { return isName(name); }
  bool isKey(const char* key) { return isName(key) && !model::readFlash().empty(); }

  size_t getBytes(const char*, void* bytes, size_t room) {
    const std::string value = model::readFlash();
    return value.size() > room ? 0 : value.copy(static_cast<char*>(bytes), room);
  }

  size_t putBytes(const char* key, const void* bytes, size_t size) {
    if (!isName(key)) return 0;
    model::writeFlash(bytes, size);
    return size;
  }

 private:
  static bool isName(const char* name) { return strlen(name) <= 15; }
};
