// Prints, as lines of JSON, what the player makes of the cases that twin.node.js also gives the
// app.
#include <iostream>

#include "../fuzz/two_files.h"
#include "../host/model/json.h"
#include "core/player/labels.h"
#include "core/player/typeface.h"

namespace {

using model::jsonField;

/** `items` each end in a comma. */
std::string enclosed(char opening, std::string items, char closing) {
  if (!items.empty()) items.pop_back();
  return opening + items + closing + ',';
}

std::string jsonObject(const std::string& fields) { return enclosed('{', fields, '}'); }
std::string jsonList(const std::string& items) { return enclosed('[', items, ']'); }
void print(const std::string& json) { puts(json.substr(0, json.size() - 1).c_str()); }

std::string screenField(const rdlink::Screen& screen, const std::string& file) {
  return "\"screen\":" +
         jsonObject(screen.pathSize
                        ? jsonField("path", file.substr(screen.pathOffset, screen.pathSize))
                        : jsonField("mode", screen.mode));
}

void printProgramme(const std::string& file) {
  TwoFiles volume;
  volume.programme = file;
  rdlink::Programme programme;
  rdlink::readProgramme(volume, programme);
  std::string playlist, hours, day;
  for (int i = 0; i < programme.itemCount; i++) {
    const rdlink::PlaylistItem& item = programme.items[i];
    playlist += jsonObject(screenField(item.screen, file) + jsonField("seconds", item.seconds));
  }
  for (int i = 0; i < programme.hoursCount; i++) {
    const rdlink::Hours& each = programme.hours[i];
    hours += jsonObject(jsonField("from", each.from) + jsonField("to", each.to) +
                        jsonField("brightness", each.brightness) +
                        (each.hasScreen ? screenField(each.screen, file) : ""));
  }
  for (int minute = 0; minute < rdlink::kMinutesPerDay; minute += 15) {
    const rdlink::Hours* applying = programme.hoursAt(minute);
    day += applying ? static_cast<char>('0' + (applying - programme.hours)) : '-';
  }
  const rdlink::Formats& chosen = programme.formats;
  const char* const orders[] = {"dmy", "mdy", "ymd"};
  const std::string formats =
      jsonField("clock", chosen.hasTwelveHours ? 12 : 24) +
      jsonField("date", orders[static_cast<int>(chosen.dateOrder)]) +
      jsonField("temperature", chosen.isFahrenheit ? "fahrenheit" : "celsius");
  print(jsonObject("\"playlist\":" + jsonList(playlist) + "\"hours\":" + jsonList(hours) +
                   "\"formats\":" + jsonObject(formats) + "\"playlistOn\":" +
                   (programme.isPlaylistOn ? "true," : "false,") + jsonField("day", day)));
}

void printGlyph(char letter) {
  std::string rows;
  for (const rdlink::Cell cell : {rdlink::Cell{10, 15}, {12, 18}, {16, 24}}) {
    const rdlink::Glyph glyph(letter, cell);
    for (int y = 0; y < cell.height; y++) rows += std::to_string(glyph.row(y)) + ',';
  }
  print(jsonList(rows));
}

/** `report` is a temperature, a space and a humidity. */
void printWeather(const std::string& report) {
  const std::string temperature = report.substr(0, report.find(' '));
  const rdlink::Readings readings = {"", "", 0, temperature.c_str(),
                                     &report[temperature.size() + 1]};
  rdlink::Formats formats;
  std::string text = rdlink::temperatureLabel(readings, formats).text;
  formats.isFahrenheit = true;
  text = text + ' ' + rdlink::temperatureLabel(readings, formats).text;
  print(jsonObject(jsonField("text", text + ' ' + rdlink::humidityLabel(readings).text)));
}

}  // namespace

/** Its argument is the kind of case. Each line of its input is one, in hexadecimal. */
int main(int, char** arguments) {
  const std::string kind = arguments[1];
  for (std::string line; std::getline(std::cin, line);) {
    std::string bytes;
    for (size_t i = 0; i < line.size(); i += 2) {
      bytes += static_cast<char>(std::stoi(line.substr(i, 2), nullptr, 16));
    }
    if (kind == "programme") printProgramme(bytes);
    if (kind == "glyph") printGlyph(bytes[0]);
    if (kind == "weather") printWeather(bytes);
  }
}
