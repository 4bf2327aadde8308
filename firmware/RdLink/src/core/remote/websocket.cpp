#include "websocket.h"

namespace rdlink {

constexpr uint8_t kFinalBit = 0x80;
constexpr uint8_t kReservedBits = 0x70;
constexpr uint8_t kMaskBit = 0x80;
constexpr size_t kMaskSize = 4;
/** The longest payload whose size fits in the header's second byte, and of any control frame. */
constexpr uint8_t kLongestShortPayload = 125;
constexpr uint8_t kSizeIn16Bits = 126;

void WebSocket::useBuffer(uint8_t* buffer, size_t longest) {
  longest_ = longest;
  input_ = buffer;
  output_ = buffer + longest + kSpare;
}

void WebSocket::upgrade(Crypto& crypto) {
  for (;;) {
    // A client sends nothing more until it has the response, so no frame is read by mistake.
    const int count = socket_.receive(input_, longest_);
    if (count == Socket::kEnded) state_ = State::Ended;
    if (count <= 0) return;
    for (int i = 0; i < count; i++) {
      if (!request_.accept(input_[i])) continue;
      Writer response(output_, kSpare);
      state_ = request_.respond(crypto, response) ? State::Open : State::Closing;
      unsentEnd_ = response.size();
      return;
    }
  }
}

WebSocket::Arrival WebSocket::receive() {
  if (state_ != State::Open || !flush()) return Arrival::Nothing;
  if (!isMidMessage_) messageSize_ = 0;
  hasHeard_ = false;
  if (receiveHeader() && fill(input_ + messageSize_, payloadSize_, payloadFilled_)) {
    return finishFrame();
  }
  return hasHeard_ ? Arrival::Something : Arrival::Nothing;
}

/** True once `filled` has reached `size`. */
bool WebSocket::fill(uint8_t* bytes, size_t size, size_t& filled) {
  while (filled < size) {
    const int count = socket_.receive(bytes + filled, size - filled);
    if (count == Socket::kEnded) state_ = State::Ended;
    if (count <= 0) return false;
    filled += static_cast<size_t>(count);
    hasHeard_ = true;
  }
  return true;
}

/** True once it is complete, and its payload is welcome. */
bool WebSocket::receiveHeader() {
  if (!fill(header_, 2, headerSize_)) return false;
  const uint8_t size = header_[1] & ~kMaskBit;
  const bool isControl = opcode() >= Opcode::Close;
  const bool isInOrder = isControl
                             ? opcode() <= Opcode::Pong && isFinal() && size <= kLongestShortPayload
                             : opcode() == (isMidMessage_ ? Opcode::Continuation : Opcode::Binary);
  if (!isInOrder || (header_[0] & kReservedBits) || !(header_[1] & kMaskBit)) {
    close(CloseCode::Malformed);
    return false;
  }
  const bool isLong = size == kSizeIn16Bits;
  const bool isHuge = size > kSizeIn16Bits;
  if (!isHuge && !fill(header_, (isLong ? 4 : 2) + kMaskSize, headerSize_)) return false;
  payloadSize_ = isLong ? header_[2] << 8 | header_[3] : size;
  if (isHuge || (!isControl && messageSize_ + payloadSize_ > longest_)) close(CloseCode::TooLong);
  return state_ == State::Open;
}

WebSocket::Arrival WebSocket::finishFrame() {
  uint8_t* payload = input_ + messageSize_;
  const uint8_t* mask = header_ + headerSize_ - kMaskSize;
  for (size_t i = 0; i < payloadSize_; i++) payload[i] ^= mask[i % kMaskSize];
  headerSize_ = payloadFilled_ = 0;

  if (opcode() == Opcode::Close) close(CloseCode::Normal);
  if (opcode() == Opcode::Ping) {
    memcpy(draft(), payload, payloadSize_);
    sendFrame(Opcode::Pong, payloadSize_);
  }
  if (opcode() >= Opcode::Close) return Arrival::Something;
  messageSize_ += payloadSize_;
  isMidMessage_ = !isFinal();
  return isFinal() ? Arrival::Message : Arrival::Something;
}

/** Puts a header before the draft. */
void WebSocket::sendFrame(Opcode opcode, size_t size) {
  if (state_ != State::Open) return;
  const uint8_t* payload = draft();
  Writer header(output_ + unsentEnd_, kLongestHeader);
  header.u8(kFinalBit | static_cast<uint8_t>(opcode));
  if (size > kLongestShortPayload) {
    header.u8(kSizeIn16Bits);
    header.u8(static_cast<uint8_t>(size >> 8));
  }
  header.u8(static_cast<uint8_t>(size));
  unsentEnd_ += header.size();
  memmove(output_ + unsentEnd_, payload, size);
  unsentEnd_ += size;
  flush();
}

bool WebSocket::flush() {
  if (unsentEnd_ > 0)
    unsentStart_ += socket_.send(output_ + unsentStart_, unsentEnd_ - unsentStart_);
  if (unsentStart_ < unsentEnd_) return false;
  unsentStart_ = unsentEnd_ = 0;
  return true;
}

void WebSocket::close(CloseCode code) {
  if (state_ == State::Upgrading) state_ = State::Ended;
  if (state_ != State::Open) return;
  Writer payload(draft(), 2);
  payload.u8(static_cast<uint8_t>(static_cast<uint16_t>(code) >> 8));
  payload.u8(static_cast<uint8_t>(code));
  sendFrame(Opcode::Close, payload.size());
  state_ = State::Closing;
}

void WebSocket::drain() {
  flush();
  for (size_t total = 0; total < UpgradeRequest::kMaxSize;) {
    const int count = socket_.receive(input_, longest_);
    if (count == Socket::kEnded) state_ = State::Ended;
    if (count <= 0) return;
    total += static_cast<size_t>(count);
  }
}

}  // namespace rdlink
