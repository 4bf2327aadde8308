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
 * Whenever realloc() has to extend the heap, it asks for the whole new size again, which the Pico
 * may not have. So this extends it to its end, once and for all, with a chain of small blocks.
 */
void extendHeap() {
  void* last = nullptr;
  while (void* block = malloc(512)) {
    *static_cast<void**>(block) = last;
    last = block;
  }
  while (void* block = last) {
    last = *static_cast<void**>(block);
    free(block);
  }
}

size_t largestFreeBlock() {
  size_t size = 0;
  for (size_t step = 1 << 17; step >= 8; step /= 2) {
    void* volatile block = malloc(size + step);
    if (block) size += step;
    free(block);
  }
  return size;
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

  /**
   * The firmware serves a file by growing one String, to 40 KB for its largest script, and cuts it
   * short where the heap is in pieces. So a block comes from the heap's far end, where nothing
   * lasting can settle behind it.
   */
  void* borrow(size_t size) override {
    // The allocator counts in eights, and takes some for itself.
    const size_t taken = (size + 15) / 8 * 8;
    void* block = nullptr;
    // The network's interrupt allocates too.
    noInterrupts();
    const size_t largest = largestFreeBlock();
    if (largest >= taken + kLeftForCore) {
      void* volatile before = malloc(largest - taken);
      block = malloc(size);
      free(before);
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
