#pragma once

#include "../card/journal.h"
#include "../platform.h"

namespace rdlink {

/** Why the display started in mode 0, and not in its saved mode. */
enum class SafeStart : uint8_t { No = 0, Crashed = 1, UnsafePicture = 2 };

/** Keeps mode and brightness across restarts. */
class SavedLook {
 public:
  SavedLook(Sketch& sketch, Volume& volume, Journal& journal)
      : sketch_(sketch), volume_(volume), journal_(journal) {}

  /** `stockDraws` is false where the player does, which no picture can crash. */
  void restore(bool hasCrashed, bool stockDraws);
  Status setMode(int mode);
  Status setBrightness(int brightness);
  /** Saves changes made on the display's own web page, once they have stopped changing. */
  void watch(uint32_t now);

  /** It lasts until the owner chooses a mode. The card keeps the saved one meanwhile. */
  SafeStart safeStart() const { return safeStart_; }
  int savedMode() const { return safeStart_ == SafeStart::No ? seen_.mode : withheldMode_; }
  /** Shows the saved mode after all. */
  void endSafeStart();

 private:
  Status set(Look look);
  Status save();

  Sketch& sketch_;
  Volume& volume_;
  Journal& journal_;
  bool isNewerOnCard_ = false;
  SafeStart safeStart_ = SafeStart::No;
  int withheldMode_ = 0;
  Look seen_ = {0, 0};
  uint32_t seenAt_ = 0;
  bool isUnsaved_ = false;
};

}  // namespace rdlink
