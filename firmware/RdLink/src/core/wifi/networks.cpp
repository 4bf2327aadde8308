#include "networks.h"

#include "../bytes.h"
#include "../look/caption.h"

namespace rdlink {

constexpr uint32_t kRadioTimeoutMs = 20000;
constexpr uint32_t kRetryIntervalMs = 30000;
/** A join can halt the picture and close the access point, so each failure doubles the wait. */
constexpr uint8_t kMostDoublings = 5;

void Networks::begin(const Credentials& saved) {
  const WifiStatus now = radio_.status();
  home_ = saved;
  startedAt_ = board_.milliseconds();
  if (now.state == WifiState::AccessPoint) {
    const bool isOpenNetwork = saved.name[0] && !saved.password[0];
    isAway_ = isOpenNetwork && radio_.firmwareFailsOpenNetworks();
    belongsAtAccessPoint_ = !isAway_;
    // The stock Pico firmware opens it under the saved network's name, or under none.
    const char* name = board_.product().name;
    if (belongsAtAccessPoint_ && strcmp(now.network, name) != 0) radio_.openAccessPoint(name);
  }
  showNetwork();
}

void Networks::update() {
  if (task_ == Task::LookForHome) continueLooking();
  if (task_ == Task::Return) continueReturn();
  if (task_ != Task::None) return;
  if (isAway_) {
    goBack();
  } else if (isRetryDue()) {
    radio_.startScan();
    start(Task::LookForHome);
  }
  showNetwork();
}

WifiStatus Networks::status() {
  return isAway_ ? WifiStatus{WifiState::Joining, "", ""} : radio_.status();
}

void Networks::stop() {
  if (task_ == Task::Scan || task_ == Task::LookForHome) radio_.endScan();
  task_ = Task::None;
}

void Networks::startJoin(const Credentials& credentials) {
  stop();
  candidate_ = credentials;
  isAway_ = true;
  radio_.startJoin(candidate_);
  start(Task::Join);
}

Status Networks::continueJoin(JoinOutcome& outcome) {
  if (!radio_.pollJoin(outcome) && !hasTimedOut()) return Status::Busy;
  task_ = Task::None;
  if (outcome == JoinOutcome::Joined) {
    home_ = candidate_;
    settleAtHome();
  }
  return Status::Ok;
}

void Networks::startScan() {
  stop();
  radio_.startScan();
  start(Task::Scan);
}

Status Networks::continueScan(int& count) {
  count = radio_.pollScan();
  if (count >= 0) return Status::Ok;
  return count == Radio::kScanRunning && !hasTimedOut() ? Status::Busy : Status::Io;
}

void Networks::start(Task task) {
  task_ = task;
  startedAt_ = board_.milliseconds();
}

bool Networks::hasTimedOut() { return elapsed() > kRadioTimeoutMs; }

void Networks::goBack() {
  if (home_.name[0] && !belongsAtAccessPoint_) return startReturn();
  radio_.openAccessPoint(board_.product().name);
  isAway_ = false;
}

void Networks::startReturn() {
  isAway_ = true;
  radio_.startJoin(home_);
  start(Task::Return);
}

void Networks::continueReturn() {
  // The ESP32's access point stays open during a join, and success would close it.
  const bool isVisited = belongsAtAccessPoint_ && radio_.hasVisitors();
  JoinOutcome outcome = JoinOutcome::Unknown;
  if (!isVisited && !radio_.pollJoin(outcome) && !hasTimedOut()) return;
  start(Task::None);
  if (outcome == JoinOutcome::Joined) return settleAtHome();
  belongsAtAccessPoint_ = true;
  if (failedReturns_ < kMostDoublings) failedReturns_++;
}

bool Networks::isRetryDue() {
  if (!keepsTrying_ || !belongsAtAccessPoint_ || !home_.name[0]) return false;
  if (elapsed() < kRetryIntervalMs << failedReturns_) return false;
  startedAt_ = board_.milliseconds();
  return !radio_.hasVisitors();
}

/** A scan disturbs neither the picture nor the access point, so it comes before a join. */
void Networks::continueLooking() {
  int count = 0;
  if (continueScan(count) == Status::Busy) return;
  bool mayBeThere = false;
  for (int i = 0; i < count; i++) {
    const Network found = network(i);
    const bool isHidden = !found.name[0];
    mayBeThere = mayBeThere || isHidden || strcmp(found.name, home_.name) == 0;
  }
  stop();
  if (mayBeThere && !radio_.hasVisitors()) startReturn();
}

void Networks::settleAtHome() {
  isAway_ = belongsAtAccessPoint_ = false;
  failedReturns_ = 0;
  showNetwork();
}

void Networks::showNetwork() {
  const WifiStatus now = radio_.status();
  Caption caption;
  makeCaption(now.network, caption);
  // Mode 0 takes the address apart at its three dots, unchecked.
  sketch_.showNetwork(caption, now.address[0] ? now.address : "0.0.0.0");
}

}  // namespace rdlink
