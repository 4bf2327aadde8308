#pragma once

#include "upgrade_request.h"

namespace rdlink {

/** See "Closing" in docs/wifi-link.md. */
enum class CloseCode : uint16_t {
  Normal = 1000,
  Restarting = 1001,
  Malformed = 1002,
  TooLong = 1009,
  NoRoom = 1013,
  Silent = 4000,
  WrongKey = 4001,
  Busy = 4002,
  CableInUse = 4003,
  BadRecord = 4004,
};

/** A server's end of a WebSocket (RFC 6455), for binary messages. It never waits. */
class WebSocket {
 public:
  enum class State : uint8_t { Upgrading, Open, Closing, Ended };
  enum class Arrival : uint8_t { Nothing, Something, Message };

  /** The buffer that messages of up to `longest` bytes need, both ways. */
  static constexpr size_t bufferSize(size_t longest) { return 2 * (longest + kSpare); }

  explicit WebSocket(Socket& socket) : socket_(socket) {}

  /** Call it first, and again only right after a message, with nothing unsent. */
  void useBuffer(uint8_t* buffer, size_t longest);
  State state() const { return state_; }

  /** While `Upgrading`: reads as much of the HTTP request as has come, and answers it. */
  void upgrade(Crypto& crypto);
  /** While `Open`: reads up to the end of one frame. Nothing is read while output is unsent. */
  Arrival receive();
  /** The message that has arrived. It may be changed in place, and lasts until `receive`. */
  uint8_t* message() { return input_; }
  size_t messageSize() const { return messageSize_; }

  /** Where to compose a message. No other may be unsent. */
  uint8_t* draft() { return output_ + unsentEnd_ + kLongestHeader; }
  void sendDraft(size_t size) { sendFrame(Opcode::Binary, size); }
  void ping() { sendFrame(Opcode::Ping, 0); }
  /** True once nothing is unsent. */
  bool flush();

  void close(CloseCode code);
  /** While `Closing`: drops input, since closing on unread input would discard our last words. */
  void drain();

 private:
  enum class Opcode : uint8_t { Continuation = 0, Binary = 2, Close = 8, Ping = 9, Pong = 10 };

  /** Beside a message, it holds a control frame, or the HTTP response. */
  static constexpr size_t kSpare = 144;
  static constexpr size_t kLongestHeader = 4;

  bool fill(uint8_t* bytes, size_t size, size_t& filled);
  bool receiveHeader();
  Arrival finishFrame();
  void sendFrame(Opcode opcode, size_t size);

  Opcode opcode() const { return static_cast<Opcode>(header_[0] & 0x0f); }
  bool isFinal() const { return header_[0] & 0x80; }

  Socket& socket_;
  State state_ = State::Upgrading;
  UpgradeRequest request_;
  size_t longest_ = 0;

  uint8_t* input_ = nullptr;
  /** Two bytes, two more for a long payload, and the mask. */
  uint8_t header_[8] = {};
  size_t headerSize_ = 0;
  size_t payloadSize_ = 0;
  size_t payloadFilled_ = 0;
  /** Counts the fragments that are complete. */
  size_t messageSize_ = 0;
  bool isMidMessage_ = false;
  bool hasHeard_ = false;

  uint8_t* output_ = nullptr;
  size_t unsentStart_ = 0;
  size_t unsentEnd_ = 0;
};

}  // namespace rdlink
