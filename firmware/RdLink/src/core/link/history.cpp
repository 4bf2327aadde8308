#include "history.h"

#include "protocol.h"

namespace rdlink {
namespace {

constexpr size_t kShortestMatch = 4;

/** An LZ4 length: 15 in the token's nibble means that bytes follow, while they are 255. */
size_t readLength(Reader& block, uint8_t nibble) {
  size_t length = nibble;
  for (bool more = nibble == 15; more;) {
    const uint8_t extra = block.u8();
    length += extra;
    more = extra == 255;
  }
  return length;
}

size_t shorter(size_t a, size_t b) { return a < b ? a : b; }

}  // namespace

void History::use(uint8_t* ring, size_t capacity) {
  ring_ = ring;
  capacity_ = capacity;
  kept_ = 0;
}

bool History::addPlain(Reader& block, size_t limit) {
  return addLiterals(block, block.left(), limit);
}

bool History::addLz4(Reader& block, size_t limit, Archive* archive) {
  while (block.left() > 0) {
    const uint8_t token = block.u8();
    if (!addLiterals(block, readLength(block, token >> 4), limit)) return false;
    if (block.left() == 0) break;
    const size_t distance = block.u16();
    const size_t count = readLength(block, token & 15) + kShortestMatch;
    if (!block.ok() || count > limit || !addMatch(distance, count, archive)) return false;
    limit -= count;
  }
  return true;
}

size_t History::runAt(uint32_t offset, const uint8_t*& bytes) const {
  const size_t index = offset % capacity_;
  bytes = ring_ + index;
  return shorter(size_ - offset, capacity_ - index);
}

bool History::addLiterals(Reader& block, size_t count, size_t& limit) {
  const uint8_t* literals = block.take(count);
  if (!literals || count > limit) return false;
  limit -= count;
  while (count > 0) {
    const size_t to = size_ % capacity_, run = shorter(count, capacity_ - to);
    memcpy(ring_ + to, literals, run);
    advance(run);
    literals += run;
    count -= run;
  }
  return true;
}

bool History::addMatch(size_t distance, size_t count, Archive* archive) {
  if (distance == 0 || distance > kHistory || distance > size_) return false;
  while (count > 0) {
    const size_t to = size_ % capacity_;
    size_t run = shorter(count, capacity_ - to);
    if (distance > kept_) {
      run = shorter(run, distance - kept_);
      if (!archive || !archive->read(size_ - distance, ring_ + to, run)) return false;
    } else {
      const size_t from = (size_ - distance) % capacity_;
      run = shorter(run, capacity_ - from);
      // Byte by byte, because a match may overlap what it adds.
      for (size_t i = 0; i < run; i++) ring_[to + i] = ring_[from + i];
    }
    advance(run);
    count -= run;
  }
  return true;
}

void History::advance(size_t count) {
  size_ += count;
  kept_ = shorter(kept_ + count, capacity_);
}

}  // namespace rdlink
