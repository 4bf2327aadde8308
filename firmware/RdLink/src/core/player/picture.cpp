#include "picture.h"

namespace rdlink {
namespace {

/** RDC has no magic number, so a header that claims a longer side is taken for something else. */
constexpr uint32_t kMaxPlausibleSide = 2048;

bool isPlausibleSide(uint32_t side) { return side > 0 && side <= kMaxPlausibleSide; }

}  // namespace

bool Picture::open() {
  header_ = readRdcHeader(volume_, path);
  const bool isPicture = isPlausibleSide(header_.width) && isPlausibleSide(header_.height);
  fileSize_ = isPicture ? volume_.stat(path).size : 0;
  const uint32_t whole = fileSize_ > kRdcHeaderSize
                             ? (fileSize_ - kRdcHeaderSize) / (header_.width * columnSize())
                             : 0;
  if (header_.frameCount == 0 || header_.frameCount > whole) header_.frameCount = whole;
  return whole > 0;
}

void Picture::draw(uint32_t count, Bitmap& bitmap) {
  // The file may have been replaced since the last frame.
  if (header_.frameCount > 0 && volume_.stat(path).size != fileSize_) open();
  if (header_.frameCount > 0 && read(count % header_.frameCount, bitmap)) {
    bitmap.limitLevels();
  } else {
    bitmap.clear();
  }
}

bool Picture::read(uint32_t frame, Bitmap& bitmap) {
  const uint32_t start = kRdcHeaderSize + frame * header_.width * columnSize();
  // One long read is far quicker than one for each column.
  if (header_.width == kDiscSide && header_.height == kDiscSide) {
    return volume_.read(path, start, bitmap.column(0), kBitmapSize);
  }
  bitmap.clear();
  const bool fits = header_.height < kDiscSide;
  const uint32_t size = fits ? columnSize() : kColumnSize;
  for (uint32_t x = 0; x < header_.width && x < kDiscSide; x++) {
    if (!volume_.read(path, start + x * columnSize(), bitmap.column(x), size)) return false;
    // An odd height leaves half a byte of padding.
    if (fits && header_.height % 2 == 1) bitmap.column(x)[size - 1] &= 0x0f;
  }
  return true;
}

}  // namespace rdlink
