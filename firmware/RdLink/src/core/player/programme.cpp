// The app's src/player/lines.ts must read every line alike.
#include "programme.h"

#include "../link/protocol.h"
#include "../look/stock_pictures.h"
#include "words.h"

namespace rdlink {
namespace {

constexpr uint32_t kPlayerFileVersion = 1;
constexpr uint32_t kMaxItemSeconds = 86400;

/** Takes the rest of the line. */
bool readScreen(Words& words, Screen& screen) {
  uint32_t mode = 0;
  if (words.accept("mode")) {
    screen.pathSize = 0;
    if (!words.number(kImageMode, mode)) return false;
    screen.mode = static_cast<uint16_t>(mode);
    return words.isAtEnd();
  }
  screen.pathOffset = static_cast<uint16_t>(words.offset());
  screen.pathSize = static_cast<uint16_t>(words.left());
  return words.startsWith('/') && words.left() <= kMaxPath;
}

void readItem(Words& words, Programme& programme) {
  PlaylistItem item;
  const bool isValid = words.number(kMaxItemSeconds, item.seconds) && item.seconds > 0 &&
                       readScreen(words, item.screen);
  if (isValid && programme.itemCount < kMaxItems) programme.items[programme.itemCount++] = item;
}

void readHours(Words& words, Programme& programme) {
  Hours hours = {};
  uint32_t brightness = 0;
  if (!words.time(hours.from) || !words.time(hours.to) || hours.from == hours.to) return;
  if (!words.accept("dark") && !words.number(100, brightness)) return;
  hours.brightness = static_cast<uint8_t>(brightness);
  hours.hasScreen = !words.isAtEnd();
  if (hours.hasScreen && !readScreen(words, hours.screen)) return;
  if (programme.hoursCount < kMaxHours) programme.hours[programme.hoursCount++] = hours;
}

void readStatement(Words& words, Programme& programme) {
  Formats& formats = programme.formats;
  if (words.accept("play")) return readItem(words, programme);
  if (words.accept("hours")) return readHours(words, programme);
  if (words.are("clock", "12")) formats.hasTwelveHours = true;
  if (words.are("clock", "24")) formats.hasTwelveHours = false;
  if (words.are("date", "dmy")) formats.dateOrder = DateOrder::DayFirst;
  if (words.are("date", "mdy")) formats.dateOrder = DateOrder::MonthFirst;
  if (words.are("date", "ymd")) formats.dateOrder = DateOrder::YearFirst;
  if (words.are("temperature", "celsius")) formats.isFahrenheit = false;
  if (words.are("temperature", "fahrenheit")) formats.isFahrenheit = true;
  if (words.are("playlist", "on")) programme.isPlaylistOn = true;
  if (words.are("playlist", "off")) programme.isPlaylistOn = false;
}

bool statesOurVersion(Words words) {
  uint32_t version = 0;
  return words.accept("rd-player") && words.number(kPlayerFileVersion, version) && version > 0;
}

int minutesSince(int start, int minute) {
  return (minute - start + kMinutesPerDay) % kMinutesPerDay;
}

}  // namespace

const Hours* Programme::hoursAt(int minute) const {
  const Hours* best = nullptr;
  int bestRank = 0;
  for (const Hours* each = hours; each < hours + hoursCount; each++) {
    const int age = minutesSince(each->from, minute);
    const int length = minutesSince(each->from, each->to);
    const int rank = age * kMinutesPerDay + length;
    if (age >= length || (best && rank >= bestRank)) continue;
    best = each;
    bestRank = rank;
  }
  return best;
}

bool readProgramme(Volume& volume, Programme& programme) {
  programme.itemCount = programme.hoursCount = 0;
  programme.isPlaylistOn = true;
  programme.formats = Formats();
  const uint32_t size = volume.stat(kPlayerFile).size;
  if (size > kMaxPlayerFile) return true;

  LineReader lines(volume, kPlayerFile, size);
  Words words;
  if (lines.next(words) && statesOurVersion(words)) {
    while (lines.next(words)) readStatement(words, programme);
  }
  return !lines.hasFailed();
}

}  // namespace rdlink
