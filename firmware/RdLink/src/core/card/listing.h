#pragma once

#include "../bytes.h"
#include "../platform.h"
#include "path.h"

namespace rdlink {

/** Lists a folder a page at a time, and keeps its place for the next page. */
class Listing {
 public:
  explicit Listing(Volume& volume) : volume_(volume) {}

  Status start(Reader& arguments, Writer& results);
  /** Reads one entry. `Busy` until the page is full or the folder ends. */
  Status step(Writer& results);

 private:
  Status open();

  Volume& volume_;
  Path folder_ = "";
  /** The numbers of the entry that the card gives next, and of the one that the page needs. */
  uint32_t position_ = 0;
  uint32_t wanted_ = 0;
  uint8_t* more_ = nullptr;
};

}  // namespace rdlink
