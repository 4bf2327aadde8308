#ifdef ARDUINO_ARCH_ESP32

#include <Arduino.h>
#include <esp_system.h>
#include <stdio.h>

#include "../arduino/arduino_board.h"
#include "../arduino/binding.h"
#include "../core/link/protocol.h"

namespace rdlink {
namespace {

/** `Serial` is USBCDC or HWCDC, depending on the build. Both are used in the same way. */
class Esp32Board final : public ArduinoBoard {
 public:
  Esp32Board() {
    // Both drop what does not fit. HWCDC cannot be resized safely once it has begun.
    Serial.setRxBufferSize(kWindow);
    snprintf(identity_, sizeof identity_, "%012llX",
             static_cast<unsigned long long>(ESP.getEfuseMac()));
  }

  Product product() override { return {"rd56c", "RD56c", "ESP32-S3", "/images/gear.rdc", false}; }
  const char* identity() override { return identity_; }
  void restart() override { ESP.restart(); }

  bool hasCrashed() override {
    const esp_reset_reason_t reason = esp_reset_reason();
    return reason == ESP_RST_PANIC || reason == ESP_RST_INT_WDT || reason == ESP_RST_TASK_WDT ||
           reason == ESP_RST_WDT;
  }

  size_t receive(uint8_t* bytes, size_t room) override {
    // Without a buffer, available() is -1 and read() is SIZE_MAX.
    return Serial.available() > 0 ? Serial.read(bytes, room) : 0;
  }

 private:
  char identity_[17];
};

}  // namespace

Board& chipBoard() {
  static Esp32Board board;
  return board;
}

}  // namespace rdlink

#endif
