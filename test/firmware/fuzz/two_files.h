#pragma once

#include <string.h>

#include "core/player/programme.h"
#include "memory_volume.h"

/** A card with the player's file, on which every other path is one file. Reading allocates nothing.
 */
struct TwoFiles final : MemoryVolume {
  std::string programme, other;

  rdlink::Entry stat(const char* path) override {
    return {rdlink::Kind::File, static_cast<uint32_t>(fileAt(path).size())};
  }

  bool read(const char* path, uint32_t offset, uint8_t* bytes, size_t size) override {
    if (offset + size > fileAt(path).size()) return false;
    memcpy(bytes, fileAt(path).data() + offset, size);
    return true;
  }

 private:
  const std::string& fileAt(const char* path) const {
    return strcmp(path, rdlink::kPlayerFile) == 0 ? programme : other;
  }
};
