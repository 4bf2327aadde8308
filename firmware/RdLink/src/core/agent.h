#pragma once

#include "link/framing.h"
#include "wifi/improv.h"
#include "link/session.h"

namespace rdlink {

/** The whole portable core. It allocates nothing, so its size is all the memory that it keeps. */
class Agent {
 public:
  /** Where there is a player, it is the `sketch` as well. */
  Agent(Board& board, Volume& volume, Radio& radio, Sketch& sketch, Player* player);

  /** Returns at once unless a host is talking, or the player has a frame to draw. */
  void poll();

 private:
  void start();
  void serve();
  bool receive();
  bool work();
  void restart();

  Board& board_;
  Volume& volume_;
  Sketch& sketch_;
  Player* player_;
  Output output_;
  Journal journal_;
  SavedLook look_;
  Networks networks_;
  Controls controls_;
  Commands commands_;
  Session session_;
  Improv improv_;
  FrameDecoder frames_;
  ImprovDecoder improvPackets_;
  bool isStarted_ = false;
  uint32_t lastUpkeepAt_ = 0;
};

}  // namespace rdlink
