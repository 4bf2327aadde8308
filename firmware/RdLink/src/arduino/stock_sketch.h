#pragma once

#include <Arduino.h>

#include <new>

#include "../core/platform.h"
#include "weather_guard.h"

namespace rdlink {

/** Reaches into the stock firmware's three objects, by their public members only. */
template <class Web, class Chip, class Painter>
class StockSketch final : public Sketch {
 public:
  StockSketch(Web& web, Chip& chip, Painter& painter) : web_(web), chip_(chip), painter_(painter) {}

  Look look() override { return {web_.clockMode, web_.brightness}; }

  void setLook(Look look) override {
    web_.clockMode = look.mode;
    web_.brightness = look.brightness;
  }

  void showNetwork(const char* name, const char* address) override {
    chip_.ssid = name;
    chip_.ipAddress = address;
  }

  void setWeather(const char* apiKey, const char* location, const char* country) override {
    // The request blocks loop() for seconds, so it is not made without need.
    if (web_.apiKey != apiKey || web_.location != location) web_.updateWeather = true;
    web_.apiKey = apiKey;
    web_.location = location;
    web_.country = country;
  }

  /** The frame counts are private, so the painter is made anew. Only its weather must survive. */
  void forgetPictures() override {
    const int icon = painter_.w_icon;
    const String temperature = painter_.w_temp;
    const String humidity = painter_.w_humi;
    painter_.~Painter();
    // Its constructor sets no member, and counts on the zeros that a global starts with.
    volatile uint8_t* bytes = reinterpret_cast<volatile uint8_t*>(&painter_);
    for (size_t i = 0; i < sizeof(Painter); i++) bytes[i] = 0;
    new (&painter_) Painter;
    painter_.w_icon = icon;
    painter_.w_temp = temperature;
    painter_.w_humi = humidity;
  }

#ifdef ARDUINO_ARCH_RP2040
  void beforePoll() override { weatherGuard_.beforePoll(); }
  void afterPoll() override { weatherGuard_.afterPoll(); }
#else
  void beforePoll() override { web_.brightness = limitBrightness(web_.brightness); }
#endif

 private:
  Web& web_;
  Chip& chip_;
  Painter& painter_;
#ifdef ARDUINO_ARCH_RP2040
  WeatherGuard<Web, Painter> weatherGuard_{web_, painter_};
#endif
};

}  // namespace rdlink
