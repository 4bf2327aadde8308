// The time, the date and the weather as text, in the owner's formats.
#pragma once

#include "../bytes.h"
#include "disc.h"
#include "programme.h"

namespace rdlink {

struct Label {
  char text[16];
};

Label twoDigits(int number);
/** Two letters wide. With twelve hours, a space stands for the leading zero. */
Label hourLabel(const LocalTime& time, const Formats& formats);
/** "AM" or "PM", and empty with 24 hours. */
const char* halfOfDay(const LocalTime& time, const Formats& formats);
Label dateLabel(const LocalTime& time, const Formats& formats);
const char* weekdayName(const LocalTime& time);
/** These two have dashes for a number where the firmware has no weather. */
Label temperatureLabel(const Readings& readings, const Formats& formats);
Label humidityLabel(const Readings& readings);

}  // namespace rdlink
