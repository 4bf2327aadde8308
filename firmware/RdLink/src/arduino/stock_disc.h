#pragma once

#include <Arduino.h>
#include <time.h>

#include "../core/player/disc.h"
#include "stock_leds.h"

namespace rdlink {

/** Reaches the stock firmware's clock, bitmap and LEDs, by their public members only. */
template <class Chip, class Painter, class Leds, class Stamp>
class StockDisc final : public Disc {
 public:
  StockDisc(Chip& chip, Painter& painter, Leds& leds, Stamp& lastUpdate)
      : chip_(chip), painter_(painter), leds_(leds, painter.bitmap), lastUpdate_(lastUpdate) {
    static_assert(sizeof painter.bitmap == kBitmapSize, "The player needs a 110 x 110 bitmap.");
  }

  void start() override { leds_.start(); }

  LocalTime localTime() override {
    chip_.getMyTime();
    const tm& now = chip_.tm1;
    return {now.tm_year + 1900, now.tm_mon + 1, now.tm_mday, now.tm_wday,
            now.tm_hour,        now.tm_min,     now.tm_sec};
  }

  Readings readings() override {
    return {chip_.ssid.c_str(), chip_.ipAddress.c_str(), painter_.w_icon, painter_.w_temp.c_str(),
            painter_.w_humi.c_str()};
  }

  uint8_t* bitmap() override { return reinterpret_cast<uint8_t*>(&painter_.bitmap); }

  void show(int brightness) override { leds_.show(brightness); }

  /**
   * The firmware draws once `millis()` is 100 past its last update, so that is put far ahead. Where
   * an owner has made the difference unsigned, a time ahead counts as long ago, and the firmware
   * draws all the same. From then on it is given the present time.
   */
  void postponeOwnDrawing() override {
    if (hasPostponed_ && lastUpdate_ != postponedTo_) leadMs_ = 0;
    lastUpdate_ = postponedTo_ = static_cast<Stamp>(millis() + leadMs_);
    hasPostponed_ = true;
  }

 private:
  Chip& chip_;
  Painter& painter_;
  StockLeds<Leds> leds_;
  Stamp& lastUpdate_;
  Stamp postponedTo_ = 0;
  uint32_t leadMs_ = 3600000;
  bool hasPostponed_ = false;
};

}  // namespace rdlink
