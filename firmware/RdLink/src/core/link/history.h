#pragma once

#include "../bytes.h"
#include "protocol.h"

namespace rdlink {

/** The most recent bytes of a file, in a ring. Blocks are unpacked into it. */
class History {
 public:
  void clear() { size_ = 0; }
  /** Counts every byte since `clear`. */
  uint32_t size() const { return size_; }

  /** Each adds at most `limit` bytes. False where the block is malformed or longer. */
  bool addPlain(Reader& block, size_t limit);
  bool addLz4(Reader& block, size_t limit);

  /** Points at the bytes from `offset`, and counts them up to the newest or the ring's end. */
  size_t runAt(uint32_t offset, const uint8_t*& bytes) const;

 private:
  bool addLiterals(Reader& block, size_t count, size_t& limit);
  bool addMatch(size_t distance, size_t count, size_t& limit);

  uint8_t ring_[kHistory];
  uint32_t size_ = 0;
};

}  // namespace rdlink
