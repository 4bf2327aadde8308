#pragma once

#include "commands.h"
#include "output.h"

namespace rdlink {

/** Runs each request once, however often it arrives. See "Sessions" in docs/protocol.md. */
class Session {
 public:
  enum class Wire : uint8_t { Cable, Network };

  Session(Board& board, Volume& volume, Output& cable, Output& network, Commands& commands)
      : board_(board),
        volume_(volume),
        cable_(cable),
        network_(network),
        commands_(commands),
        results_(buffer_, sizeof buffer_) {}

  void receive(Reader message);
  /** Call it when no request is waiting. True where it did work, rather than wait. */
  bool step();
  void abandon();
  /** Ends the session, so that nobody on `wire` gets a reply that was meant for another. */
  void startOver(Wire wire);

  /** The one that was last in use. */
  Wire wire() const { return wire_; }
  /** Whether the latest request is of a kind that others follow at once. */
  bool isTransferring() const { return command_ == Command::Show || command_ >= Command::Stat; }
  /** How long the next step may take, or 0 where it will be like the last. */
  uint32_t nextStepMs() const;

 private:
  bool needsCable() const;
  Status blameMissingCard(Status status);
  void reply();
  void send(uint32_t session, uint32_t id, Status status, const uint8_t* results, size_t size);

  Board& board_;
  Volume& volume_;
  Output& cable_;
  Output& network_;
  Commands& commands_;
  Wire wire_ = Wire::Cable;
  uint32_t session_ = 0;

  /** The latest request, and its reply. */
  uint32_t id_ = 0;
  Command command_ = Command::Hello;
  Status status_ = Status::Ok;
  uint8_t buffer_[kMaxResults];
  Writer results_;
  uint32_t silentSince_ = 0;
};

}  // namespace rdlink
