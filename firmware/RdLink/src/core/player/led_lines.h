#pragma once

#include "bitmap.h"

namespace rdlink {

constexpr int kSlotsPerStep = 7;
constexpr int kLineSize = 7;

/** One bit for each of the RD56m's 56 LEDs, during one time slot of one step. */
using LedLine = uint8_t[kLineSize];

/**
 * Fills the RD56m's LED lines from a bitmap, as the firmware's `displayBMP` does, in a small part
 * of its time. Owners change that function, so the wiring and the greys are not built in: they are
 * learnt from the lines that it makes of two test pictures.
 */
class LedLines {
 public:
  /** There are `kSlotsPerStep` lines for each step of a turn. */
  LedLines(LedLine* lines, Bitmap bitmap) : lines_(lines), bitmap_(bitmap) {}

  /**
   * Overwrites the bitmap. `display` has the firmware show it. False where the firmware does more
   * than wiring and greys explain, such as turning the picture: `fill` must not be used then.
   */
  template <class Display>
  bool learn(Display display) {
    drawNoise(/* isColoured= */ false);
    display();
    if (!learnWiring()) return false;
    drawNoise(/* isColoured= */ true);
    display();
    learnGreys();
    return areAsFilled();
  }

  /** The bitmap's levels are at most 7. */
  void fill();
  /** Whether the lines are what `fill` would make them. */
  bool areAsFilled() const;

 private:
  static constexpr int kLeds = 8 * kLineSize;

  void drawNoise(bool isColoured);
  bool learnWiring();
  void learnGreys();
  /** The slots in which the LED on a bit of the lines is lit, one bit for each. */
  uint8_t slotsInLines(int step, int bit) const;
  template <class Visit>
  bool eachComparableLed(Visit visit) const;

  LedLine* lines_;
  Bitmap bitmap_;
  uint8_t ringOnBit_[kLeds] = {};
  uint8_t slotsOfGrey_[kWhiteGrey + 1] = {};
};

}  // namespace rdlink
