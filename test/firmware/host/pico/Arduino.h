// Earle Philhower's core for the Pico.
#pragma once

#include "../common/arduino_api.h"
#include "../model/flash.h"
#include "hardware/watchdog.h"

/** Its buffers are fixed, and it has no bulk read. */
class SerialUSB {
 public:
  void begin(unsigned long) {}
  int read() { return model::usb().read(); }
  int availableForWrite() { return model::usb().availableForWrite(); }
  size_t write(const uint8_t* bytes, size_t size) { return model::usb().write(bytes, size, 1000); }
};

struct RP2040 {
  const char* getChipID() {
    static char id[17];
    snprintf(id, sizeof id, "%016llX",
             static_cast<unsigned long long>(model::number("serialNumber")));
    return id;
  }

  static uint32_t hwrand32() {
    uint32_t number;
    model::fillWithNoise(&number, sizeof number);
    return number;
  }

  int getFreeHeap() { return static_cast<int>(model::heap().size - model::heap().used()); }
  void reboot() { watchdog_hw->reboot(); }
};

inline void noInterrupts() {}
inline void interrupts() {}

extern SerialUSB Serial;
extern RP2040 rp2040;
