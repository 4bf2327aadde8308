#include "improv_packets.h"

namespace rdlink {
namespace {

/** With the version, and the type of a request. */
constexpr uint8_t kImprovPrefix[] = {'I', 'M', 'P', 'R', 'O', 'V', 1, 3};
constexpr uint32_t kLongestGapMs = 500;

uint8_t sumOf(const uint8_t* bytes, size_t size) {
  uint8_t sum = 0;
  while (size > 0) sum += bytes[--size];
  return sum;
}

}  // namespace

bool ImprovDecoder::accept(uint8_t byte, uint32_t now) {
  if (now - lastByteAt_ > kLongestGapMs) received_ = 0;
  lastByteAt_ = now;
  if (received_ < kPrefixSize) {
    if (byte != kImprovPrefix[received_]) received_ = 0;
    if (byte == kImprovPrefix[received_]) received_++;
    return false;
  }
  body_[received_++ - kPrefixSize] = byte;
  if (received_ < kPrefixSize + 1 + body_[0] + 1) return false;
  received_ = 0;
  return true;
}

Reader ImprovDecoder::request() const {
  const size_t size = body_[0];
  const uint8_t sum = sumOf(kImprovPrefix, kPrefixSize) + sumOf(body_, 1 + size);
  return Reader(body_ + 1, sum == body_[1 + size] ? size : 0);
}

void sendImprovPacket(Output& output, ImprovType type, const uint8_t* data, size_t size) {
  uint8_t header[sizeof kImprovPrefix + 1];
  Writer fields(header, sizeof header);
  fields.bytes(kImprovPrefix, sizeof kImprovPrefix - 1);
  fields.u8(static_cast<uint8_t>(type));
  fields.u8(static_cast<uint8_t>(size));

  // The SDK looks for a packet only at the start of a line, and the log may have left one open.
  output.put('\n');
  for (const uint8_t byte : header) output.put(byte);
  for (size_t i = 0; i < size; i++) output.put(data[i]);
  output.put(sumOf(header, sizeof header) + sumOf(data, size));
  output.put('\n');
  output.flush();
}

void sendImprovResult(Output& output, uint8_t command, const char* const* texts, size_t count) {
  uint8_t data[128];
  Writer result(data, sizeof data);
  result.u8(command);
  uint8_t* length = result.reserve(1);
  for (size_t i = 0; i < count; i++) {
    result.u8(static_cast<uint8_t>(strlen(texts[i])));
    result.bytes(texts[i], strlen(texts[i]));
  }
  // The SDK takes a length of 10 for a line feed. One more, empty text does no harm.
  if (result.size() == '\n') result.u8(0);
  *length = static_cast<uint8_t>(result.size() - 2);
  sendImprovPacket(output, ImprovType::Result, data, result.size());
}

}  // namespace rdlink
