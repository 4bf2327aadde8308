#pragma once

#include "../link/output.h"
#include "caller.h"

namespace rdlink {

/**
 * Takes calls while the display is paired, and admits one client at a time. As an `Output`, it
 * leads to that client. It holds no heap while nobody calls.
 */
class Listener final : public Output {
 public:
  Listener(Board& board, Radio& radio, Lan& lan, Crypto& crypto, Flash& flash)
      : board_(board), radio_(radio), lan_(lan), crypto_(crypto), pairing_(board, flash, crypto) {}

  Pairing& pairing() { return pairing_; }
  /** Call it once in each pass. Strangers are served only here, so they cannot hold the picture. */
  void update();
  /** Null where none is admitted. */
  Caller* client();
  /** Whether a client has come or gone since the last call. */
  bool takeChange();
  /** Call it whenever a byte arrives over USB. */
  void yieldToCable();
  void closeAll(CloseCode code);

  void put(uint8_t byte) override;
  void flush() override;

 private:
  /** The Pico has five connections, and the firmware's web pages need some. */
  static constexpr int kMaxCallers = 3;

  void followPairing();
  Caller*& makeRoom();
  void attend(Caller*& caller);

  Board& board_;
  Radio& radio_;
  Lan& lan_;
  Crypto& crypto_;
  Pairing pairing_;
  Caller* callers_[kMaxCallers] = {};
  Caller* client_ = nullptr;
  bool hasChanged_ = false;
  bool isListening_ = false;
  bool isCableInUse_ = false;
  uint32_t cableHeardAt_ = 0;
};

}  // namespace rdlink
