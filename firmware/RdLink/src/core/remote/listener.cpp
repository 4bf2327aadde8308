#include "listener.h"

namespace rdlink {

constexpr uint16_t kWifiLinkPort = 5656;
/** RD Studio asks for the status every 2 s while its cable is idle. */
constexpr uint32_t kCableInUseMs = 5000;

void Listener::update() {
  if (board_.milliseconds() - cableHeardAt_ > kCableInUseMs) isCableInUse_ = false;
  followPairing();
  if (isListening_) lan_.update();
  for (Caller*& caller : callers_) attend(caller);
  for (int taken = 0; isListening_ && taken < kMaxCallers; taken++) {
    Socket* socket = lan_.accept();
    if (!socket) return;
    Caller*& place = makeRoom();
    place = Caller::answer(*socket, board_, crypto_, pairing_);
    attend(place);
  }
}

void Listener::followPairing() {
  if (isListening_ == (pairing_.key() != nullptr)) return;
  if (isListening_) {
    lan_.stopListening();
    isListening_ = false;
    return;
  }
  // The cores start their TCP/IP stacks with the radio.
  const WifiState state = radio_.status().state;
  if (state != WifiState::Connected && state != WifiState::AccessPoint) return;
  char label[kMaxHostName + 1];
  pairing_.hostName(label, "");
  isListening_ = lan_.listen(kWifiLinkPort, label);
}

/** If need be, it drops the oldest of those that have got least far. */
Caller*& Listener::makeRoom() {
  Caller** weakest = &callers_[0];
  for (Caller*& caller : callers_) {
    if (!caller) return caller;
    const bool isLevel = caller->stage() == (*weakest)->stage();
    if (isLevel ? caller->age() > (*weakest)->age() : caller->stage() < (*weakest)->stage()) {
      weakest = &caller;
    }
  }
  (*weakest)->close(CloseCode::NoRoom);
  (*weakest)->hangUp();
  return *weakest;
}

void Listener::attend(Caller*& caller) {
  if (!caller) return;
  caller->update();
  const bool isBusy = client() != nullptr;
  if (caller->stage() == Caller::Stage::Proven) {
    if (isCableInUse_) return caller->close(CloseCode::CableInUse);
    if (isBusy) return caller->close(CloseCode::Busy);
    caller->admit();
    if (caller->stage() != Caller::Stage::Admitted) return;
    client_ = caller;
    hasChanged_ = true;
  } else if (caller->stage() == Caller::Stage::Ended) {
    caller->hangUp();
    caller = nullptr;
  }
}

Caller* Listener::client() {
  if (client_ && client_->stage() != Caller::Stage::Admitted) {
    client_ = nullptr;
    hasChanged_ = true;
  }
  return client_;
}

bool Listener::takeChange() {
  client();
  const bool hasChanged = hasChanged_;
  hasChanged_ = false;
  return hasChanged;
}

void Listener::yieldToCable() {
  isCableInUse_ = true;
  cableHeardAt_ = board_.milliseconds();
  if (client()) client_->close(CloseCode::CableInUse);
}

void Listener::closeAll(CloseCode code) {
  for (Caller* caller : callers_) {
    if (caller) caller->close(code);
  }
}

void Listener::put(uint8_t byte) {
  if (client()) client_->put(byte);
}

void Listener::flush() {
  if (client()) client_->sendRecord();
}

}  // namespace rdlink
