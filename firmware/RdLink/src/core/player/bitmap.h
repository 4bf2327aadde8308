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

/** How light a colour is on the RD56m's white LEDs. */
inline int greyOf(Colour colour) { return 3 * colour.red + 6 * colour.green + colour.blue; }
constexpr int kWhiteGrey = 70;

/** The pixels under the row of LEDs at one step, clockwise from 12. */
class Ray {
 public:
  explicit Ray(int step);

  /** The outermost ring's can lie just outside the bitmap. */
  int x(int ring) const { return pixelAlong(ring, sine_); }
  int y(int ring) const { return pixelAlong(ring, cosine_); }

  const int step;

 private:
  /** Enough to hit the same pixels as floating point, which the Pico has only in software. */
  static constexpr int kSineBits = 22;

  /** The pixel nearest to 54.5 + (ring + 0.5) * sine. */
  static int pixelAlong(int ring, int32_t sine) {
    return ((kDiscSide << kSineBits) + (2 * ring + 1) * sine) >> (kSineBits + 1);
  }

  const int32_t sine_, cosine_;
};

/** The size of a glyph. */
struct Cell {
  int width, height;
};

struct TextStyle {
  Cell cell;
  Colour colour;
  /** Sets the letters off with an edge of the opposite colour. */
  bool isOutlined;
};

/** The sketch's bitmap. `y` counts from the bottom, and whatever falls outside is left out. */
class Bitmap {
 public:
  explicit Bitmap(uint8_t* bytes) : bytes_(bytes) {}

  uint8_t* column(uint32_t x) { return bytes_ + x * kColumnSize; }
  /** Unchecked. */
  Colour at(int x, int y) const {
    const uint8_t* pair = bytes_ + x * kColumnSize + (y * 3 >> 1);
    const int levels = (pair[0] | pair[1] << 8) >> (y & 1) * 4;
    return {static_cast<uint8_t>(levels & 15), static_cast<uint8_t>(levels >> 4 & 15),
            static_cast<uint8_t>(levels >> 8 & 15)};
  }

  void plot(int x, int y, Colour colour);
  void clear();
  /** Lowers levels above 7, which the firmware would look up past the end of a table. */
  void limitLevels();
  /** Lights the rings `from` to `to` at a step, clockwise from 12. `rise` moves their centre up. */
  void spoke(int step, int from, int to, Colour colour, int rise = 0);
  void text(const char* text, int left, int bottom, const TextStyle& style);
  void centredText(const char* text, int centre, int bottom, const TextStyle& style);

 private:
  /** Widened letters are one pixel larger on every side. */
  void letters(const char* text, int left, int bottom, Cell cell, Colour colour, bool isWidened);

  uint8_t* bytes_;
};

}  // namespace rdlink
