#include "agent.h"

#include "card/variables.h"
#include "wifi/credentials.h"

namespace rdlink {

constexpr uint32_t kUpkeepIntervalMs = 100;
constexpr uint32_t kLastReplyMs = 100;

Agent::Agent(Board& board, Volume& volume, Radio& radio, Listener& listener, Sketch& sketch,
             Player* player)
    : board_(board),
      volume_(volume),
      listener_(listener),
      sketch_(sketch),
      player_(player),
      output_(board),
      journal_(volume),
      look_(sketch, volume, journal_),
      networks_(board, radio, volume, sketch),
      controls_(board, volume, sketch, networks_, look_, player),
      commands_(board, controls_, sketch, volume, journal_, listener.pairing(), player),
      session_(board, volume, output_, listener, commands_),
      improv_(board, output_, networks_, volume, journal_),
      frames_(board) {}

void Agent::poll() {
  sketch_.beforePoll();
  if (!isStarted_) start();
  if (player_) player_->update();
  serve();
  listener_.update();
  followClient();
  const uint32_t now = board_.milliseconds();
  if (now - lastUpkeepAt_ >= kUpkeepIntervalMs) {
    lastUpkeepAt_ = now;
    look_.watch(now);
    networks_.update();
  }
  if (player_) player_->draw();
  // The firmware shares the card's five file handles, and the heap.
  volume_.release();
  frames_.rest();
  if (controls_.wantsRestart()) restart();
  sketch_.afterPoll();
}

void Agent::start() {
  isStarted_ = true;
  // setup() has read the settings already, when one of them was missing or old.
  const bool hasRestoredFile = journal_.recover(kVariablesFolder);
  if (finishSavingCredentials(volume_, journal_) || hasRestoredFile) restart();
  listener_.pairing().load();
  if (player_) player_->start();
  look_.restore(board_.hasCrashed(), /* stockDraws= */ !player_);
  if (player_ && look_.safeStart() != SafeStart::No) player_->suspend();
  networks_.begin(player_ != nullptr);
}

void Agent::serve() {
  turn_.begin(board_.milliseconds());
  for (;;) {
    // Input comes first, because it may cancel the work.
    const bool hasWorked = receiveFromCable() || receiveFromNetwork() || work();
    turn_.noteStep(board_.milliseconds(), hasWorked);
    if (hasWorked && player_) player_->frameRate().interrupt();
    const bool isSpinning = session_.wire() == Session::Wire::Network;
    if (!turn_.hasTimeLeft(isSpinning, session_.nextStepMs()) || controls_.wantsRestart()) return;
    if (hasWorked) continue;
    // A lone request, such as the app's for the status, must not delay a frame.
    if (!turn_.isWorthWaiting() || (isSpinning && !session_.isTransferring())) return;
    board_.pause();
  }
}

bool Agent::receiveFromCable() {
  uint8_t bytes[64];
  const size_t size = board_.receive(bytes, sizeof bytes);
  if (size == 0) return false;
  listener_.yieldToCable();
  followClient();
  if (session_.wire() != Session::Wire::Cable) session_.startOver(Session::Wire::Cable);
  const uint32_t now = board_.milliseconds();
  // The two protocols share the radio, and the one that spoke last has it.
  for (size_t i = 0; i < size; i++) {
    if (frames_.accept(bytes[i])) {
      improv_.abandon();
      session_.receive(frames_.message());
    }
    if (improvPackets_.accept(bytes[i], now)) {
      session_.abandon();
      improv_.receive(improvPackets_.request());
    }
  }
  return true;
}

/** Takes one request at most, so that its reply is on its way before the next is begun. */
bool Agent::receiveFromNetwork() {
  Caller* client = listener_.client();
  if (!client || !client->isReady()) return false;
  Reader& bytes = client->unread();
  if (bytes.left() == 0) return client->receive();
  while (bytes.left() > 0) {
    if (!frames_.accept(bytes.u8())) continue;
    improv_.abandon();
    session_.receive(frames_.message());
    break;
  }
  return true;
}

void Agent::followClient() {
  if (listener_.takeChange()) session_.startOver(Session::Wire::Network);
}

bool Agent::work() {
  improv_.step();
  Caller* client = listener_.client();
  return (!client || client->isReady()) && session_.step();
}

/** It runs between two frames. In mid-frame, the RD56c's LED chip would lose count of its bytes. */
void Agent::restart() {
  volume_.release();
  listener_.closeAll(CloseCode::Restarting);
  const uint32_t startedAt = board_.milliseconds();
  while (board_.milliseconds() - startedAt < kLastReplyMs) board_.pause();
  board_.restart();
}

}  // namespace rdlink
