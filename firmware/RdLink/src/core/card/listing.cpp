#include "listing.h"

namespace rdlink {

/** Kind, size, and a name of 255 three-byte letters. */
constexpr size_t kLongestEntry = 1 + 4 + 2 + 255 * 3;

Status Listing::start(Reader& arguments, Writer& results) {
  wanted_ = arguments.u32();
  Path folder;
  const Status status = readPath(arguments, folder);
  if (status != Status::Ok) return status;
  more_ = results.reserve(1);
  const bool isNextPage = wanted_ > 0 && wanted_ == position_ && strcmp(folder, folder_) == 0;
  copyText(folder_, folder);
  return isNextPage ? Status::Busy : open();
}

Status Listing::step(Writer& results) {
  if (!volume_.hasOpenFolder()) return open();
  Entry entry = {Kind::Missing, 0};
  const char* name = "";
  if (!volume_.nextEntry(entry, name)) return Status::Io;
  *more_ = entry.kind != Kind::Missing;
  if (!*more_) return Status::Ok;
  if (isRoot(folder_) && isSamePath(name, kOwnFolder + 1)) return Status::Busy;
  if (position_++ < wanted_) return Status::Busy;

  wanted_ = position_;
  results.u8(static_cast<uint8_t>(entry.kind));
  results.u32(entry.size);
  results.text(name);
  return results.left() < kLongestEntry ? Status::Ok : Status::Busy;
}

Status Listing::open() {
  position_ = 0;
  const Status status = checkSource(volume_, folder_);
  if (status != Status::Ok) return status;
  const Kind kind = volume_.stat(folder_).kind;
  if (kind == Kind::Missing) return Status::NotFound;
  if (kind == Kind::File) return Status::NotAFolder;
  return volume_.openFolder(folder_) ? Status::Busy : Status::Io;
}

}  // namespace rdlink
