#pragma once

#include "../platform.h"
#include "../link/protocol.h"

namespace rdlink {

/**
 * Scans, and tries networks. After a failed try it returns to where it was: its home network, or
 * its own access point.
 */
class Networks {
 public:
  Networks(Board& board, Radio& radio, Sketch& sketch)
      : board_(board), radio_(radio), sketch_(sketch) {}

  /** `saved` is what the firmware tried at its start. */
  void begin(const Credentials& saved);
  /** From its access point, it will look for its home network now and then. */
  void keepTryingHome() { keepsTrying_ = true; }
  /** Call it between requests: on the Pico, starting a join can block. */
  void update();
  WifiStatus status();
  /** Ends a scan, or gives up a join. */
  void stop();

  void startJoin(const Credentials& credentials);
  /** `Busy` until `outcome` is known. */
  Status continueJoin(JoinOutcome& outcome);
  /** What the last successful join used, or else what the firmware tried at its start. */
  const Credentials& home() const { return home_; }

  void startScan();
  /** `Busy` until `count` networks can be read. They last until `stop`. */
  Status continueScan(int& count);
  Network network(int index) { return radio_.scanResult(index); }

 private:
  /** A host asks for `Scan` and `Join`. `LookForHome` and `Return` run by themselves. */
  enum class Task : uint8_t { None, Scan, Join, LookForHome, Return };

  void start(Task task);
  uint32_t elapsed() { return board_.milliseconds() - startedAt_; }
  bool hasTimedOut();
  void goBack();
  void startReturn();
  void continueReturn();
  bool isRetryDue();
  void continueLooking();
  void settleAtHome();
  void showNetwork();

  Board& board_;
  Radio& radio_;
  Sketch& sketch_;
  Task task_ = Task::None;
  /** Of the present task, or else of the last one. */
  uint32_t startedAt_ = 0;
  /** Whether a join has taken the radio from where it belongs. */
  bool isAway_ = false;
  bool belongsAtAccessPoint_ = false;
  bool keepsTrying_ = false;
  uint8_t failedReturns_ = 0;
  Credentials candidate_ = {"", ""};
  Credentials home_ = {"", ""};
};

}  // namespace rdlink
