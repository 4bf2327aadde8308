#include "arduino_board.h"

#include <Arduino.h>
#include <stdlib.h>
#include <sys/time.h>
#include <time.h>

namespace rdlink {

size_t ArduinoBoard::send(const uint8_t* bytes, size_t size) {
  // Given more than fits, write() waits for the host: on USBCDC 2.x, for ever.
  const int room = Serial.availableForWrite();
  if (room <= 0) return 0;
  return Serial.write(bytes, size < static_cast<size_t>(room) ? size : static_cast<size_t>(room));
}

uint32_t ArduinoBoard::milliseconds() { return millis(); }

void ArduinoBoard::pause() { yield(); }

void ArduinoBoard::setClock(uint32_t unixSeconds) {
  timeval time = {};
  time.tv_sec = static_cast<time_t>(unixSeconds);
  settimeofday(&time, nullptr);
}

void ArduinoBoard::setTimeZone(const char* posixRule) {
  setenv("TZ", posixRule, 1);
  tzset();
}

void* ArduinoBoard::borrow(size_t size) {
  void* volatile reserve = malloc(kLeftForCore);
  void* block = reserve ? malloc(size) : nullptr;
  free(reserve);
  return block;
}

void ArduinoBoard::giveBack(void* block) { free(block); }

}  // namespace rdlink
