// The ESP32 core. ARDUINO_USB_MODE chooses between its two serial classes, as on the board.
#pragma once

#include "../common/arduino_api.h"
#include "esp_system.h"

class Esp32Serial {
 public:
  Esp32Serial() {
    model::usb().dropsBytes = true;
    model::usb().sendRoom = ARDUINO_USB_MODE ? 256 : 64;
  }

  void begin(unsigned long) { hasBegun_ = true; }

  size_t setRxBufferSize(size_t size) {
    model::require(!(ARDUINO_USB_MODE && hasBegun_), "HWCDC is resized before it begins");
    return model::usb().receiveRoom = size;
  }

  int available() { return model::usb().available(); }
  int availableForWrite() { return model::usb().availableForWrite(); }

  size_t read(uint8_t* bytes, size_t room) {
    const size_t size = std::min<size_t>(room, available());
    for (size_t i = 0; i < size; i++) bytes[i] = static_cast<uint8_t>(model::usb().read());
    return size;
  }

  /** USBCDC 2.x waits for ever for a host that does not read. */
  size_t write(const uint8_t* bytes, size_t size) {
    return model::usb().write(bytes, size, ARDUINO_USB_MODE ? 100 : UINT64_MAX);
  }

 private:
  bool hasBegun_ = false;
};

struct EspClass {
  uint64_t getEfuseMac() { return model::number("serialNumber"); }

  void restart() {
    model::retain("RESET_REASON", ESP_RST_SW);
    model::restart();
  }
};

extern Esp32Serial Serial;
extern EspClass ESP;
