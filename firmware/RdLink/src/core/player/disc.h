#pragma once

#include <stdint.h>

namespace rdlink {

struct LocalTime {
  int year;
  /** From 1. */
  int month, day;
  /** 0 is Sunday. */
  int weekday;
  int hour, minute, second;

  /** A display starts in 1970, until a time server or the app sets its clock. */
  bool isKnown() const { return year >= 2020; }
};

/** What the modes write. The texts are the sketch's own, and last until its loop() goes on. */
struct Readings {
  const char* network;
  const char* address;
  int weatherIcon;
  /** In degrees Celsius, such as "-3.5". */
  const char* temperature;
  const char* humidity;
};

/** What the player needs from the firmware, beyond a `Sketch`, to draw in its place. */
class Disc {
 public:
  /** Called once, after the sketch's setup() and before any drawing. */
  virtual void start() {}
  virtual LocalTime localTime() = 0;
  virtual Readings readings() = 0;
  /** 110 columns of 165 bytes. */
  virtual uint8_t* bitmap() = 0;
  /** Hands the bitmap to the LEDs. */
  virtual void show(int brightness) = 0;
  /** Called in each pass of loop(), after any drawing, to keep the firmware from drawing too. */
  virtual void postponeOwnDrawing() = 0;

 protected:
  ~Disc() = default;
};

}  // namespace rdlink
