#include "typeface.h"

#include "strokes.h"

namespace rdlink {
namespace {

/** The strokes are drawn for a cell of this height. */
constexpr int kDesignHeight = 15;

int scaleTo(Cell cell, int length) {
  return (2 * length * cell.height + kDesignHeight) / (2 * kDesignHeight);
}

int hexValue(char digit) { return digit <= '9' ? digit - '0' : digit - 'a' + 10; }
int lesser(int a, int b) { return a < b ? a : b; }
int greater(int a, int b) { return a > b ? a : b; }

}  // namespace

Glyph::Glyph(char letter, Cell cell) : cell_(cell), pen_(scaleTo(cell, 2)) {
  const uint8_t code = static_cast<uint8_t>(letter);
  const char* next = kStrokes[(code >= ' ' && code < 0x80 ? code : '?') - ' '];
  while (*next) {
    const bool endsStroke = next[2] == ' ' || next[2] == '\0';
    stroke(pointAt(next), pointAt(endsStroke ? next : next + 2));
    next += next[2] == ' ' ? 3 : 2;
  }
}

Glyph::Point Glyph::pointAt(const char* digits) const {
  return {2 * scaleTo(cell_, hexValue(digits[0])) + pen_ + 2,
          2 * scaleTo(cell_, hexValue(digits[1])) + pen_};
}

void Glyph::stroke(Point from, Point to) {
  const int right = lesser((greater(from.x, to.x) + pen_) / 2, cell_.width - 1);
  const int bottom = lesser((greater(from.y, to.y) + pen_) / 2, cell_.height - 1);
  for (int y = (lesser(from.y, to.y) - pen_) / 2; y <= bottom; y++) {
    for (int x = (lesser(from.x, to.x) - pen_) / 2; x <= right; x++) {
      if (isUnderPen({2 * x + 1, 2 * y + 1}, from, to)) rows_[cell_.height - 1 - y] |= 1 << x;
    }
  }
}

bool Glyph::isUnderPen(Point pixel, Point from, Point to) const {
  const int x = pixel.x - from.x, y = pixel.y - from.y;
  const int dx = to.x - from.x, dy = to.y - from.y;
  const int along = x * dx + y * dy, across = x * dy - y * dx;
  const int squaredLength = dx * dx + dy * dy;
  if (along <= 0) return x * x + y * y <= pen_ * pen_;
  if (along >= squaredLength) return (x - dx) * (x - dx) + (y - dy) * (y - dy) <= pen_ * pen_;
  return across * across <= pen_ * pen_ * squaredLength;
}

}  // namespace rdlink
