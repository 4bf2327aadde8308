#include "framing.h"

namespace rdlink {

constexpr uint8_t kRequestStart = 0xf5;
constexpr uint8_t kRequestEnd = 0xf6;
constexpr uint8_t kEscape = 0xf7;
constexpr uint8_t kEscapeMask = 0x20;

constexpr uint8_t kReplyStart = 0x02;
constexpr uint8_t kReplyEnd = 0x03;
constexpr uint8_t kNotText = 0x80;

bool FrameDecoder::accept(uint8_t byte) {
  if (byte == kRequestStart) {
    if (!message_) message_ = static_cast<uint8_t*>(board_.borrow(kMaxRequest));
    state_ = message_ ? State::Inside : State::Outside;
    size_ = 0;
    startedAt_ = board_.milliseconds();
    return false;
  }
  if (state_ == State::Outside) return false;
  if (byte == kRequestEnd) {
    state_ = State::Outside;
    return size_ >= kHeaderSize + kCrcSize && isSealed(message_, size_);
  }
  if (byte == kEscape) {
    state_ = State::Escaped;
  } else if (size_ == kMaxRequest) {
    state_ = State::Outside;
  } else {
    message_[size_++] = state_ == State::Escaped ? byte ^ kEscapeMask : byte;
    state_ = State::Inside;
  }
  return false;
}

void FrameDecoder::rest() {
  // By then the host has given the request up, or sent it again.
  constexpr uint32_t kLongestFrameMs = 10000;
  if (state_ != State::Outside && board_.milliseconds() - startedAt_ < kLongestFrameMs) return;
  board_.giveBack(message_);
  message_ = nullptr;
  state_ = State::Outside;
}

FrameEncoder::FrameEncoder(Output& output) : output_(output) { output_.put(kReplyStart); }

void FrameEncoder::add(const uint8_t* bytes, size_t size) {
  crc_ = crc32(bytes, size, crc_);
  for (size_t i = 0; i < size; i++) {
    bits_ |= static_cast<uint32_t>(bytes[i]) << bitCount_;
    for (bitCount_ += 8; bitCount_ >= 7; bitCount_ -= 7) {
      output_.put(static_cast<uint8_t>(bits_ | kNotText));
      bits_ >>= 7;
    }
  }
}

void FrameEncoder::finish() {
  uint8_t crc[kCrcSize];
  Writer(crc, sizeof crc).u32(crc_);
  add(crc, sizeof crc);
  if (bitCount_ > 0) output_.put(static_cast<uint8_t>(bits_ | kNotText));
  output_.put(kReplyEnd);
  output_.flush();
}

}  // namespace rdlink
