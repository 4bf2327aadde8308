#include "output.h"

namespace rdlink {

constexpr uint32_t kStallMs = 250;

void UsbOutput::put(uint8_t byte) {
  buffer_[size_++] = byte;
  if (size_ == sizeof buffer_) flush();
}

void UsbOutput::flush() {
  uint32_t lastProgress = board_.milliseconds();
  for (size_t sent = 0; sent < size_;) {
    const size_t count = board_.send(buffer_ + sent, size_ - sent);
    if (count > 0) {
      sent += count;
      stalled_ = false;
      lastProgress = board_.milliseconds();
    } else if (stalled_ || board_.milliseconds() - lastProgress > kStallMs) {
      // Only the first stall is waited out, so an absent host costs loop() nothing more.
      stalled_ = true;
      break;
    } else {
      board_.pause();
    }
  }
  size_ = 0;
}

}  // namespace rdlink
