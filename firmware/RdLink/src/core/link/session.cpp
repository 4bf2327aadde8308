#include "session.h"

#include "framing.h"

namespace rdlink {

constexpr uint32_t kBusyIntervalMs = 250;
/** On a card of 250 KB/s, to put a file in place, and to begin one. */
constexpr uint32_t kInstallMs = 70;
constexpr uint32_t kBeginMs = 30;

void Session::receive(Reader message) {
  const uint32_t session = message.u32();
  const uint32_t id = message.u32();
  const Command command = static_cast<Command>(message.u8());

  if (session == 0 || (session != session_ && command != Command::Hello)) {
    return send(session, id, Status::NoSession, nullptr, 0);
  }
  if (session == session_ && id <= id_) {
    if (id == id_) reply();
    return;
  }

  if (session != session_) startOver(wire_);
  abandon();
  session_ = session;
  id_ = id;
  command_ = command;
  silentSince_ = board_.milliseconds();
  results_ = Writer(buffer_, sizeof buffer_);
  status_ = needsCable() ? Status::NeedsCable
                         : blameMissingCard(commands_.start(command, message, results_));
  if (status_ != Status::Busy) reply();
}

bool Session::step() {
  // While the disc spins, idle time is the picture's.
  if (status_ != Status::Busy) return commands_.useIdleTime(wire_ == Wire::Cable);
  status_ = blameMissingCard(commands_.step(results_));
  const bool isDone = status_ != Status::Busy;
  if (isDone || board_.milliseconds() - silentSince_ >= kBusyIntervalMs) reply();
  return isDone || !commands_.isWaitingForRadio();
}

void Session::abandon() {
  if (status_ != Status::Busy) return;
  commands_.abandon();
  status_ = Status::Io;
}

void Session::startOver(Wire wire) {
  abandon();
  commands_.endSession();
  session_ = 0;
  wire_ = wire;
}

uint32_t Session::nextStepMs() const {
  if (status_ != Status::Busy) {
    return command_ == Command::Write || command_ == Command::Show ? 0 : kBeginMs;
  }
  const Progress progress = commands_.progress();
  return command_ == Command::Commit && progress.done == progress.total ? kInstallMs : 0;
}

/** These would cut off the client that asks, or let one key give away the next. */
bool Session::needsCable() const {
  return wire_ == Wire::Network &&
         (command_ == Command::Scan || command_ == Command::Join || command_ == Command::Pair);
}

/** To the cores, a card that was pulled or has died only seems empty, full or faulty. */
Status Session::blameMissingCard(Status status) {
  const bool isSuspect =
      status == Status::NotFound || status == Status::Full || status == Status::Io;
  return isSuspect && command_ >= Command::Stat && !volume_.isPresent() ? Status::NoCard : status;
}

void Session::reply() {
  silentSince_ = board_.milliseconds();
  if (status_ != Status::Busy) {
    return send(session_, id_, status_, buffer_, status_ == Status::Ok ? results_.size() : 0);
  }
  uint8_t bytes[8];
  Writer progress(bytes, sizeof bytes);
  progress.u32(commands_.progress().done);
  progress.u32(commands_.progress().total);
  send(session_, id_, status_, bytes, sizeof bytes);
}

void Session::send(uint32_t session, uint32_t id, Status status, const uint8_t* results,
                   size_t size) {
  uint8_t bytes[kHeaderSize];
  Writer header(bytes, sizeof bytes);
  header.u32(session);
  header.u32(id);
  header.u8(static_cast<uint8_t>(status));

  FrameEncoder frame(wire_ == Wire::Cable ? cable_ : network_);
  frame.add(bytes, sizeof bytes);
  frame.add(results, size);
  frame.finish();
}

}  // namespace rdlink
