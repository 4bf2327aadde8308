#pragma once

#include "../bytes.h"
#include "../digest.h"
#include "../link/history.h"
#include "journal.h"

namespace rdlink {

/** Receives one file at a time. See "Writing a file" in docs/protocol.md. */
class Upload {
 public:
  Upload(Board& board, Volume& volume, Journal& journal)
      : board_(board), volume_(volume), journal_(journal), digest_(volume) {}
  ~Upload() { returnRing(); }

  Status begin(Reader& arguments, Writer& results);
  Status write(Reader& arguments, Writer& results);
  /** Call it when no request is waiting. True where it put the card to work. */
  bool useIdleTime(bool mayUseCard);
  Status startCommit();
  Status continueCommit();
  Status cancel();

  Progress progress() const { return digest_.progress(); }

 private:
  bool canResume(Fingerprint content);
  Status startAfresh(Fingerprint content);
  Status store(Encoding encoding, Reader& block);
  bool borrowRing();
  void returnRing();
  bool readBackEarly();
  Status checkStoredSize();
  Status discard(Status reason);

  Board& board_;
  Volume& volume_;
  Journal& journal_;
  Digest digest_;
  History received_;
  /** The history's memory, which is borrowed only while blocks arrive. */
  void* ring_ = nullptr;
  uint32_t lastBlockAt_ = 0;
  /** `Ok` while an upload is open, and afterwards the reason why none is. */
  Status state_ = Status::NoUpload;
  Fingerprint expected_ = {0, 0};
  Path target_;
};

}  // namespace rdlink
