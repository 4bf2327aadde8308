#pragma once

#include <stddef.h>
#include <stdint.h>

namespace rdlink {

/** One small record in the chip's flash, which the firmware's web pages cannot give away. */
class Flash {
 public:
  /** Where nothing of this size was written, the bytes may be anything. */
  virtual void read(uint8_t* bytes, size_t size) = 0;
  /** It may fail without a word. On the Pico, the LEDs stop meanwhile. */
  virtual void write(const uint8_t* bytes, size_t size) = 0;

 protected:
  ~Flash() = default;
};

}  // namespace rdlink
