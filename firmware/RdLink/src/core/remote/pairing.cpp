#include "pairing.h"

namespace rdlink {

constexpr uint8_t kKeyRecordVersion = 1;

enum class PairAction : uint8_t { Ask = 0, GiveKey = 1, ReplaceKey = 2, EraseKey = 3 };

void Pairing::load() {
  flash_.read(record_, sizeof record_);
  hasKey_ = record_[0] == kKeyRecordVersion && isSealed(record_, sizeof record_);
}

Status Pairing::pair(Reader& arguments, Writer& results) {
  const PairAction action = static_cast<PairAction>(arguments.u8());
  const bool givesKey = action == PairAction::GiveKey || action == PairAction::ReplaceKey;
  const uint8_t* seed = givesKey ? arguments.take(kKeySize) : nullptr;
  if (!arguments.ok() || action > PairAction::EraseKey) return Status::BadRequest;

  Status status = Status::Ok;
  if (givesKey && (action == PairAction::ReplaceKey || !hasKey_)) status = makeKey(seed);
  if (action == PairAction::EraseKey && hasKey_) status = store({});
  if (status != Status::Ok) return status;

  char name[kMaxHostName + 1];
  hostName(name);
  results.u8(hasKey_);
  results.text(name);
  if (givesKey) results.bytes(key(), kKeySize);
  return Status::Ok;
}

void Pairing::hostName(char (&name)[kMaxHostName + 1], const char* domain) const {
  const char* identity = board_.identity();
  const uint32_t crc = crc32(reinterpret_cast<const uint8_t*>(identity), strlen(identity));
  char number[] = "-00000000";
  for (int digit = 0; digit < 8; digit++) {
    number[8 - digit] = "0123456789abcdef"[crc >> 4 * digit & 15];
  }
  copyText(name, board_.product().model);
  appendText(name, number);
  appendText(name, domain);
}

Status Pairing::makeKey(const uint8_t* seed) {
  uint8_t noise[kSha256Size];
  crypto_.random(noise, sizeof noise);
  Record record;
  Writer fields(record, sizeof record);
  fields.u8(kKeyRecordVersion);
  if (!crypto_.hmacSha256(noise, sizeof noise, seed, kKeySize, fields.reserve(kKeySize))) {
    return Status::Io;
  }
  fields.seal();
  return store(record);
}

/** The key in use is always the one that the next start will find. */
Status Pairing::store(const Record& record) {
  flash_.write(record, sizeof record);
  load();
  return memcmp(record, record_, sizeof record) == 0 ? Status::Ok : Status::Io;
}

}  // namespace rdlink
