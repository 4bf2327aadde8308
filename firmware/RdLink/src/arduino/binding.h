// Each function is defined once for each chip, in ../esp32 and ../pico.
#pragma once

#include "../core/platform.h"

#if !defined(ARDUINO_ARCH_ESP32) && !defined(ARDUINO_ARCH_RP2040)
#error "RdLink needs the ESP32 core, or Earle Philhower's core for the Raspberry Pi Pico W."
#endif

namespace rdlink {

/** The first call prepares the serial port, and should come before `Serial.begin`. */
Board& chipBoard();
Volume& chipVolume();
Radio& chipRadio();
Lan& chipLan();
Crypto& chipCrypto();
Flash& chipFlash();

}  // namespace rdlink
