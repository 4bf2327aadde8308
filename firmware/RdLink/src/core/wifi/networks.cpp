#include "networks.h"

#include "../bytes.h"
#include "../look/caption.h"
#include "credentials.h"

namespace rdlink {

constexpr uint32_t kRadioTimeoutMs = 20000;
constexpr uint32_t kCheckIntervalMs = 30000;
/** A join can halt the picture and close the access point, so each failure doubles the wait. */
constexpr uint8_t kMostDoublings = 4;
/** The access point gives the saved password to anyone, so a router's restart must not open it. */
constexpr uint32_t kAccessPointAfterMs = 300000;

void Networks::begin(bool keepsTrying) {
  keepsTrying_ = keepsTrying;
  home_ = loadCredentials(volume_);
  lastOnlineAt_ = board_.milliseconds();
  enter(State::Idle);
  const WifiStatus now = radio_.status();
  wantsAccessPoint_ = now.state == WifiState::AccessPoint;
  const bool isOpenNetwork = home_.name[0] && !home_.password[0];
  if (wantsAccessPoint_ && isOpenNetwork && radio_.firmwareFailsOpenNetworks()) {
    enter(State::JoinDue);
  } else if (wantsAccessPoint_ && strcmp(now.network, board_.product().name) != 0) {
    // The stock Pico firmware opens it under the saved network's name, or under none.
    radio_.openAccessPoint(board_.product().name);
  }
  showNetwork();
}

void Networks::update() {
  if (request_ != Request::None) return;
  if (state_ == State::Idle) watch();
  if (state_ == State::Searching) continueSearch();
  if (state_ == State::JoinDue) {
    radio_.startJoin(home_);
    enter(State::Joining);
  }
  if (state_ == State::Joining) continueJoiningHome();
  if (state_ == State::AccessPointDue) {
    wantsAccessPoint_ = true;
    radio_.openAccessPoint(board_.product().name);
    enter(State::Idle);
  }
  if (state_ == State::Idle) showNetwork();
}

WifiStatus Networks::status() {
  const bool isSettled = state_ == State::Idle || state_ == State::Searching;
  return isSettled ? radio_.status() : WifiStatus{WifiState::Joining, "", ""};
}

void Networks::stop() {
  if (request_ == Request::Scan) radio_.endScan();
  request_ = Request::None;
}

void Networks::startJoin(const Credentials& credentials) {
  stop();
  if (state_ == State::Searching) radio_.endScan();
  candidate_ = credentials;
  radio_.startJoin(candidate_);
  request_ = Request::Join;
  // This is for afterwards, unless the join succeeds.
  enter(home_.name[0] && !wantsAccessPoint_ ? State::JoinDue : State::AccessPointDue);
}

Status Networks::continueJoin(JoinOutcome& outcome) {
  if (!isJoinOver(outcome)) return Status::Busy;
  request_ = Request::None;
  if (outcome == JoinOutcome::Joined) {
    home_ = candidate_;
    stayOnline();
    showNetwork();
  }
  return Status::Ok;
}

void Networks::startScan() {
  stop();
  // A search that is under way serves the host instead.
  if (state_ != State::Searching) radio_.startScan();
  request_ = Request::Scan;
  enter(state_ == State::Searching ? State::Idle
        : state_ == State::Joining ? State::JoinDue
                                   : state_);
}

Status Networks::continueScan(int& count) {
  count = radio_.pollScan();
  if (count >= 0) return Status::Ok;
  return count == Radio::kScanRunning && elapsed() <= kRadioTimeoutMs ? Status::Busy : Status::Io;
}

void Networks::enter(State state) {
  state_ = state;
  enteredAt_ = board_.milliseconds();
}

void Networks::watch() {
  // Without the player, the radio is the firmware's own until it has fallen back.
  if (!keepsTrying_ && !wantsAccessPoint_) return;
  if (radio_.status().state == WifiState::Connected) return stayOnline();
  if (!keepsTrying_ || elapsed() < kCheckIntervalMs) return;
  enter(State::Idle);
  rereadHome();
  if (!home_.name[0] || radio_.hasVisitors()) return;
  if (!wantsAccessPoint_ && enteredAt_ - lastOnlineAt_ >= kAccessPointAfterMs) {
    enter(State::AccessPointDue);
  } else if (checksToSkip_ > 0) {
    checksToSkip_--;
  } else {
    radio_.startScan();
    enter(State::Searching);
  }
}

/** The display's own page may have changed the card's files. */
void Networks::rereadHome() {
  if (!volume_.isPresent()) return;
  const Credentials saved = loadCredentials(volume_);
  if (strcmp(saved.name, home_.name) != 0 || strcmp(saved.password, home_.password) != 0) {
    failedJoins_ = checksToSkip_ = 0;
  }
  home_ = saved;
}

/** A scan disturbs neither the picture nor the access point, so it comes before a join. */
void Networks::continueSearch() {
  int count = 0;
  const Status scan = continueScan(count);
  if (scan == Status::Busy) return;
  bool isWorthTrying = scan != Status::Ok;
  for (int i = 0; i < count; i++) {
    const Network found = network(i);
    const bool isHidden = !found.name[0];
    isWorthTrying = isWorthTrying || isHidden || strcmp(found.name, home_.name) == 0;
  }
  radio_.endScan();
  enter(isWorthTrying && !radio_.hasVisitors() ? State::JoinDue : State::Idle);
}

void Networks::continueJoiningHome() {
  // The ESP32's access point stays open during a join, and success would shut it.
  if (radio_.hasVisitors() && wantsAccessPoint_) return enter(State::AccessPointDue);
  JoinOutcome outcome = JoinOutcome::Unknown;
  if (!isJoinOver(outcome)) return;
  if (outcome == JoinOutcome::Joined) return stayOnline();
  if (failedJoins_ < kMostDoublings) failedJoins_++;
  checksToSkip_ = static_cast<uint8_t>((1 << failedJoins_) - 1);
  enter(wantsAccessPoint_ || !keepsTrying_ ? State::AccessPointDue : State::Idle);
}

bool Networks::isJoinOver(JoinOutcome& outcome) {
  return radio_.pollJoin(outcome) || elapsed() > kRadioTimeoutMs;
}

void Networks::stayOnline() {
  radio_.stayOnline();
  wantsAccessPoint_ = false;
  failedJoins_ = checksToSkip_ = 0;
  enter(State::Idle);
  lastOnlineAt_ = enteredAt_;
}

void Networks::showNetwork() {
  const WifiStatus now = radio_.status();
  Caption caption;
  makeCaption(now.network, caption);
  // Mode 0 takes the address apart at its three dots, unchecked.
  sketch_.showNetwork(caption, now.address[0] ? now.address : "0.0.0.0");
}

}  // namespace rdlink
