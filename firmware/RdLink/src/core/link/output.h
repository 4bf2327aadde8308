#pragma once

#include "../platform.h"

namespace rdlink {

/** Sends bytes, but gives up on a host that has stopped taking them. */
class Output {
 public:
  explicit Output(Board& board) : board_(board) {}

  void put(uint8_t byte);
  void flush();

 private:
  Board& board_;
  uint8_t buffer_[64];
  size_t size_ = 0;
  bool stalled_ = false;
};

}  // namespace rdlink
