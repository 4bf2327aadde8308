#pragma once

#include "../link/protocol.h"
#include "../platform.h"

namespace rdlink {

/**
 * Keeps the display on its network, and scans or joins for a host. After a host's join has failed,
 * the display returns to the network that it had, or else to its access point.
 *
 * With `keepsTrying` there is one more rule. Whenever the display is offline and nobody is on its
 * access point, it looks for the network that the card names, and tries it.
 */
class Networks {
 public:
  Networks(Board& board, Radio& radio, Volume& volume, Sketch& sketch)
      : board_(board), radio_(radio), volume_(volume), sketch_(sketch) {}

  void begin(bool keepsTrying);
  /** Call it between requests: on the Pico, starting a join can block. */
  void update();
  WifiStatus status();
  /** Ends a host's scan, or gives up its join. */
  void stop();

  void startJoin(const Credentials& credentials);
  /** `Busy` until `outcome` is known. */
  Status continueJoin(JoinOutcome& outcome);
  /** The network to return to. After a successful join, it is that one. */
  const Credentials& home() const { return home_; }

  void startScan();
  /** `Busy` until `count` networks can be read. They last until `stop`. */
  Status continueScan(int& count);
  Network network(int index) { return radio_.scanResult(index); }

 private:
  /**
   * What the display does by itself. A host's request suspends it.
   *
   *   Idle ──offline──► Searching ──found──► JoinDue ──► Joining ──failed──► AccessPointDue
   *    ▲                    │                               │                      │
   *    └─────not found──────┴────────────joined─────────────┴──────────────────────┘
   */
  enum class State : uint8_t { Idle, Searching, JoinDue, Joining, AccessPointDue };
  enum class Request : uint8_t { None, Scan, Join };

  void enter(State state);
  uint32_t elapsed() { return board_.milliseconds() - enteredAt_; }
  void watch();
  void rereadHome();
  void continueSearch();
  void continueJoiningHome();
  bool isJoinOver(JoinOutcome& outcome);
  void stayOnline();
  void showNetwork();

  Board& board_;
  Radio& radio_;
  Volume& volume_;
  Sketch& sketch_;
  State state_ = State::Idle;
  Request request_ = Request::None;
  bool keepsTrying_ = false;
  /** Whether the access point is to be open until the display is online. */
  bool wantsAccessPoint_ = false;
  uint8_t failedJoins_ = 0;
  uint8_t checksToSkip_ = 0;
  /** When the present state or request began. */
  uint32_t enteredAt_ = 0;
  uint32_t lastOnlineAt_ = 0;
  Credentials candidate_ = {"", ""};
  Credentials home_ = {"", ""};
};

}  // namespace rdlink
