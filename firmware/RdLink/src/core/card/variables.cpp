#include "variables.h"

#include "small_files.h"

namespace rdlink {
namespace {

/** What the stock firmware uses where the card names no zone. */
constexpr char kCentralEurope[] = "CET-1CEST,M3.5.0,M10.5.0/3";

bool reloadTimeZone(Volume& volume, Board& board) {
  char rule[128];
  if (!readText(volume, "/variables/timeZone.txt", rule, sizeof rule)) return false;
  board.setTimeZone(rule[0] ? rule : kCentralEurope);
  return true;
}

bool reloadWeather(Volume& volume, Sketch& sketch) {
  char apiKey[128];
  char location[384];
  char country[128];
  const bool isRead = readText(volume, "/variables/apiKey.txt", apiKey, sizeof apiKey) &&
                      readText(volume, "/variables/location.txt", location, sizeof location) &&
                      readText(volume, "/variables/country.txt", country, sizeof country);
  if (isRead) sketch.setWeather(apiKey, location, country);
  return isRead;
}

}  // namespace

Status reloadVariables(Volume& volume, Board& board, Sketch& sketch) {
  if (!volume.isPresent()) return Status::NoCard;
  const bool hasTimeZone = reloadTimeZone(volume, board);
  const bool hasWeather = reloadWeather(volume, sketch);
  return hasTimeZone && hasWeather ? Status::Ok : Status::Io;
}

}  // namespace rdlink
