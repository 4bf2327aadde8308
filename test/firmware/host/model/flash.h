// The chip's flash, in the file `flashFile`, and its source of noise.
#pragma once

#include <fstream>
#include <iterator>

#include "world.h"

namespace model {

inline std::string readFlash() {
  std::ifstream file(option("flashFile"), std::ios::binary);
  return std::string(std::istreambuf_iterator<char>(file), std::istreambuf_iterator<char>());
}

inline void writeFlash(const void* bytes, size_t size) {
  if (flag("flashWornOut")) return;
  std::ofstream(option("flashFile"), std::ios::binary).write(static_cast<const char*>(bytes), size);
}

inline void fillWithNoise(void* bytes, size_t size) {
  require(getentropy(bytes, size) == 0, "the computer has random bytes");
}

}  // namespace model
