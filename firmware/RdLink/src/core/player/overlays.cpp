#include "overlays.h"

#include "../look/caption.h"
#include "labels.h"

namespace rdlink {
namespace {

constexpr Colour kRed = {7, 0, 0}, kGreen = {0, 7, 0}, kBlue = {0, 0, 7};
constexpr Colour kOrange = {7, 3, 0}, kWhite = {7, 7, 7}, kBlack = {0, 0, 0};
constexpr Cell kSmall = {10, 15}, kMedium = {12, 18}, kLarge = {16, 24};
constexpr int kMiddle = kDiscSide / 2;

/** The percentage of the large digits' area that is white, less that which is black. */
int lightnessOf(const Bitmap& bitmap) {
  constexpr int kLeft = 15, kBottom = 70, kWidth = 76, kHeight = 24;
  int balance = 0;
  for (int x = kLeft; x < kLeft + kWidth; x++) {
    for (int y = kBottom; y < kBottom + kHeight; y++) {
      const int grey = greyOf(bitmap.at(x, y));
      balance += grey >= 60 ? 1 : grey < 6 ? -1 : 0;
    }
  }
  return 100 * balance / (kWidth * kHeight);
}

}  // namespace

Ink chooseInk(const Bitmap& bitmap, bool isFirstFrame, Ink before) {
  const int lightness = lightnessOf(bitmap);
  if (!isFirstFrame && lightness <= 60 && lightness >= -20) return before;
  return lightness > 20 ? Ink::Black : Ink::White;
}

void Overlay::draw(int mode, const LocalTime& time, const Readings& readings) {
  if (mode == kAddressMode) drawAddress(readings);
  if (mode == kAnalogMode) drawAnalog(time);
  if (mode == kDigitalMode) drawDigital(time);
  if (mode == kLogoMode) drawLargeTime(time, kBlue);
  if (mode == kWeatherMode) {
    drawLargeTime(time, kRed);
    drawWeather(readings);
  }
}

void Overlay::drawAddress(const Readings& readings) {
  // The Wi-Fi symbol is three arcs.
  for (int ring = 0; ring <= 10; ring += 5) {
    for (int step = -30; step < 30; step++) bitmap_.spoke(step, ring, ring + 1, ink(kBlue), 34);
  }
  Caption name;
  makeCaption(readings.network, name);
  bitmap_.centredText(name, kMiddle, 72, style(kSmall, kGreen));

  // The address breaks after its second dot.
  Label upper = {""};
  copyText(upper.text, readings.address);
  char* dot = strchr(upper.text, '.');
  if (dot) dot = strchr(dot + 1, '.');
  const char* lower = dot ? readings.address + (dot + 1 - upper.text) : "";
  if (dot) dot[1] = '\0';
  bitmap_.centredText(upper.text, kMiddle, 25, style(kSmall, kRed));
  bitmap_.centredText(lower, kMiddle, 9, style(kSmall, kRed));
}

void Overlay::drawAnalog(const LocalTime& time) {
  for (int step = 0; step < kStepsPerTurn; step++) {
    bitmap_.spoke(step, step % 20 == 0 ? 47 : step % 4 == 0 ? 50 : 53, 54, ink(kOrange));
  }
  const TextStyle numerals = style(kSmall, kRed);
  bitmap_.centredText("12", kMiddle, 85, numerals);
  bitmap_.centredText("3", 95, 46, numerals);
  bitmap_.centredText("6", kMiddle, 8, numerals);
  bitmap_.centredText("9", 15, 46, numerals);

  const int32_t seconds = (time.hour * 60 + time.minute) * 60 + time.second;
  const auto stepOf = [=](int32_t period) { return seconds % period * kStepsPerTurn / period; };
  bitmap_.spoke(stepOf(12 * 3600), 0, 34, ink(kRed));
  bitmap_.spoke(stepOf(3600), 0, 49, ink(kRed));
  bitmap_.spoke(stepOf(60), 0, 54, ink(kWhite));
}

void Overlay::drawDigital(const LocalTime& time) {
  bitmap_.centredText(":", 40, 72, style(kMedium, kGreen));
  bitmap_.centredText(":", 70, 72, style(kMedium, kGreen));
  bitmap_.centredText(hourLabel(time, formats_).text, 25, 72, style(kMedium, kWhite));
  bitmap_.centredText(twoDigits(time.minute).text, kMiddle, 72, style(kMedium, kWhite));
  bitmap_.centredText(twoDigits(time.second).text, 85, 72, style(kMedium, kBlue));
  bitmap_.centredText(halfOfDay(time, formats_), 85, 48, style(kSmall, kWhite));
  bitmap_.centredText(dateLabel(time, formats_).text, kMiddle, 24, style(kSmall, kGreen));
  bitmap_.centredText(weekdayName(time), kMiddle, 7, style(kSmall, kBlue));
}

void Overlay::drawLargeTime(const LocalTime& time, Colour colour) {
  bitmap_.text(hourLabel(time, formats_).text, 15, 70, style(kLarge, colour));
  bitmap_.centredText(":", 53, 70, style(kLarge, colour));
  bitmap_.text(twoDigits(time.minute).text, 59, 70, style(kLarge, colour));
  bitmap_.text(halfOfDay(time, formats_), 15, 48, style(kSmall, colour));
  bitmap_.text(":", 70, 48, style(kSmall, colour));
  bitmap_.text(twoDigits(time.second).text, 80, 48, style(kSmall, colour));
}

void Overlay::drawWeather(const Readings& readings) {
  bitmap_.centredText(temperatureLabel(readings, formats_).text, kMiddle, 24, style(kSmall, kRed));
  bitmap_.centredText(humidityLabel(readings).text, kMiddle, 8, style(kSmall, kRed));
}

Colour Overlay::ink(Colour colour) const {
  return ink_ == Ink::Colours ? colour : ink_ == Ink::White ? kWhite : kBlack;
}

}  // namespace rdlink
