#pragma once

#include "../card/files.h"
#include "../card/listing.h"
#include "../card/upload.h"
#include "../look/controls.h"
#include "../remote/pairing.h"
#include "live_frames.h"

namespace rdlink {

/** Hands each command to the part that carries it out. */
class Commands {
 public:
  Commands(Board& board, Controls& controls, Sketch& sketch, Volume& volume, Journal& journal,
           Pairing& pairing, Player* player)
      : controls_(controls),
        sketch_(sketch),
        pairing_(pairing),
        liveFrames_(player),
        files_(volume, journal),
        listing_(volume),
        upload_(board, volume, journal) {}

  /** After `Busy`, call `step` with the same `results` until it gives another status. */
  Status start(Command command, Reader& arguments, Writer& results);
  Status step(Writer& results);
  void abandon();
  void endSession() { liveFrames_.end(); }
  /** Puts the card to work while the wire is the slower of the two. True where it did. */
  bool useIdleTime(bool mayUseCard) { return upload_.useIdleTime(mayUseCard); }

  /** These two concern the command that is busy. */
  Progress progress() const;
  /** Whether more steps would only wait, so that loop() may as well run. */
  bool isWaitingForRadio() const { return command_ == Command::Scan || command_ == Command::Join; }

 private:
  Status afterReplacing(Status status);

  Controls& controls_;
  Sketch& sketch_;
  Pairing& pairing_;
  LiveFrames liveFrames_;
  Files files_;
  Listing listing_;
  Upload upload_;
  Command command_ = Command::Hello;
};

}  // namespace rdlink
