// What the RD56m's firmware makes of a bitmap, with the changes that an owner may have made.
#pragma once

#include <math.h>

#include "world.h"

namespace model {

using LedLines = uint8_t[1681][7];

/** Steps 55 to 64 of the outermost ring lie at x = 110, which the firmware reads all the same. */
inline bool isPastBitmap(int ring, int step) { return ring == 55 && step >= 55 && step <= 64; }

/** The option `leds` of host-options.js. */
class LedFirmware {
 public:
  const std::string kind = option("leds");

  /** `isMarginLit` stands for whatever follows the sketch's own bitmap in memory. */
  void convert(const uint8_t* bitmap, bool isMarginLit, int brightness, LedLines& lines) const {
    memset(lines, 0, sizeof lines);
    for (int ring = 0; ring < 56; ring++) {
      const int period = ring < 7 ? "\x14\x0a\x06\x03\x03\x02\x02"[ring] : 1;
      for (int step = 0; step < 240; step += period) {
        const int sum = isMarginLit && isPastBitmap(ring, step) ? 70 : sumAt(bitmap, ring, step);
        for (int slot = 0; slot < slotsOf(sum, brightness); slot++) {
          lines[lineOf(step) + slot][bitOf(ring) / 8] |= 1 << bitOf(ring) % 8;
        }
      }
    }
  }

  /** Counts the flashes in which the two differ, apart from those past the bitmap. */
  int differences(const LedLines& a, const LedLines& b) const {
    int count = 0;
    for (int ring = 0; ring < 56; ring++) {
      const int byte = bitOf(ring) / 8, bit = bitOf(ring) % 8;
      for (int step = 0; step < 240; step++) {
        for (int line = lineOf(step); line < lineOf(step) + 7; line++) {
          count += !isPastBitmap(ring, step) && (a[line][byte] ^ b[line][byte]) >> bit & 1;
        }
      }
    }
    return count;
  }

 private:
  static int sumAt(const uint8_t* bitmap, int ring, int step) {
    const double angle = 2 * M_PI * (step + 0.5) / 240;
    const long x = std::max(0L, lround(54.5 + (ring + 0.5) * sin(angle)));
    const long y = std::max(0L, lround(54.5 + (ring + 0.5) * cos(angle)));
    const auto level = [&](long channel) {
      const long nibble = 330 * x + 3 * y + channel;
      return bitmap[nibble / 2] >> nibble % 2 * 4 & 15;
    };
    return 3 * level(0) + 6 * level(1) + level(2);
  }

  int slotsOf(int sum, int brightness) const {
    if (isRewired_) return sum / 10;
    const int slots = sum >= 60 ? 7 : sum >= 35 ? 2 : sum >= 6 ? 1 : 0;
    return dims_ && brightness > 0 && brightness < 50 ? slots / 2 : slots;
  }

  /** The LEDs on the board alternate between two banks. */
  int bitOf(int ring) const { return isRewired_ ? (ring * 5 + 3) % 56 : ring / 2 + ring % 2 * 28; }
  int lineOf(int step) const { return 7 * (isMirrored_ ? 239 - step : step); }

  const bool isRewired_ = kind == "rewired";
  const bool isMirrored_ = kind == "mirrored";
  const bool dims_ = kind == "dimming";
};

inline const LedFirmware& ledFirmware() {
  static const LedFirmware firmware;
  return firmware;
}

}  // namespace model
