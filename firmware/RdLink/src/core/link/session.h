#pragma once

#include "commands.h"
#include "output.h"

namespace rdlink {

/** Runs each request once, however often it arrives. See "Sessions" in docs/protocol.md. */
class Session {
 public:
  Session(Board& board, Volume& volume, Output& output, Commands& commands)
      : board_(board),
        volume_(volume),
        output_(output),
        commands_(commands),
        results_(buffer_, sizeof buffer_) {}

  void receive(Reader message);
  /** Call it when no request is waiting. True where it did work, rather than wait. */
  bool step();
  void abandon();

 private:
  Status blameMissingCard(Status status);
  void reply();
  void send(uint32_t session, uint32_t id, Status status, const uint8_t* results, size_t size);

  Board& board_;
  Volume& volume_;
  Output& output_;
  Commands& commands_;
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
