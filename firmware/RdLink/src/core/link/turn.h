#pragma once

#include <stdint.h>

#include "../player/frame_rate.h"

namespace rdlink {

/** The part of one pass of loop() that goes to serving a host. */
class Turn {
 public:
  void begin(uint32_t now) {
    // After a pass that drew nothing, the last frame may be a whole interval old.
    const uint32_t restOfPass = now - steppedAt_ > kFrameMs ? now - steppedAt_ : kFrameMs;
    const bool isPassSlow = restOfPass > kSpinningPassMs - kShortestMs;
    spinningMs_ = isPassSlow ? kShortestMs : kSpinningPassMs - restOfPass;
    startedAt_ = steppedAt_ = now;
    workedAt_ = now - kLingerMs;
    stepMs_ = 0;
  }

  void noteStep(uint32_t now, bool hasWorked) {
    if (hasWorked) workedAt_ = now;
    if (hasWorked && now - steppedAt_ > 1) stepMs_ = now - steppedAt_;
    steppedAt_ = now;
  }

  /** Whether the next request may be about to arrive. */
  bool isWorthWaiting() const { return steppedAt_ - workedAt_ < kLingerMs; }

  /** Whether a step fits that takes `nextMs`, or as long as the last that took any time. */
  bool hasTimeLeft(bool isSpinning, uint32_t nextMs) const {
    const uint32_t end = steppedAt_ - startedAt_ + (nextMs > stepMs_ ? nextMs : stepMs_);
    return end < (isSpinning ? spinningMs_ : kLongestMs);
  }

 private:
  /** Waiting this long for the next request saves a whole pass of loop() for each one. */
  static constexpr uint32_t kLingerMs = 50;
  /** The motor is off while the cable is in, so only the firmware's web pages notice the pause. */
  static constexpr uint32_t kLongestMs = 3000;
  /** While the disc spins, a turn takes what drawing leaves of this: four frames a second. */
  static constexpr uint32_t kSpinningPassMs = 230;
  static constexpr uint32_t kShortestMs = 50;

  uint32_t startedAt_ = 0;
  uint32_t steppedAt_ = 0;
  uint32_t workedAt_ = 0;
  uint32_t stepMs_ = 0;
  uint32_t spinningMs_ = 0;
};

}  // namespace rdlink
