#pragma once

#include "../digest.h"
#include "disc.h"
#include "picture.h"
#include "programme.h"

namespace rdlink {

/** Finds the screen that the programme asks for. The app's src/player/moment.ts is its twin. */
class Schedule {
 public:
  Schedule(Volume& volume, Picture& picture) : volume_(volume), picture_(picture) {}

  const Programme& programme() const { return programme_; }
  /** Those that apply, or null. */
  const Hours* hours() const { return hours_; }
  /** Whether the programme names a screen for this time of day, be it missing or not. */
  bool namesScreen() const { return (hours_ && hours_->hasScreen) || programme_.hasPlaylist(); }

  /** Reads the file again if it has changed, and says whether it had. */
  bool reload();
  /** True at a boundary: where other hours apply than before, or none. */
  bool moveTo(const LocalTime& time);

  /** Null where it has none that can show. If it is a picture, that is open. */
  const Screen* chooseScreen(uint32_t now);
  /** Another screen is showing, so the playlist will start from its beginning. */
  void stopPlaylist() { isPlaying_ = false; }

  bool isPlaying() const { return isPlaying_; }
  /** These two concern the playlist's item. */
  uint32_t itemStartedAt() const { return itemStartedAt_; }
  bool isItemOver(uint32_t now) const;

 private:
  bool open(const Screen& screen);
  bool advancePlaylist(uint32_t now);

  Volume& volume_;
  Picture& picture_;
  Programme programme_;
  Fingerprint file_ = {0, 0};
  const Hours* hours_ = nullptr;
  bool isPlaying_ = false;
  uint8_t item_ = 0;
  uint32_t itemStartedAt_ = 0;
};

}  // namespace rdlink
