#include "journal.h"

namespace rdlink {

constexpr uint8_t kJournalVersion = 1;

Status Journal::settle() {
  if (settled_) return Status::Ok;
  if (!volume_.isPresent()) return Status::NoCard;
  renamed_ = false;
  const Record record = load();
  const bool finished = record == Record::Absent || (record == Record::Valid && finish());
  settled_ = finished && dispose(kJournalFile);
  return settled_ ? Status::Ok : Status::Io;
}

bool Journal::recover(const char* folder) {
  if (settle() != Status::Ok) return false;
  dispose(kUploadFile);
  dispose(kSmallFile);
  return renamed_ && isWithin(to_, folder);
}

Status Journal::prepare() {
  const Status status = settle();
  if (status != Status::Ok) return status;
  return volume_.has(kOwnFolder) || volume_.makeFolder(kOwnFolder) ? Status::Ok : Status::Full;
}

Status Journal::move(const char* from, const char* to) {
  const Status status = open(from, to, nullptr);
  return status == Status::Ok ? close(volume_.rename(from, to)) : status;
}

Status Journal::changeCase(const char* from, const char* to) {
  // SdFat refuses this rename, so it goes by way of a third name. One record covers both legs.
  const Status status = open(kMovingEntry, to, nullptr);
  if (status != Status::Ok) return status;
  return close(volume_.rename(from, kMovingEntry) && volume_.rename(kMovingEntry, to));
}

Status Journal::install(const char* from, const char* to, Fingerprint content) {
  const Kind kind = volume_.stat(to).kind;
  if (kind == Kind::Folder) return Status::NotAFile;
  if (kind == Kind::Missing) return move(from, to);
  if (volume_.isReadOnly(to)) return Status::ReadOnly;
  const Status status = open(from, to, &content);
  return status == Status::Ok ? close(volume_.removeFile(to) && volume_.rename(from, to)) : status;
}

Status Journal::store(const char* path, const uint8_t* bytes, size_t size) {
  Status status = prepare();
  if (status == Status::Ok) status = writeAndVerify(volume_, kSmallFile, bytes, size);
  if (status == Status::Ok) {
    status = install(kSmallFile, path, {static_cast<uint32_t>(size), crc32(bytes, size)});
  }
  if (status != Status::Ok) discard(kSmallFile);
  return status;
}

void Journal::discard(const char* staged) {
  // While a rename is unfinished, the staged file may be the only copy of its target.
  if (settle() == Status::Ok) dispose(staged);
}

Status Journal::open(const char* from, const char* to, const Fingerprint* replacement) {
  Status status = prepare();
  if (status != Status::Ok) return status;

  Writer record(record_, sizeof record_);
  record.u8(kJournalVersion);
  record.u8(replacement != nullptr);
  record.u32(replacement ? replacement->size : 0);
  record.u32(replacement ? replacement->crc : 0);
  record.text(from);
  record.text(to);
  record.seal();

  status = writeAndVerify(volume_, kJournalFile, record_, record.size());
  settled_ = status != Status::Ok && dispose(kJournalFile);
  return status;
}

Status Journal::close(bool succeeded) {
  if (succeeded) {
    settled_ = dispose(kJournalFile);
    return Status::Ok;
  }
  settle();
  return renamed_ ? Status::Ok : Status::Io;
}

Record Journal::load() {
  Reader fields(nullptr, 0);
  const Record record =
      readRecord(volume_, kJournalFile, kJournalVersion, Writer(record_, sizeof record_), fields);
  if (record != Record::Valid) return record;
  replaces_ = fields.u8() != 0;
  content_.size = fields.u32();
  content_.crc = fields.u32();
  const size_t fromSize = fields.u16();
  const uint8_t* from = fields.take(fromSize);
  const size_t toSize = fields.u16();
  const uint8_t* to = fields.take(toSize);
  if (!fields.ok() || fromSize > kMaxPath || toSize > kMaxPath) return Record::Absent;
  from_ = terminate(from, fromSize);
  to_ = terminate(to, toSize);
  return isValidPath(from_) && isValidPath(to_) ? Record::Valid : Record::Absent;
}

/** Makes a C string of a text in the record, at the cost of the field that follows it. */
const char* Journal::terminate(const uint8_t* text, size_t size) {
  record_[static_cast<size_t>(text - record_) + size] = 0;
  return reinterpret_cast<const char*>(text);
}

/** False where the record must stay for another try. */
bool Journal::finish() {
  if (!volume_.has(from_)) return true;
  if (replaces_) {
    const Match source = compareFile(volume_, from_, content_);
    if (source != Match::Same) return source == Match::Different;
  }
  if (!volume_.has(to_)) return finishRename();
  if (!replaces_) return setAside(from_);
  // Only other content proves that `to` is the old file, and no second name for the new one.
  const bool isOld = compareFile(volume_, to_, content_) == Match::Different;
  return (isOld ? dispose(to_) : setAside(to_)) && finishRename();
}

bool Journal::finishRename() {
  renamed_ = volume_.rename(from_, to_);
  if (renamed_) return true;
  if (volume_.has(to_)) return setAside(from_);
  const bool isOnlyCopy = replaces_ || isSamePath(from_, kMovingEntry);
  if (!isOnlyCopy) return true;
  // Another try is of no use where the folder was deleted in a card reader meanwhile.
  Path parent;
  parentOf(to_, parent);
  return !volume_.has(parent) && setAside(from_);
}

/** SdFat frees a file's clusters before its entry. After a cut between, it cannot be removed. */
bool Journal::dispose(const char* path) {
  return !volume_.has(path) || volume_.removeFile(path) || setAside(path);
}

/** For an entry whose clusters may be another's. Removing it would free them; renaming does not. */
bool Journal::setAside(const char* path) {
  char twin[sizeof kTwinPrefix + 10];
  uint32_t number = 0;
  do {
    copyText(twin, kTwinPrefix);
    appendNumber(twin, number++);
  } while (volume_.has(twin));
  return volume_.rename(path, twin);
}

}  // namespace rdlink
