#pragma once

#include "../platform.h"

namespace rdlink {

/** Where replies go. Each ends with a `flush`. */
class Output {
 public:
  virtual void put(uint8_t byte) = 0;
  virtual void flush() = 0;

 protected:
  ~Output() = default;
};

/** Sends bytes over USB, but gives up on a host that has stopped taking them. */
class UsbOutput final : public Output {
 public:
  explicit UsbOutput(Board& board) : board_(board) {}

  void put(uint8_t byte) override;
  void flush() override;

 private:
  Board& board_;
  uint8_t buffer_[64];
  size_t size_ = 0;
  bool stalled_ = false;
};

}  // namespace rdlink
