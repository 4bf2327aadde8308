// The playlist, hours and formats of /variables/player.txt. See docs/guide/player.md.
#pragma once

#include "../platform/volume.h"

namespace rdlink {

constexpr char kPlayerFile[] = "/variables/player.txt";
constexpr uint32_t kMaxPlayerFile = 8192;
constexpr size_t kMaxItems = 50;
constexpr size_t kMaxHours = 8;
constexpr int kMinutesPerDay = 24 * 60;

/** A mode, or a picture. Paths would fill the RAM, so it holds only their place in the file. */
struct Screen {
  /** 0 for a mode. */
  uint16_t pathSize;
  union {
    uint16_t pathOffset;
    uint16_t mode;
  };
};

struct PlaylistItem {
  Screen screen;
  uint32_t seconds;
};

struct Hours {
  /** Minutes after midnight. `to` is the first that is not part of them. */
  uint16_t from, to;
  /** 0 is dark. */
  uint8_t brightness;
  bool hasScreen;
  Screen screen;
};

enum class DateOrder : uint8_t { DayFirst, MonthFirst, YearFirst };

struct Formats {
  bool hasTwelveHours = false;
  DateOrder dateOrder = DateOrder::DayFirst;
  bool isFahrenheit = false;
};

struct Programme {
  PlaylistItem items[kMaxItems];
  Hours hours[kMaxHours];
  uint8_t itemCount = 0;
  uint8_t hoursCount = 0;
  bool isPlaylistOn = true;
  Formats formats;

  bool hasPlaylist() const { return isPlaylistOn && itemCount > 0; }

  /** Null where none apply. Of overlapping ones: those that began last, shortest, first. */
  const Hours* hoursAt(int minute) const;
};

/**
 * Skips each line that it does not understand, and the whole of a file that is too large or of
 * another version. False where the card failed.
 */
bool readProgramme(Volume& volume, Programme& programme);

}  // namespace rdlink
