#include "upload.h"

namespace rdlink {

/** Worth reopening the file for, and yet read before the window is used up. */
constexpr uint32_t kReadBackBatch = 16384;
/** A host that is silent for this long may be gone. If not, it finds the history on the card. */
constexpr uint32_t kRingIdleMs = 1000;

namespace {

class StoredBytes final : public History::Archive {
 public:
  explicit StoredBytes(Volume& volume) : volume_(volume) {}

  bool read(uint32_t offset, uint8_t* bytes, size_t size) override {
    hasFailed = !volume_.read(kUploadFile, offset, bytes, size);
    return !hasFailed;
  }

  bool hasFailed = false;

 private:
  Volume& volume_;
};

}  // namespace

Status Upload::begin(Reader& arguments, Writer& results) {
  const Fingerprint content = {arguments.u32(), arguments.u32()};
  Path target;
  Status status = readPath(arguments, target);
  if (status == Status::Ok) status = checkPlace(volume_, target);
  if (status != Status::Ok) return status;
  if (volume_.stat(target).kind == Kind::Folder) return Status::NotAFile;
  if (volume_.isReadOnly(target)) return Status::ReadOnly;

  if (!canResume(content)) state_ = startAfresh(content);
  copyText(target_, target);
  results.u32(received_.size());
  return state_;
}

Status Upload::write(Reader& arguments, Writer& results) {
  const uint32_t offset = arguments.u32();
  const Encoding encoding = static_cast<Encoding>(arguments.u8());
  if (state_ != Status::Ok) return state_;
  if (!arguments.ok()) return discard(Status::BadRequest);
  if (offset == received_.size()) {
    const Status status = store(encoding, arguments);
    if (status != Status::Ok) return discard(status);
  }
  results.u32(received_.size());
  return Status::Ok;
}

bool Upload::useIdleTime(bool mayUseCard) {
  if (board_.milliseconds() - lastBlockAt_ >= kRingIdleMs) returnRing();
  return mayUseCard && readBackEarly();
}

/** Reads back a part of what is stored, for COMMIT to skip. False where there is too little. */
bool Upload::readBackEarly() {
  const uint32_t checked = digest_.progress().done;
  if (state_ != Status::Ok || received_.size() - checked < kReadBackBatch) return false;
  digest_.extendTo(checked + kReadBackBatch);
  Status status = checkStoredSize();
  if (status == Status::Ok) status = digest_.finish();
  if (status != Status::Ok) discard(status);
  return true;
}

Status Upload::startCommit() {
  if (state_ != Status::Ok) return state_;
  if (received_.size() != expected_.size) return Status::BadRequest;
  const Status status = checkStoredSize();
  if (status != Status::Ok) return discard(status);
  digest_.extendTo(expected_.size);
  return Status::Busy;
}

Status Upload::continueCommit() {
  Status status = digest_.step();
  if (status == Status::Busy) return status;
  if (status != Status::Ok || digest_.crc() != expected_.crc) return discard(Status::Io);
  status = checkPlace(volume_, target_);
  if (status == Status::Ok) status = journal_.install(kUploadFile, target_, expected_);
  if (status != Status::Ok) return discard(status);
  state_ = Status::NoUpload;
  return Status::Ok;
}

Status Upload::cancel() {
  discard(Status::NoUpload);
  return Status::Ok;
}

bool Upload::canResume(Fingerprint content) {
  const bool isSameFile = content.size == expected_.size && content.crc == expected_.crc;
  return state_ == Status::Ok && isSameFile && checkStoredSize() == Status::Ok;
}

Status Upload::startAfresh(Fingerprint content) {
  expected_ = content;
  returnRing();
  received_.clear();
  digest_.start(kUploadFile, 0);
  const Status status = journal_.prepare();
  if (status != Status::Ok) return status;
  return volume_.create(kUploadFile) ? Status::Ok : Status::Full;
}

Status Upload::store(Encoding encoding, Reader& block) {
  if (!ring_ && !borrowRing()) return Status::Io;
  uint32_t offset = received_.size();
  const uint32_t missing = expected_.size - offset;
  const size_t limit = missing < kMaxWrite ? missing : kMaxWrite;
  StoredBytes stored(volume_);
  const bool isUnpacked = (encoding == Encoding::Plain && received_.addPlain(block, limit)) ||
                          (encoding == Encoding::Lz4 && received_.addLz4(block, limit, &stored));
  if (stored.hasFailed) return volume_.stat(kUploadFile).size < offset ? Status::Full : Status::Io;
  if (!isUnpacked) return Status::BadRequest;

  while (offset < received_.size()) {
    const uint8_t* bytes = nullptr;
    const size_t size = received_.runAt(offset, bytes);
    if (!volume_.append(kUploadFile, bytes, size)) return Status::Full;
    offset += size;
  }
  lastBlockAt_ = board_.milliseconds();
  if (offset == expected_.size) returnRing();
  return Status::Ok;
}

/** Where memory is short, room for one block will do: matches are then read from the card. */
bool Upload::borrowRing() {
  size_t capacity = expected_.size > kMaxWrite ? kHistory : kMaxWrite;
  ring_ = board_.borrow(capacity);
  if (!ring_) ring_ = board_.borrow(capacity = kMaxWrite);
  received_.use(static_cast<uint8_t*>(ring_), capacity);
  return ring_ != nullptr;
}

void Upload::returnRing() {
  board_.giveBack(ring_);
  ring_ = nullptr;
}

Status Upload::checkStoredSize() {
  const Entry stored = volume_.stat(kUploadFile);
  if (stored.kind != Kind::File || stored.size > received_.size()) return Status::Io;
  // Bytes that waited in a core's buffer are lost with no error when the card fills up.
  return stored.size < received_.size() ? Status::Full : Status::Ok;
}

Status Upload::discard(Status reason) {
  returnRing();
  if (state_ == Status::Ok) journal_.discard(kUploadFile);
  state_ = reason;
  return reason;
}

}  // namespace rdlink
