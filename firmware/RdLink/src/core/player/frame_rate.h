#pragma once

#include <stdint.h>

namespace rdlink {

constexpr uint32_t kFrameMs = 100;

/** Measures how many frames a second the loop manages while nothing else holds it up. */
class FrameRate {
 public:
  /** In hundredths. 0 until enough frames have been drawn. */
  uint16_t value() const { return value_; }

  /** Leaves the present gap between two frames out. */
  void interrupt() { isTiming_ = false; }

  void countFrame(uint32_t now) {
    if (isTiming_) {
      duration_ += now - lastFrameAt_;
      gaps_++;
    }
    isTiming_ = true;
    lastFrameAt_ = now;
    if (duration_ < kSampleMs) return;
    // A frame that follows a late one comes early, which is no sign of a faster loop.
    if (duration_ < gaps_ * kFrameMs) duration_ = gaps_ * kFrameMs;
    value_ = static_cast<uint16_t>(gaps_ * 100000 / duration_);
    duration_ = gaps_ = 0;
  }

 private:
  static constexpr uint32_t kSampleMs = 2000;

  uint32_t lastFrameAt_ = 0;
  uint32_t duration_ = 0;
  uint32_t gaps_ = 0;
  uint16_t value_ = 0;
  bool isTiming_ = false;
};

}  // namespace rdlink
