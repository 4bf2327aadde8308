// Where messages begin and end in the byte stream. See "Frames" in docs/protocol.md.
#pragma once

#include "../bytes.h"
#include "../platform/board.h"
#include "output.h"
#include "protocol.h"

namespace rdlink {

/** It borrows its buffer when a frame starts, and misses the frame where there is none to borrow.
 */
class FrameDecoder {
 public:
  explicit FrameDecoder(Board& board) : board_(board) {}
  ~FrameDecoder() { board_.giveBack(message_); }

  /** True where `byte` completes an intact message. */
  bool accept(uint8_t byte);
  /** That message, without its CRC. It lasts until the next `accept` or `rest`. */
  Reader message() const { return Reader(message_, size_ - kCrcSize); }
  /** Gives the buffer back, unless the rest of a frame may still come. */
  void rest();

 private:
  enum class State : uint8_t { Outside, Inside, Escaped };

  Board& board_;
  uint8_t* message_ = nullptr;
  uint32_t startedAt_ = 0;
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
