// What each mode draws over its picture. The app's src/preview/overlays.ts draws the same.
#pragma once

#include "bitmap.h"
#include "disc.h"
#include "programme.h"

namespace rdlink {

class Overlay {
 public:
  /** `isWhite` is for white LEDs, on which a colour is only a dim grey. */
  Overlay(Bitmap& bitmap, const Formats& formats, bool isWhite)
      : bitmap_(bitmap), formats_(formats), isWhite_(isWhite) {}

  void draw(int mode, const LocalTime& time, const Readings& readings);

 private:
  void drawAddress(const Readings& readings);
  void drawAnalog(const LocalTime& time);
  void drawDigital(const LocalTime& time);
  void drawLargeTime(const LocalTime& time, Colour colour);
  void drawWeather(const Readings& readings);

  Colour ink(Colour colour) const;
  TextStyle style(Cell cell, Colour colour) const { return {cell, ink(colour), isWhite_}; }

  Bitmap& bitmap_;
  const Formats& formats_;
  const bool isWhite_;
};

}  // namespace rdlink
