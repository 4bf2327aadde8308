#pragma once

#include "../core/player/led_lines.h"

#ifdef ARDUINO_ARCH_RP2040
/** The RD56m's firmware defines it. Its `line` is what the other core sends to the LEDs. */
class LED_control;
#endif

namespace rdlink {

using BitmapColumn = unsigned char[kColumnSize];

#ifdef ARDUINO_ARCH_RP2040

/** The firmware's `displayBMP` takes longer than a frame, so this does its work where it can. */
template <class Leds, class Control = LED_control>
class StockLeds {
 public:
  StockLeds(Leds& leds, BitmapColumn* bitmap)
      : leds_(leds), bitmap_(bitmap), lines_(linesOf<Control>(0), Bitmap(*bitmap)) {}

  void start() {
    fillsLines_ = linesOf<Control>(0) && lines_.learn([this] { leds_.displayBMP(bitmap_); });
  }

  void show(int brightness) {
    // The stock firmware ignores the brightness, but an owner's may not, so new ones are checked.
    const bool isChecked = brightness == brightness_ && brightness == brightnessBefore_;
    if (!fillsLines_ || !isChecked) {
      leds_.displayBMP(isBlack() ? blackWithMargin() : bitmap_);
      fillsLines_ = fillsLines_ && lines_.areAsFilled();
    }
    if (fillsLines_) lines_.fill();
    leds_.upload(brightness);
    brightnessBefore_ = brightness_;
    brightness_ = brightness;
  }

 private:
  /** Null where the firmware has no such lines. */
  template <class Owner>
  static auto linesOf(int) -> decltype(static_cast<LedLine*>(Owner::line)) {
    return sizeof Owner::line / kLineSize >= kStepsPerTurn * kSlotsPerStep ? Owner::line : nullptr;
  }

  template <class>
  static LedLine* linesOf(...) {
    return nullptr;
  }

  bool isBlack() const {
    const unsigned char* bytes = reinterpret_cast<unsigned char*>(bitmap_);
    for (uint32_t i = 0; i < kBitmapSize; i++) {
      if (bytes[i]) return false;
    }
    return true;
  }

  /** `displayBMP` reads a column too many, which would light a dot. This one is in the flash. */
  static BitmapColumn* blackWithMargin() {
    static const BitmapColumn kBlack[kDiscSide + 1] = {};
    return const_cast<BitmapColumn*>(kBlack);
  }

  Leds& leds_;
  BitmapColumn* bitmap_;
  LedLines lines_;
  /** Those of the last two frames, since what `upload` is told takes effect a frame later. */
  int brightness_ = -1, brightnessBefore_ = -1;
  bool fillsLines_ = false;
};

#else

template <class Leds>
class StockLeds {
 public:
  StockLeds(Leds& leds, BitmapColumn* bitmap) : leds_(leds), bitmap_(bitmap) {}

  void start() {}

  void show(int brightness) {
    leds_.displayBMP(bitmap_);
    leds_.upload(brightness);
  }

 private:
  Leds& leds_;
  BitmapColumn* bitmap_;
};

#endif

}  // namespace rdlink
