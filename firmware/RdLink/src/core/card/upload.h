#pragma once

#include "../bytes.h"
#include "../digest.h"
#include "../link/history.h"
#include "journal.h"

namespace rdlink {

/** Receives one file at a time. See "Writing a file" in docs/protocol.md. */
class Upload {
 public:
  Upload(Volume& volume, Journal& journal) : volume_(volume), journal_(journal), digest_(volume) {}

  Status begin(Reader& arguments, Writer& results);
  Status write(Reader& arguments, Writer& results);
  /** Reads back a part of what is stored, for COMMIT to skip. False where there is too little. */
  bool readBackEarly();
  Status startCommit();
  Status continueCommit();
  Status cancel();

  Progress progress() const { return digest_.progress(); }

 private:
  bool canResume(Fingerprint content);
  Status startAfresh(Fingerprint content);
  Status store(uint8_t encoding, Reader& block);
  Status checkStoredSize();
  Status discard(Status reason);

  Volume& volume_;
  Journal& journal_;
  Digest digest_;
  History received_;
  /** `Ok` while an upload is open, and afterwards the reason why none is. */
  Status state_ = Status::NoUpload;
  Fingerprint expected_ = {0, 0};
  Path target_;
};

}  // namespace rdlink
