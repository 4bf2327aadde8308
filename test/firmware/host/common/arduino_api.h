// The part of the Arduino API that both cores share, and RdLink or the sketch uses.
#pragma once

#include <string.h>

#include "../model/heap.h"
#include "../model/usb.h"

#define malloc(size) model::heap().allocate(size)
#define free(block) model::heap().release(block)

constexpr uint8_t SS = 17;

class String {
 public:
  String(const char* text = "") : text_(text) {}

  const char* c_str() const { return text_.c_str(); }
  bool operator==(const char* other) const { return text_ == other; }
  bool operator!=(const char* other) const { return text_ != other; }

 private:
  std::string text_;
};

class IPAddress {
 public:
  IPAddress(uint8_t a = 0, uint8_t b = 0, uint8_t c = 0, uint8_t d = 0) : parts_{a, b, c, d} {}

  uint8_t operator[](int index) const { return parts_[index]; }
  bool isSet() const { return parts_[0] != 0; }

  String toString() const {
    char text[sizeof "255.255.255.255"];
    snprintf(text, sizeof text, "%u.%u.%u.%u", parts_[0], parts_[1], parts_[2], parts_[3]);
    return text;
  }

 private:
  uint8_t parts_[4];
};

/** Starts a little before it wraps, as it does on a display after 49 days. */
inline unsigned long millis() { return static_cast<uint32_t>(model::microseconds() / 1000 - 300); }

/** Defined by each core: runs what its other tasks would. */
void runOtherTasks();

inline void delay(unsigned long duration) {
  model::usb().sleep(duration * 1000);
  runOtherTasks();
}

inline void yield() {
  model::usb().idle();
  runOtherTasks();
}
