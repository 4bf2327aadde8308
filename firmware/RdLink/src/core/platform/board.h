#pragma once

#include <stddef.h>
#include <stdint.h>

namespace rdlink {

struct Product {
  /** As the protocol names it. */
  const char* model;
  /** As people and its access point name it. */
  const char* name;
  const char* chip;
  /** Behind the address in mode 0. */
  const char* homePicture;
  bool hasWhiteLeds;
};

class Board {
 public:
  virtual Product product() = 0;
  /** The chip's serial number. */
  virtual const char* identity() = 0;
  /** Neither waits. Each returns the number of bytes that it moved. */
  virtual size_t receive(uint8_t* bytes, size_t room) = 0;
  virtual size_t send(const uint8_t* bytes, size_t size) = 0;
  virtual uint32_t milliseconds() = 0;
  /** Lets the USB and Wi-Fi stacks run. */
  virtual void pause() = 0;
  virtual void setClock(uint32_t unixSeconds) = 0;
  virtual void setTimeZone(const char* posixRule) = 0;
  virtual void restart() = 0;
  /** Whether the last run ended in a crash or a watchdog's reset. A power cut erases that. */
  virtual bool hasCrashed() = 0;
  /** Memory for a while, as the firmware needs it too. Null where there is none to spare. */
  virtual void* borrow(size_t size) = 0;
  /** Takes null too. */
  virtual void giveBack(void* block) = 0;

 protected:
  ~Board() = default;
};

}  // namespace rdlink
