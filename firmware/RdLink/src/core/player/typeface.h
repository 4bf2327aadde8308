#pragma once

#include "bitmap.h"

namespace rdlink {

/** The typeface has it in the place after '~'. */
constexpr char kDegreeSign[] = "\x7f";

/** A letter's pixels, drawn from pen strokes as the app's src/preview/glyphs.ts draws them. */
class Glyph {
 public:
  /** One that the typeface lacks is a '?'. A cell is at most 16 by 24. */
  Glyph(char letter, Cell cell);

  /** One bit for each pixel, the leftmost lowest. `y` counts from the bottom. */
  uint32_t row(int y) const { return y >= 0 && y < cell_.height ? rows_[y] : 0; }

 private:
  /** In half pixels from the top left, so that the centre of a pixel is a whole number. */
  struct Point {
    int x, y;
  };

  Point pointAt(const char* digits) const;
  void stroke(Point from, Point to);
  bool isUnderPen(Point pixel, Point from, Point to) const;

  Cell cell_;
  /** The pen's width in pixels, and so its radius in half pixels. */
  int pen_;
  uint16_t rows_[24] = {};
};

}  // namespace rdlink
