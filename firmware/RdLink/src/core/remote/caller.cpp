#include "caller.h"

namespace rdlink {

constexpr uint8_t kWifiLinkVersion = 1;
constexpr uint32_t kHandshakeStepMs = 2000;
/** A browser answers pings even in a hidden tab, whose own timers may run only once a minute. */
constexpr uint32_t kPingAfterMs = 2000;
constexpr uint32_t kPongWithinMs = 4000;
constexpr uint32_t kClosingMs = 200;

Caller* Caller::answer(Socket& socket, Board& board, Crypto& crypto, const Pairing& pairing) {
  Caller* caller = new (board) Caller(socket, board, crypto, pairing);
  if (!caller) socket.close();
  return caller;
}

Caller::Caller(Socket& socket, Board& board, Crypto& crypto, const Pairing& pairing)
    : socket_(socket),
      board_(board),
      crypto_(crypto),
      pairing_(pairing),
      webSocket_(socket),
      incoming_(crypto),
      outgoing_(crypto),
      since_(board.milliseconds()),
      salt_(saltBytes_, sizeof saltBytes_),
      unread_(nullptr, 0) {
  webSocket_.useBuffer(handshakeBuffer_, kLongestHandshakeMessage);
}

void Caller::hangUp() {
  socket_.close();
  if (recordBuffer_) board_.giveBack(recordBuffer_);
  board_.giveBack(this);
}

Caller::Stage Caller::stage() const {
  if (webSocket_.state() == WebSocket::State::Ended || stage_ == Stage::Ended) return Stage::Ended;
  return webSocket_.state() == WebSocket::State::Closing ? Stage::Closing : stage_;
}

/** Input is read before a deadline is judged, as it may be the firmware that took the time. */
void Caller::update() {
  if (stage() == Stage::Upgrading) {
    webSocket_.upgrade(crypto_);
    if (webSocket_.state() == WebSocket::State::Open) greet();
  }
  if (stage() == Stage::Answering && webSocket_.receive() == WebSocket::Arrival::Message) {
    checkAnswer();
  }
  const bool isShakingHands = stage() == Stage::Upgrading || stage() == Stage::Answering;
  if (isShakingHands && age() > kHandshakeStepMs) close(CloseCode::Silent);
  if (stage() == Stage::Admitted) watchSilence();
  if (stage() == Stage::Closing) {
    if (stage_ != Stage::Closing) begin(Stage::Closing);
    webSocket_.drain();
    if (age() > kClosingMs) begin(Stage::Ended);
  }
}

void Caller::greet() {
  char name[kMaxHostName + 1];
  pairing_.hostName(name);
  salt_.u8(kWifiLinkVersion);
  crypto_.random(salt_.reserve(kNonceSize), kNonceSize);
  salt_.text(name);
  memcpy(webSocket_.draft(), salt_.data(), salt_.size());
  webSocket_.sendDraft(salt_.size());
  begin(Stage::Answering);
}

void Caller::checkAnswer() {
  uint8_t* answer = webSocket_.message();
  if (webSocket_.messageSize() != 1 + kNonceSize + kTagSize || answer[0] != kWifiLinkVersion) {
    return close(CloseCode::Malformed);
  }
  const uint8_t* key = pairing_.key();
  if (!key) return close(CloseCode::WrongKey);
  salt_.bytes(answer, 1 + kNonceSize);
  const bool hasKeys = incoming_.deriveKey(key, salt_, "RdLink to display") &&
                       outgoing_.deriveKey(key, salt_, "RdLink to client");
  if (!hasKeys) return close(CloseCode::NoRoom);
  if (!incoming_.decrypt(answer + 1 + kNonceSize, 0)) return close(CloseCode::WrongKey);
  begin(Stage::Proven);
}

void Caller::admit() {
  constexpr size_t kLongestMessage = kMaxRecord + kTagSize;
  recordBuffer_ = static_cast<uint8_t*>(board_.borrow(WebSocket::bufferSize(kLongestMessage)));
  if (!recordBuffer_) return close(CloseCode::NoRoom);
  webSocket_.useBuffer(recordBuffer_, kLongestMessage);
  begin(Stage::Admitted);
  sendRecord();
}

void Caller::close(CloseCode code) { webSocket_.close(code); }

void Caller::watchSilence() {
  if (isPinged_ && age() > kPongWithinMs) close(CloseCode::Silent);
  if (isPinged_ || age() <= kPingAfterMs) return;
  webSocket_.ping();
  since_ = board_.milliseconds();
  isPinged_ = true;
}

void Caller::begin(Stage stage) {
  stage_ = stage;
  since_ = board_.milliseconds();
}

bool Caller::receive() {
  const WebSocket::Arrival arrival = webSocket_.receive();
  if (arrival == WebSocket::Arrival::Nothing) return false;
  since_ = board_.milliseconds();
  isPinged_ = false;
  if (arrival != WebSocket::Arrival::Message) return true;
  const size_t size = webSocket_.messageSize();
  if (size >= kTagSize && incoming_.decrypt(webSocket_.message(), size - kTagSize)) {
    unread_ = Reader(webSocket_.message(), size - kTagSize);
  } else {
    close(CloseCode::BadRecord);
  }
  return true;
}

void Caller::put(uint8_t byte) { webSocket_.draft()[draftSize_++] = byte; }

void Caller::sendRecord() {
  if (outgoing_.encrypt(webSocket_.draft(), draftSize_)) {
    webSocket_.sendDraft(draftSize_ + kTagSize);
  } else {
    close(CloseCode::NoRoom);
  }
  draftSize_ = 0;
}

}  // namespace rdlink
