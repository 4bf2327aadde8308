// The chip's two clocks: the time since its start, and the date.
#pragma once

#include <time.h>

#include "world.h"

namespace model {

class Clock {
 public:
  /** Time then passes only when the firmware waits, and waiting takes no real time. */
  const bool isStepped = flag("steppedClock");

  /** Since the start. Never 0. */
  uint64_t microseconds() const { return skipped_ + (isStepped ? 0 : realTime() - startedAt_); }
  void skip(uint64_t duration) { skipped_ += duration; }

  time_t date() const { return (dateAtStart_ + static_cast<int64_t>(microseconds())) / 1000000; }
  void setDate(time_t date) {
    dateAtStart_ = date * 1000000 - static_cast<int64_t>(microseconds());
  }

 private:
  static uint64_t realTime() {
    timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return static_cast<uint64_t>(now.tv_sec) * 1000000 + static_cast<uint64_t>(now.tv_nsec) / 1000;
  }

  const uint64_t startedAt_ = realTime();
  uint64_t skipped_ = 1;
  int64_t dateAtStart_ = static_cast<int64_t>(number("date")) * 1000000;
};

inline Clock& clock() {
  static Clock chipClock;
  return chipClock;
}

inline uint64_t microseconds() { return clock().microseconds(); }

}  // namespace model
