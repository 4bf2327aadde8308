#pragma once

#include "link/framing.h"
#include "link/session.h"
#include "link/turn.h"
#include "remote/listener.h"
#include "wifi/improv.h"

namespace rdlink {

/** The whole portable core. It borrows memory only for an upload and for callers. */
class Agent {
 public:
  /** Where there is a player, it is the `sketch` as well. */
  Agent(Board& board, Volume& volume, Radio& radio, Listener& listener, Sketch& sketch,
        Player* player);

  /** Returns at once unless a host is talking, or the player has a frame to draw. */
  void poll();

 private:
  void start();
  void serve();
  bool receiveFromCable();
  bool receiveFromNetwork();
  void followClient();
  bool work();
  void restart();

  Board& board_;
  Volume& volume_;
  Listener& listener_;
  Sketch& sketch_;
  Player* player_;
  UsbOutput output_;
  Journal journal_;
  SavedLook look_;
  Networks networks_;
  Controls controls_;
  Commands commands_;
  Session session_;
  Improv improv_;
  FrameDecoder frames_;
  ImprovDecoder improvPackets_;
  Turn turn_;
  bool isStarted_ = false;
  uint32_t lastUpkeepAt_ = 0;
};

}  // namespace rdlink
