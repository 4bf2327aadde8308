#include "commands.h"

namespace rdlink {

Status Commands::start(Command command, Reader& arguments, Writer& results) {
  command_ = command;
  // clang-format off
  switch (command) {
    case Command::Hello:         return controls_.hello(arguments, results);
    case Command::Status:        return controls_.status(results);
    case Command::SetMode:       return controls_.setMode(arguments);
    case Command::SetBrightness: return controls_.setBrightness(arguments);
    case Command::SetClock:      return controls_.setClock(arguments);
    case Command::Reload:        return controls_.reload();
    case Command::Restart:       return controls_.restart();
    case Command::Scan:          return controls_.startScan();
    case Command::Join:          return controls_.startJoin(arguments);
    case Command::Pair:          return pairing_.pair(arguments, results);
    case Command::Show:          return liveFrames_.show(arguments);
    case Command::Stat:          return files_.stat(arguments, results);
    case Command::List:          return listing_.start(arguments, results);
    case Command::Read:          return files_.read(arguments, results);
    case Command::Checksum:      return files_.startChecksum(arguments);
    case Command::MakeFolder:    return files_.makeFolder(arguments);
    case Command::Remove:        return files_.remove(arguments);
    case Command::Rename:        return afterReplacing(files_.rename(arguments));
    case Command::Space:         return files_.space(results);
    case Command::Begin:         return upload_.begin(arguments, results);
    case Command::Write:         return upload_.write(arguments, results);
    case Command::Commit:        return upload_.startCommit();
    case Command::Cancel:        return upload_.cancel();
  }
  // clang-format on
  return Status::Unknown;
}

Status Commands::step(Writer& results) {
  // clang-format off
  switch (command_) {
    case Command::Scan:     return controls_.continueScan(results);
    case Command::Join:     return controls_.continueJoin(results);
    case Command::List:     return listing_.step(results);
    case Command::Checksum: return files_.continueChecksum(results);
    case Command::Commit:   return afterReplacing(upload_.continueCommit());
    default:                return Status::Unknown;
  }
  // clang-format on
}

void Commands::abandon() {
  if (isWaitingForRadio()) controls_.stopRadio();
}

Progress Commands::progress() const {
  if (command_ == Command::Checksum) return files_.progress();
  if (command_ == Command::Commit) return upload_.progress();
  return {0, 0};
}

/** The stock firmware remembers a picture's frame count for as long as its path stays the same. */
Status Commands::afterReplacing(Status status) {
  if (status == Status::Ok) sketch_.forgetPictures();
  return status;
}

}  // namespace rdlink
