#pragma once

#include "bitmap.h"

namespace rdlink {

/** An RDC file on the card. It trusts nothing in it. */
class Picture {
 public:
  explicit Picture(Volume& volume) : volume_(volume) {}

  /** Fill it in, then call `open`. */
  Path path = "";

  /** False where the file is missing, is no picture, or holds no whole frame. */
  bool open();
  /**
   * Fills the bitmap with frame `count`, going round as often as needed: at the bottom left, cut
   * to the disc, on black. All is black where there is no picture, or the card fails.
   */
  void draw(uint32_t count, Bitmap& bitmap);
  /** Whether frame `count` is the first of a round. */
  bool startsAt(uint32_t count) const {
    return header_.frameCount == 0 || count % header_.frameCount == 0;
  }

 private:
  uint32_t columnSize() const { return (header_.height * 3 + 1) / 2; }
  bool read(uint32_t frame, Bitmap& bitmap);

  Volume& volume_;
  /** Its count is of the frames that can be played. */
  RdcHeader header_ = {0, 0, 0};
  uint32_t fileSize_ = 0;
};

}  // namespace rdlink
