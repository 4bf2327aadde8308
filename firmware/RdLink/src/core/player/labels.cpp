#include "labels.h"

#include "typeface.h"

namespace rdlink {
namespace {

bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

/** Reads a number such as "-3.5", with at most three digits before its point. */
bool readTenths(const char* text, int& tenths) {
  const bool isNegative = *text == '-';
  if (isNegative) text++;
  int digits = 0;
  for (tenths = 0; isDigit(*text) && digits < 3; digits++) tenths = (tenths + *text++ - '0') * 10;
  if (text[0] == '.' && isDigit(text[1])) tenths += text[1] - '0';
  if (isNegative) tenths = -tenths;
  return digits > 0 && !isDigit(*text);
}

/** After a failed request the firmware has "0.0" degrees, and "null" for the humidity. */
bool hasWeatherReport(const Readings& readings) {
  int tenths = 0;
  return readTenths(readings.humidity, tenths);
}

Label joinLabels(const Label& first, const Label& second, const Label& third, const char* between) {
  Label label = first;
  appendText(label.text, between);
  appendText(label.text, second.text);
  appendText(label.text, between);
  appendText(label.text, third.text);
  return label;
}

}  // namespace

Label twoDigits(int number) {
  Label label = {""};
  if (number < 10) appendText(label.text, "0");
  appendNumber(label.text, static_cast<uint32_t>(number));
  return label;
}

Label hourLabel(const LocalTime& time, const Formats& formats) {
  if (!formats.hasTwelveHours) return twoDigits(time.hour);
  Label label = twoDigits((time.hour + 11) % 12 + 1);
  if (label.text[0] == '0') label.text[0] = ' ';
  return label;
}

const char* halfOfDay(const LocalTime& time, const Formats& formats) {
  if (!formats.hasTwelveHours) return "";
  return time.hour < 12 ? "AM" : "PM";
}

Label dateLabel(const LocalTime& time, const Formats& formats) {
  const Label year = twoDigits(time.year), month = twoDigits(time.month), day = twoDigits(time.day);
  if (formats.dateOrder == DateOrder::MonthFirst) return joinLabels(month, day, year, "/");
  if (formats.dateOrder == DateOrder::YearFirst) return joinLabels(year, month, day, "-");
  return joinLabels(day, month, year, ".");
}

const char* weekdayName(const LocalTime& time) {
  static const char kNames[][4] = {"SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"};
  return kNames[static_cast<unsigned>(time.weekday) % 7];
}

Label temperatureLabel(const Readings& readings, const Formats& formats) {
  Label label = {"--"};
  int tenths = 0;
  if (hasWeatherReport(readings) && readTenths(readings.temperature, tenths)) {
    if (formats.isFahrenheit) tenths = (tenths * 18 + (tenths < 0 ? -5 : 5)) / 10 + 320;
    const uint32_t size = static_cast<uint32_t>(tenths < 0 ? -tenths : tenths);
    copyText(label.text, tenths < 0 ? "-" : "");
    appendNumber(label.text, size / 10);
    appendText(label.text, ".");
    appendNumber(label.text, size % 10);
  }
  appendText(label.text, kDegreeSign);
  appendText(label.text, formats.isFahrenheit ? "F" : "C");
  return label;
}

Label humidityLabel(const Readings& readings) {
  Label label = {"--"};
  if (hasWeatherReport(readings)) copyText(label.text, readings.humidity);
  appendText(label.text, "%");
  return label;
}

}  // namespace rdlink
