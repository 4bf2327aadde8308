// The public shape of the stock firmware's objects.
#pragma once

#include <Arduino.h>
#include <time.h>

#include "model/led_lines.h"

struct WebInterface {
  int clockMode = 0;
  int brightness = 50;
  bool updateWeather = true;
  String apiKey, location, country;
};

struct Chip {
  String ssid, ipAddress;
  tm tm1;

  void getMyTime() {
    const time_t now = time(nullptr);
    localtime_r(&now, &tm1);
  }
};

/** Like the stock painter, it reads a picture's frame count only when the path changes. */
class Painter {
 public:
  Painter() {}

  void draw(int mode, const Chip& chip);
  uint32_t frameCount() const { return frameCount_; }

  unsigned char bitmap[110][165];
  int w_icon;
  String w_temp, w_humi;

 private:
  std::string imagePath_;
  uint32_t frameCount_;
};

/** The RD56m's. It is filled only with the option `leds`. */
class LED_control {
 public:
  static model::LedLines line;
};

/** Keeps what it was last given. */
struct Leds {
  void displayBMP(unsigned char bitmap[][165]);
  void upload(int brightness);

  std::string frame;
  int brightness = 0;
  unsigned uploads = 0;
  /** When that was: by the calendar, and in milliseconds after the first upload. */
  time_t date = 0;
  uint32_t age = 0;
};

extern WebInterface wi56;
extern Chip myChip;
extern Painter myBMP;
extern Leds myLeds;
extern unsigned weatherRequests;
extern unsigned stockFrames;

void setup();
void loop();
