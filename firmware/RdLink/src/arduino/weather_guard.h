#pragma once

#include <Arduino.h>
#include <string.h>

#include "../core/look/stock_pictures.h"

namespace rdlink {

/**
 * The RD56m's firmware has room for two characters of humidity. It draws "100", or the "null" of a
 * failed request, past its bitmap and over other memory, in the same pass of loop() as the request.
 * So the weather mode is hidden from it in each such pass, and the text is shortened before the
 * next.
 */
template <class Web, class Painter>
class WeatherGuard {
 public:
  WeatherGuard(Web& web, Painter& painter) : web_(web), painter_(painter) {}

  void beforePoll() {
    if (web_.clockMode == kNoMode) {
      web_.clockMode = kWeatherMode;
      heedsUpdateFlag_ = !web_.updateWeather;
    }
    if (!heedsUpdateFlag_) return;
    if (painter_.w_humi == "100") painter_.w_humi = "99";
    if (strlen(painter_.w_humi.c_str()) > 2) painter_.w_humi = painter_.w_temp = "--";
  }

  void afterPoll() {
    if (!heedsUpdateFlag_) return;
    const uint32_t now = static_cast<uint32_t>(millis());
    const bool showsWeather = web_.clockMode == kWeatherMode;
    if (showsWeather && now - requestedAt_ >= kRequestIntervalMs) web_.updateWeather = true;
    if (!web_.updateWeather) return;
    requestedAt_ = now;
    if (showsWeather) web_.clockMode = kNoMode;
  }

 private:
  /** With a mode that it does not know, the firmware shows its last frame again. */
  static constexpr int kNoMode = -1;
  /**
   * Just under the firmware's own minute, so that it never starts a request that is not guarded.
   */
  static constexpr uint32_t kRequestIntervalMs = 59000;

  Web& web_;
  Painter& painter_;
  uint32_t requestedAt_ = 0;
  /** A sketch that ignores `updateWeather` is left alone. */
  bool heedsUpdateFlag_ = true;
};

}  // namespace rdlink
