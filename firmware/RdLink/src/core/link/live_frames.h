#pragma once

#include "../player/player.h"
#include "history.h"
#include "protocol.h"

namespace rdlink {

/** Unpacks a host's frames straight into the bitmap. See "Live frames" in docs/protocol.md. */
class LiveFrames {
 public:
  /** `player` is null where the firmware draws. */
  explicit LiveFrames(Player* player) : player_(player) {}

  Status show(Reader& arguments);
  void end();

 private:
  Player* player_;
  /** Its ring is the bitmap, in which each frame overwrites the one before. */
  History frames_;
};

}  // namespace rdlink
