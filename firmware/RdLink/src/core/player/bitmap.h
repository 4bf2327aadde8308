// Draws as the app's src/preview/bitmap.ts does, to the pixel.
#pragma once

#include "../look/stock_pictures.h"

namespace rdlink {

/** A column holds R, G and B for each pixel from the bottom up, the low half of a byte first. */
constexpr uint32_t kColumnSize = kDiscSide * 3 / 2;
constexpr uint32_t kBitmapSize = kDiscSide * kColumnSize;
constexpr int kStepsPerTurn = 240;

/** Levels from 0 to 7. */
struct Colour {
  uint8_t red, green, blue;
};

/** The size of a glyph. */
struct Cell {
  int width, height;
};

struct TextStyle {
  Cell cell;
  Colour colour;
  /** Sets the letters off with a black edge. */
  bool isOutlined;
};

/** The sketch's bitmap. `y` counts from the bottom, and whatever falls outside is left out. */
class Bitmap {
 public:
  explicit Bitmap(uint8_t* bytes) : bytes_(bytes) {}

  uint8_t* column(uint32_t x) { return bytes_ + x * kColumnSize; }
  void clear();
  /** Lowers levels above 7, which the firmware would look up past the end of a table. */
  void limitLevels();
  /** Lights the rings `from` to `to` at a step, clockwise from 12. `rise` moves their centre up. */
  void spoke(int step, int from, int to, Colour colour, int rise = 0);
  void text(const char* text, int left, int bottom, const TextStyle& style);
  void centredText(const char* text, int centre, int bottom, const TextStyle& style);

 private:
  void plot(int x, int y, Colour colour);
  /** Widened letters are one pixel larger on every side. */
  void letters(const char* text, int left, int bottom, Cell cell, Colour colour, bool isWidened);

  uint8_t* bytes_;
};

}  // namespace rdlink
