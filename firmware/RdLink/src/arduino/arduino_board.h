#pragma once

#include "../core/platform.h"

namespace rdlink {

/** What the ESP32 and Pico cores have in common. */
class ArduinoBoard : public Board {
 public:
  size_t send(const uint8_t* bytes, size_t size) override;
  uint32_t milliseconds() override;
  void pause() override;
  void setClock(uint32_t unixSeconds) override;
  void setTimeZone(const char* posixRule) override;
  void* borrow(size_t size) override;
  void giveBack(void* block) override;

 protected:
  /** The cores crash where they find no memory for an open file or a connection. */
  static constexpr size_t kLeftForCore = 8192;

  ~ArduinoBoard() = default;
};

}  // namespace rdlink
