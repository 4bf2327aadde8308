#pragma once

#include "../bytes.h"
#include "../player/player.h"
#include "../wifi/networks.h"
#include "saved_look.h"

namespace rdlink {

/** The commands that concern the display rather than its card. */
class Controls {
 public:
  /** `player` is null where the firmware draws. */
  Controls(Board& board, Volume& volume, Sketch& sketch, Networks& networks, SavedLook& look,
           Player* player)
      : board_(board),
        volume_(volume),
        sketch_(sketch),
        networks_(networks),
        look_(look),
        player_(player) {}

  Status hello(Reader& arguments, Writer& results);
  Status status(Writer& results);
  Status setMode(Reader& arguments);
  Status setBrightness(Reader& arguments);
  Status setClock(Reader& arguments);
  Status reload();
  Status startScan();
  Status continueScan(Writer& results);
  Status startJoin(Reader& arguments);
  Status continueJoin(Writer& results);
  void stopRadio() { networks_.stop(); }

  /** Only sets `wantsRestart`, so that the reply is sent before the restart. */
  Status restart();
  bool wantsRestart() const { return wantsRestart_; }

 private:
  Board& board_;
  Volume& volume_;
  Sketch& sketch_;
  Networks& networks_;
  SavedLook& look_;
  Player* player_;
  bool wantsRestart_ = false;
};

}  // namespace rdlink
