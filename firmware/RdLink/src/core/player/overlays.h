// What each mode draws over its picture. The app's src/preview/overlays.ts draws the same.
#pragma once

#include "bitmap.h"
#include "disc.h"
#include "programme.h"

namespace rdlink {

/** On white LEDs a colour is only a dim grey, so all is drawn in white or in black. */
enum class Ink : uint8_t { Colours, White, Black };

/**
 * For white LEDs, by the picture in the bitmap. Its first frame chooses. A later one changes the
 * ink only if it is clearly light or clearly dark, so that the letters do not flicker.
 */
Ink chooseInk(const Bitmap& bitmap, bool isFirstFrame, Ink before);

class Overlay {
 public:
  Overlay(Bitmap& bitmap, const Formats& formats, Ink ink)
      : bitmap_(bitmap), formats_(formats), ink_(ink) {}

  void draw(int mode, const LocalTime& time, const Readings& readings);

 private:
  void drawAddress(const Readings& readings);
  void drawAnalog(const LocalTime& time);
  void drawDigital(const LocalTime& time);
  void drawLargeTime(const LocalTime& time, Colour colour);
  void drawWeather(const Readings& readings);

  Colour ink(Colour colour) const;
  TextStyle style(Cell cell, Colour colour) const {
    return {cell, ink(colour), ink_ != Ink::Colours};
  }

  Bitmap& bitmap_;
  const Formats& formats_;
  const Ink ink_;
};

}  // namespace rdlink
