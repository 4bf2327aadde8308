#include "history.h"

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

size_t nextInRing(size_t index) { return index + 1 == kHistory ? 0 : index + 1; }

}  // namespace

bool History::addPlain(Reader& block, size_t limit) {
  return addLiterals(block, block.left(), limit);
}

bool History::addLz4(Reader& block, size_t limit) {
  while (block.left() > 0) {
    const uint8_t token = block.u8();
    if (!addLiterals(block, readLength(block, token >> 4), limit)) return false;
    if (block.left() == 0) break;
    const size_t distance = block.u16();
    const size_t count = readLength(block, token & 15) + kShortestMatch;
    if (!block.ok() || !addMatch(distance, count, limit)) return false;
  }
  return true;
}

size_t History::runAt(uint32_t offset, const uint8_t*& bytes) const {
  const size_t index = offset % kHistory;
  const size_t count = size_ - offset;
  bytes = ring_ + index;
  return count < kHistory - index ? count : kHistory - index;
}

bool History::addLiterals(Reader& block, size_t count, size_t& limit) {
  const uint8_t* literals = block.take(count);
  if (!literals || count > limit) return false;
  size_t to = size_ % kHistory;
  for (size_t i = 0; i < count; i++, to = nextInRing(to)) ring_[to] = literals[i];
  size_ += count;
  limit -= count;
  return true;
}

bool History::addMatch(size_t distance, size_t count, size_t& limit) {
  if (distance == 0 || distance > kHistory || distance > size_ || count > limit) return false;
  size_t from = (size_ - distance) % kHistory;
  size_t to = size_ % kHistory;
  for (size_t i = 0; i < count; i++, from = nextInRing(from), to = nextInRing(to)) {
    ring_[to] = ring_[from];
  }
  size_ += count;
  limit -= count;
  return true;
}

}  // namespace rdlink
