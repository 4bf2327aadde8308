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

/** Takes all of the heap in small blocks. Each points at the one before, and it gives the last. */
void** fillHeap() {
  constexpr size_t kFillerSize = 512;
  void** last = nullptr;
  while (void** filler = static_cast<void**>(malloc(kFillerSize))) {
    *filler = last;
    last = filler;
  }
  return last;
}

/** Its receive buffer is small and fixed, but when that is full it holds the host back. */
class PicoBoard final : public ArduinoBoard {
 public:
  PicoBoard()
      : hasCrashed_(watchdog_hw->scratch[kCrashRegister] == kCrashMark ||
                    watchdog_enable_caused_reboot()) {
    watchdog_hw->scratch[kCrashRegister] = 0;
    exception_set_exclusive_handler(HARDFAULT_EXCEPTION, restartAfterFault);
    // Whenever realloc() has to extend the heap, it asks for the whole new size again, which the
    // Pico may not have. This extends it to its end, once and for all.
    giveBack(borrow(1));
  }

  Product product() override { return {"rd56m", "RD56m", "RP2040", "/rdc/gear.rdc", true}; }
  const char* identity() override { return rp2040.getChipID(); }
  void restart() override { rp2040.reboot(); }
  bool hasCrashed() override { return hasCrashed_; }

  /**
   * The firmware serves a file by growing one String, to 40 KB for its largest script, and cuts it
   * short where the heap is in pieces. So a block comes from the heap's far end, where nothing
   * lasting can settle behind it.
   */
  void* borrow(size_t size) override {
    void* block = nullptr;
    // The network's interrupt allocates too.
    noInterrupts();
    for (void** filler = fillHeap(); filler;) {
      void** const previous = static_cast<void**>(*filler);
      free(filler);
      filler = previous;
      if (!block) block = ArduinoBoard::borrow(size);
    }
    interrupts();
    return block;
  }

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
