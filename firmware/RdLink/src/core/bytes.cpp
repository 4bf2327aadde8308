#include "bytes.h"

#include "link/protocol.h"

namespace rdlink {

const uint8_t* Reader::take(size_t size) {
  if (size > left_) ok_ = false;
  if (!ok_) return nullptr;
  const uint8_t* taken = next_;
  next_ += size;
  left_ -= size;
  return taken;
}

uint32_t Reader::number(size_t size) {
  const uint8_t* bytes = take(size);
  uint32_t value = 0;
  while (bytes && size > 0) value = value << 8 | bytes[--size];
  return value;
}

bool Reader::chars(size_t size, char* text, size_t room) {
  text[0] = '\0';
  const uint8_t* bytes = take(size);
  if (!bytes || size >= room) return false;
  memcpy(text, bytes, size);
  text[size] = '\0';
  return strlen(text) == size;
}

uint8_t* Writer::reserve(size_t size) {
  if (size > left()) return nullptr;
  size_ += size;
  return bytes_ + size_ - size;
}

void Writer::bytes(const void* source, size_t size) {
  if (uint8_t* place = reserve(size)) memcpy(place, source, size);
}

void Writer::number(uint32_t value, size_t size) {
  uint8_t* place = reserve(size);
  for (size_t i = 0; place && i < size; i++) place[i] = static_cast<uint8_t>(value >> 8 * i);
}

void Writer::text(const char* text) {
  const size_t size = strlen(text);
  u16(static_cast<uint16_t>(size));
  bytes(text, size);
}

void Writer::seal() { u32(crc32(bytes_, size_)); }

uint32_t crc32(const uint8_t* bytes, size_t size, uint32_t previous) {
  // Four bits at a time: far faster than the card, with a table of only 64 bytes.
  static const uint32_t kTable[16] = {
      0x00000000, 0x1db71064, 0x3b6e20c8, 0x26d930ac, 0x76dc4190, 0x6b6b51f4,
      0x4db26158, 0x5005713c, 0xedb88320, 0xf00f9344, 0xd6d6a3e8, 0xcb61b38c,
      0x9b64c2b0, 0x86d3d2d4, 0xa00ae278, 0xbdbdf21c,
  };
  uint32_t crc = ~previous;
  for (size_t i = 0; i < size; i++) {
    crc ^= bytes[i];
    crc = kTable[crc & 15] ^ crc >> 4;
    crc = kTable[crc & 15] ^ crc >> 4;
  }
  return ~crc;
}

bool isSealed(const uint8_t* bytes, size_t size) {
  if (size < kCrcSize) return false;
  size -= kCrcSize;
  return Reader(bytes + size, kCrcSize).u32() == crc32(bytes, size);
}

}  // namespace rdlink
