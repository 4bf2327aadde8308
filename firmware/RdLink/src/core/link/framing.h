// Where messages begin and end in the byte stream. See "Frames" in docs/protocol.md.
#pragma once

#include "../bytes.h"
#include "output.h"
#include "protocol.h"

namespace rdlink {

class FrameDecoder {
 public:
  /** True where `byte` completes an intact message. */
  bool accept(uint8_t byte);
  /** That message, without its CRC. It lasts until the next `accept`. */
  Reader message() const { return Reader(message_, size_ - kCrcSize); }

 private:
  enum class State : uint8_t { Outside, Inside, Escaped };

  uint8_t message_[kMaxRequest];
  size_t size_ = 0;
  State state_ = State::Outside;
};

/** Sends one message, given in pieces, and adds its CRC. */
class FrameEncoder {
 public:
  explicit FrameEncoder(Output& output);

  void add(const uint8_t* bytes, size_t size);
  void finish();

 private:
  Output& output_;
  uint32_t crc_ = 0;
  uint32_t bits_ = 0;
  uint8_t bitCount_ = 0;
};

}  // namespace rdlink
