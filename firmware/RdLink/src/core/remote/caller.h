#pragma once

#include "records.h"
#include "websocket.h"

namespace rdlink {

/** One connection, from its handshake to its close. See docs/wifi-link.md. */
class Caller {
 public:
  /** In the order of their claim to stay. */
  enum class Stage : uint8_t { Ended, Closing, Upgrading, Answering, Proven, Admitted };

  /** Null where the heap is full. The caller lasts until `hangUp`. */
  static Caller* answer(Socket& socket, Board& board, Crypto& crypto, const Pairing& pairing);
  void hangUp();

  Stage stage() const;
  /** Since it was last heard, or else since its stage began. */
  uint32_t age() const { return board_.milliseconds() - since_; }
  /** Call it in each pass. It carries the handshake or the close on, and ends a silence. */
  void update();
  /** One of these must follow `Proven`. */
  void admit();
  void close(CloseCode code);

  // The rest is for the admitted caller.

  /** Moves on towards the next record, once `unread` is empty. True where bytes arrived. */
  bool receive();
  Reader& unread() { return unread_; }
  /** Whether a reply may begin: the last has gone to the network. */
  bool isReady() { return webSocket_.flush(); }
  void put(uint8_t byte);
  void sendRecord();

 private:
  static constexpr size_t kNonceSize = 16;
  /** The greeting. The answer is shorter. */
  static constexpr size_t kLongestHandshakeMessage = 1 + kNonceSize + 2 + kMaxHostName;

  static void* operator new(size_t size, Board& board) noexcept { return board.borrow(size); }
  Caller(Socket& socket, Board& board, Crypto& crypto, const Pairing& pairing);

  void greet();
  void checkAnswer();
  void watchSilence();
  void begin(Stage stage);

  Socket& socket_;
  Board& board_;
  Crypto& crypto_;
  const Pairing& pairing_;
  WebSocket webSocket_;
  Records incoming_;
  Records outgoing_;
  Stage stage_ = Stage::Upgrading;
  uint32_t since_;
  bool isPinged_ = false;

  /** The greeting, and then the answer's version and nonce. */
  uint8_t saltBytes_[kLongestHandshakeMessage + 1 + kNonceSize];
  Writer salt_;
  uint8_t handshakeBuffer_[WebSocket::bufferSize(kLongestHandshakeMessage)];
  /** Borrowed only for one who has the key. */
  uint8_t* recordBuffer_ = nullptr;
  Reader unread_;
  size_t draftSize_ = 0;
};

}  // namespace rdlink
