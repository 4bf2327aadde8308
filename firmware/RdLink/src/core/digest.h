#pragma once

#include "link/protocol.h"
#include "platform.h"

namespace rdlink {

struct Fingerprint {
  uint32_t size;
  uint32_t crc;
};

/** Works out a file's CRC in short steps. */
class Digest {
 public:
  explicit Digest(Volume& volume) : volume_(volume) {}

  /** `path` must last until the final step. */
  void start(const char* path, uint32_t size);
  /** Moves the end, in a file that is growing. */
  void extendTo(uint32_t size) { progress_.total = size; }
  /** `Busy` until the end. */
  Status step();
  Status finish();

  uint32_t crc() const { return crc_; }
  Progress progress() const { return progress_; }

 private:
  Volume& volume_;
  const char* path_ = nullptr;
  Progress progress_ = {0, 0};
  uint32_t crc_ = 0;
};

enum class Match : uint8_t { Same, Different, Unreadable };

/** Reads the whole file in one go. */
Match compareFile(Volume& volume, const char* path, Fingerprint expected);

}  // namespace rdlink
