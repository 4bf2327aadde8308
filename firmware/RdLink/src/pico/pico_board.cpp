#ifdef ARDUINO_ARCH_RP2040

#include <Arduino.h>
#include <hardware/exception.h>
#include <hardware/watchdog.h>
#include <stdlib.h>

#include "../arduino/arduino_board.h"
#include "../arduino/binding.h"

namespace rdlink {
namespace {

/** The watchdog's scratch registers outlast a restart. The SDK uses only numbers 4 to 7. */
constexpr int kCrashRegister = 3;
constexpr uint32_t kCrashMark = 0x52644c21;

/** Left to itself, a Pico hangs after a hard fault until its power is cut. */
void restartAfterFault() {
  watchdog_hw->scratch[kCrashRegister] = kCrashMark;
  rp2040.reboot();
}

/**
 * The firmware serves a file by growing a String, to 40 KB for its largest script. Whenever
 * realloc() has to extend the heap, it asks for the whole new size again, which the Pico may not
 * have. It grows a block in place once the heap has been extended, and free() does not undo that.
 */
void extendHeap() {
  // The allocator extends it by whole pages of 4 KB.
  constexpr int kSlack = 8192;
  const int size = rp2040.getFreeHeap() - kSlack;
  if (size <= 0) return;
  void* volatile block = malloc(static_cast<size_t>(size));
  free(block);
}

/** Its receive buffer is small and fixed, but when that is full it holds the host back. */
class PicoBoard final : public ArduinoBoard {
 public:
  PicoBoard()
      : hasCrashed_(watchdog_hw->scratch[kCrashRegister] == kCrashMark ||
                    watchdog_enable_caused_reboot()) {
    watchdog_hw->scratch[kCrashRegister] = 0;
    exception_set_exclusive_handler(HARDFAULT_EXCEPTION, restartAfterFault);
    extendHeap();
  }

  Product product() override { return {"rd56m", "RD56m", "RP2040", "/rdc/gear.rdc", true}; }
  const char* identity() override { return rp2040.getChipID(); }
  void restart() override { rp2040.reboot(); }
  bool hasCrashed() override { return hasCrashed_; }

  size_t receive(uint8_t* bytes, size_t room) override {
    size_t size = 0;
    while (size < room) {
      const int byte = Serial.read();
      if (byte < 0) break;
      bytes[size++] = static_cast<uint8_t>(byte);
    }
    return size;
  }

 private:
  const bool hasCrashed_;
};

}  // namespace

Board& chipBoard() {
  static PicoBoard board;
  return board;
}

}  // namespace rdlink

#endif
