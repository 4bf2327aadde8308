#include "files.h"

namespace rdlink {

/** Up to here a card is FAT16, whose whole table is read in under a second. */
constexpr uint64_t kLargestCountedCard = 2ull << 30;
constexpr uint32_t kNotCounted = 0xffffffff;

Status Files::stat(Reader& arguments, Writer& results) {
  Entry entry;
  const Status status = find(arguments, entry);
  if (status != Status::Ok) return status;
  results.u8(static_cast<uint8_t>(entry.kind));
  results.u32(entry.size);
  return Status::Ok;
}

Status Files::read(Reader& arguments, Writer& results) {
  const uint32_t offset = arguments.u32();
  const uint16_t wanted = arguments.u16();
  if (wanted > kMaxRead) return Status::BadRequest;
  Entry file;
  const Status status = findFile(arguments, file);
  if (status != Status::Ok) return status;

  results.u32(file.size);
  if (offset >= file.size) return Status::Ok;
  const size_t size = wanted < file.size - offset ? wanted : file.size - offset;
  return volume_.read(path_, offset, results.reserve(size), size) ? Status::Ok : Status::Io;
}

Status Files::startChecksum(Reader& arguments) {
  Entry file;
  const Status status = findFile(arguments, file);
  if (status != Status::Ok) return status;
  digest_.start(path_, file.size);
  return Status::Busy;
}

Status Files::continueChecksum(Writer& results) {
  const Status status = digest_.step();
  if (status != Status::Ok) return status;
  results.u32(digest_.progress().total);
  results.u32(digest_.crc());
  return Status::Ok;
}

Status Files::makeFolder(Reader& arguments) {
  Status status = readPath(arguments, path_);
  if (status == Status::Ok) status = journal_.settle();
  if (status == Status::Ok) status = checkTarget(volume_, path_);
  char* slash = path_;
  while (status == Status::Ok && slash) {
    slash = strchr(slash + 1, '/');
    if (slash) *slash = '\0';
    status = makeOneFolder(path_);
    if (slash) *slash = '/';
  }
  return status;
}

Status Files::remove(Reader& arguments) {
  Entry entry;
  Status status = journal_.settle();
  if (status == Status::Ok) status = find(arguments, entry);
  if (status != Status::Ok) return status;
  if (isRoot(path_)) return Status::BadPath;
  const bool isFile = entry.kind == Kind::File;
  if (isFile ? volume_.removeFile(path_) : volume_.removeFolder(path_)) return Status::Ok;
  if (!isFile && hasEntries(path_)) return Status::NotEmpty;
  return volume_.isReadOnly(path_) ? Status::ReadOnly : Status::Io;
}

Status Files::rename(Reader& arguments) {
  Entry entry;
  Path to;
  Status status = journal_.settle();
  if (status == Status::Ok) status = find(arguments, entry);
  if (status == Status::Ok) status = readPath(arguments, to);
  if (status != Status::Ok) return status;
  if (isRoot(path_)) return Status::BadPath;
  if (strcmp(path_, to) == 0) return Status::Ok;
  if (isSamePath(path_, to)) return journal_.changeCase(path_, to);
  // FatFs would make this move, and so cut the folder off from the rest of the card.
  if (isWithin(to, path_)) return Status::BadPath;
  status = checkPlace(volume_, to);
  if (status != Status::Ok) return status;
  return volume_.has(to) ? Status::Exists : journal_.move(path_, to);
}

Status Files::space(Writer& results) {
  if (!volume_.isPresent()) return Status::NoCard;
  const uint64_t total = volume_.totalBytes();
  results.u32(static_cast<uint32_t>(total >> 10));
  results.u32(total > kLargestCountedCard ? kNotCounted
                                          : static_cast<uint32_t>(volume_.freeBytes() >> 10));
  return Status::Ok;
}

Status Files::find(Reader& arguments, Entry& entry) {
  Status status = readPath(arguments, path_);
  if (status == Status::Ok) status = checkSource(volume_, path_);
  if (status != Status::Ok) return status;
  entry = volume_.stat(path_);
  const bool isThere = isRoot(path_) ? volume_.isPresent() : entry.kind != Kind::Missing;
  return isThere ? Status::Ok : Status::NotFound;
}

Status Files::findFile(Reader& arguments, Entry& entry) {
  const Status status = find(arguments, entry);
  return status == Status::Ok && entry.kind != Kind::File ? Status::NotAFile : status;
}

Status Files::makeOneFolder(const char* path) {
  const Kind kind = volume_.stat(path).kind;
  if (kind == Kind::File) return Status::NotAFolder;
  if (kind == Kind::Folder || volume_.makeFolder(path)) return Status::Ok;
  return Status::Full;
}

bool Files::hasEntries(const char* folder) {
  Entry entry = {Kind::Missing, 0};
  const char* name = "";
  const bool isRead = volume_.openFolder(folder) && volume_.nextEntry(entry, name);
  // A listing must not take this folder for its own.
  volume_.closeFolder();
  return isRead && entry.kind != Kind::Missing;
}

}  // namespace rdlink
