#include "led_lines.h"

namespace rdlink {
namespace {

/** The rings at the hub light only at every n-th step, or they would outshine the rest. */
bool isThinnedOut(int ring, int step) {
  if (ring > 6) return false;
  const int n = ring > 4 ? 2 : ring > 2 ? 3 : ring == 2 ? 6 : ring == 1 ? 10 : 20;
  return step % n != 0;
}

/**
 * The outermost ring leaves the bitmap at four places. The firmware stays within it at the left and
 * the bottom. At the top it reads on into the next column, and so does this. At the right it would
 * read other memory, and light a dot.
 */
inline int greyAt(const Bitmap& bitmap, const Ray& ray, int ring) {
  if (isThinnedOut(ring, ray.step)) return 0;
  const int x = ray.x(ring), y = ray.y(ring);
  return greyOf(bitmap.at(x < 0 ? 0 : x < kDiscSide ? x : kDiscSide - 1, y < 0 ? 0 : y));
}

bool firmwareReadsPastBitmap(const Ray& ray, int ring) { return ray.x(ring) >= kDiscSide; }

/** Moves each of four bits to the lowest place of a byte of its own. */
uint32_t spreadOverBytes(uint32_t bits) { return bits * 0x00204081 & 0x01010101; }

}  // namespace

void LedLines::fill() {
  for (int step = 0; step < kStepsPerTurn; step++) {
    const Ray ray(step);
    for (int byte = 0; byte < kLineSize; byte++) {
      // This byte of the step's first four lines, and of the rest.
      uint32_t early = 0, late = 0;
      for (int bit = 0; bit < 8; bit++) {
        const uint32_t slots = slotsOfGrey_[greyAt(bitmap_, ray, ringOnBit_[8 * byte + bit])];
        early |= spreadOverBytes(slots & 15) << bit;
        late |= spreadOverBytes(slots >> 4) << bit;
      }
      LedLine* line = lines_ + step * kSlotsPerStep;
      for (int slot = 0; slot < kSlotsPerStep;
           slot++, early = early >> 8 | late << 24, late >>= 8) {
        line[slot][byte] = static_cast<uint8_t>(early);
      }
    }
  }
}

/** Stops, and is false, once `visit(grey, slots)` is. */
template <class Visit>
bool LedLines::eachComparableLed(Visit visit) const {
  for (int step = 0; step < kStepsPerTurn; step++) {
    const Ray ray(step);
    for (int bit = 0; bit < kLeds; bit++) {
      if (firmwareReadsPastBitmap(ray, ringOnBit_[bit])) continue;
      if (!visit(greyAt(bitmap_, ray, ringOnBit_[bit]), slotsInLines(step, bit))) return false;
    }
  }
  return true;
}

bool LedLines::areAsFilled() const {
  return eachComparableLed([this](int grey, uint8_t slots) { return slots == slotsOfGrey_[grey]; });
}

/** With this seed, the LEDs meet every grey, and no two rings blink alike. */
void LedLines::drawNoise(bool isColoured) {
  uint32_t random = 1;
  for (int x = 0; x < kDiscSide; x++) {
    for (int y = 0; y < kDiscSide; y++) {
      random = random * 1664525 + 1013904223;
      const auto level = [=](int shift) {
        return static_cast<uint8_t>(isColoured ? random >> shift & 7 : (random >> 31) * 7);
      };
      bitmap_.plot(x, y, {level(29), level(26), level(23)});
    }
  }
}

/** Each bit belongs to the ring that is white at just those steps at which the bit is lit. */
bool LedLines::learnWiring() {
  for (int bit = 0; bit < kLeds; bit++) {
    int ring = 0;
    for (int step = 0; step < kStepsPerTurn;) {
      const Ray ray(step);
      const bool fits = firmwareReadsPastBitmap(ray, ring) ||
                        (greyAt(bitmap_, ray, ring) > 0) == (slotsInLines(step, bit) != 0);
      step = fits ? step + 1 : 0;
      if (!fits && ++ring == kLeds) return false;
    }
    ringOnBit_[bit] = static_cast<uint8_t>(ring);
  }
  return true;
}

void LedLines::learnGreys() {
  eachComparableLed([this](int grey, uint8_t slots) {
    slotsOfGrey_[grey] = slots;
    return true;
  });
}

uint8_t LedLines::slotsInLines(int step, int bit) const {
  const LedLine* line = lines_ + step * kSlotsPerStep;
  int slots = 0;
  for (int slot = 0; slot < kSlotsPerStep; slot++) {
    slots |= (line[slot][bit >> 3] >> (bit & 7) & 1) << slot;
  }
  return static_cast<uint8_t>(slots);
}

}  // namespace rdlink
