#include "bitmap.h"

#include "../bytes.h"
#include "typeface.h"

namespace rdlink {
namespace {

/** The sine in the middle of a step, with 22 bits after the point. */
int32_t sineAt(int step) {
  static const int32_t kQuarter[] = {
      54902,   164668,  274321,  383786,  492988,  601852,  710303,  818268,  925672,  1032442,
      1138504, 1243786, 1348215, 1451720, 1554231, 1655676, 1755986, 1855093, 1952929, 2049426,
      2144519, 2238141, 2330230, 2420722, 2509555, 2596668, 2682002, 2765497, 2847097, 2926745,
      3004388, 3079972, 3153445, 3224756, 3293858, 3360702, 3425243, 3487436, 3547240, 3604612,
      3659513, 3711907, 3761757, 3809029, 3853690, 3895710, 3935060, 3971713, 4005644, 4036830,
      4065249, 4090882, 4113712, 4133722, 4150899, 4165231, 4176709, 4185324, 4191070, 4193945,
  };
  const int half = kStepsPerTurn / 2;
  step = (step % kStepsPerTurn + kStepsPerTurn) % kStepsPerTurn;
  const int within = step % half;
  const int32_t sine = kQuarter[within < half / 2 ? within : half - 1 - within];
  return step < half ? sine : -sine;
}

}  // namespace

Ray::Ray(int at) : step(at), sine_(sineAt(at)), cosine_(sineAt(at + kStepsPerTurn / 4)) {}

void Bitmap::clear() {
  for (uint32_t i = 0; i < kBitmapSize; i++) bytes_[i] = 0;
}

void Bitmap::limitLevels() {
  uint8_t* const end = bytes_ + kBitmapSize;
  for (uint8_t* byte = bytes_; byte < end; byte++) {
    const uint8_t excess = *byte & 0x88;
    if (excess) *byte = (*byte | (excess - (excess >> 3))) & 0x77;
  }
}

void Bitmap::spoke(int step, int from, int to, Colour colour, int rise) {
  const Ray ray(step);
  for (int ring = from; ring <= to; ring++) plot(ray.x(ring), ray.y(ring) + rise, colour);
}

void Bitmap::text(const char* text, int left, int bottom, const TextStyle& style) {
  const uint8_t edge = greyOf(style.colour) == 0 ? 7 : 0;
  if (style.isOutlined) letters(text, left, bottom, style.cell, {edge, edge, edge}, true);
  letters(text, left, bottom, style.cell, style.colour, false);
}

void Bitmap::centredText(const char* text, int centre, int bottom, const TextStyle& style) {
  this->text(text, centre - static_cast<int>(strlen(text)) * style.cell.width / 2, bottom, style);
}

void Bitmap::plot(int x, int y, Colour colour) {
  if (x < 0 || y < 0 || x >= kDiscSide || y >= kDiscSide) return;
  uint8_t* pair = column(static_cast<uint32_t>(x)) + y * 3 / 2;
  if (y % 2 == 0) {
    pair[0] = static_cast<uint8_t>(colour.green << 4 | colour.red);
    pair[1] = static_cast<uint8_t>((pair[1] & 0xf0) | colour.blue);
  } else {
    pair[0] = static_cast<uint8_t>(colour.red << 4 | (pair[0] & 0x0f));
    pair[1] = static_cast<uint8_t>(colour.blue << 4 | colour.green);
  }
}

void Bitmap::letters(const char* text, int left, int bottom, Cell cell, Colour colour,
                     bool isWidened) {
  for (; *text; text++, left += cell.width) {
    const Glyph glyph(*text, cell);
    for (int y = -1; y <= cell.height; y++) {
      // Bit 0 is the pixel to the left of the cell.
      uint32_t row = glyph.row(y) << 1;
      if (isWidened) row |= (glyph.row(y - 1) | glyph.row(y + 1)) << 1;
      if (isWidened) row |= row << 1 | row >> 1;
      for (int x = -1; row; x++, row >>= 1) {
        if (row & 1) plot(left + x, bottom + y, colour);
      }
    }
  }
}

}  // namespace rdlink
