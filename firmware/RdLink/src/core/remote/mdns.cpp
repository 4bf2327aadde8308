#include "mdns.h"

namespace rdlink {
namespace {

constexpr size_t kDnsHeaderSize = 12;
/** The bits of the flags that mark a response, or anything but a standard query. */
constexpr uint16_t kNoQueryBits = 0xf800;
constexpr uint16_t kAuthoritativeResponse = 0x8400;
constexpr uint16_t kTypeA = 1;
constexpr uint16_t kTypeNsec = 47;
constexpr uint16_t kTypeAny = 255;
constexpr uint16_t kClassInternet = 1;
constexpr uint16_t kCacheFlush = 0x8000;
constexpr uint8_t kPointerBits = 0xc0;
constexpr uint16_t kPointerToFirstName = kPointerBits << 8 | kDnsHeaderSize;
/** Short, because a new address is not announced. */
constexpr uint16_t kTimeToLiveSeconds = 10;

uint16_t takeBigEndian(Reader& fields) {
  const uint8_t high = fields.u8();
  return static_cast<uint16_t>(high << 8 | fields.u8());
}

void putBigEndian(Writer& fields, uint16_t value) {
  fields.u8(static_cast<uint8_t>(value >> 8));
  fields.u8(static_cast<uint8_t>(value));
}

/** Whether the next label of `name` is `wanted`, in any letter case. It may be behind a pointer. */
bool takeLabel(Reader& name, const MdnsQuery& query, const char* wanted) {
  size_t length = name.u8();
  if (length >= kPointerBits) {
    const size_t offset = (length - kPointerBits) << 8 | name.u8();
    name = Reader(query.bytes, query.size);
    name.take(offset);
    length = name.u8();
  }
  const uint8_t* letters = name.take(length);
  if (!letters || length != strlen(wanted)) return false;
  for (size_t i = 0; i < length; i++) {
    const bool isCapital = letters[i] >= 'A' && letters[i] <= 'Z';
    if ((isCapital ? letters[i] - 'A' + 'a' : letters[i]) != wanted[i]) return false;
  }
  return true;
}

void skipName(Reader& fields) {
  uint8_t length = fields.u8();
  for (; length > 0 && length < kPointerBits; length = fields.u8()) fields.take(length);
  if (length > 0) fields.u8();
}

/** The type of the first question about `label`.local, or 0. */
uint16_t findQuestion(const MdnsQuery& query, const char* label) {
  Reader fields(query.bytes, query.size);
  fields.take(2);
  if (takeBigEndian(fields) & kNoQueryBits) return 0;
  uint16_t questions = takeBigEndian(fields);
  for (fields.take(6); questions > 0 && fields.ok(); questions--) {
    Reader name = fields;
    skipName(fields);
    const uint16_t type = takeBigEndian(fields);
    const bool isWhole = fields.take(2) != nullptr;
    if (isWhole && takeLabel(name, query, label) && takeLabel(name, query, "local") &&
        takeLabel(name, query, "")) {
      return type;
    }
  }
  return 0;
}

void putLabel(Writer& reply, const char* label) {
  reply.u8(static_cast<uint8_t>(strlen(label)));
  reply.bytes(label, strlen(label));
}

/** All of a record but its name. */
void putRecord(Writer& reply, uint16_t type, uint16_t flags, const uint8_t* data, uint16_t size) {
  const uint16_t fields[] = {type, static_cast<uint16_t>(kClassInternet | flags), 0,
                             kTimeToLiveSeconds, size};
  for (const uint16_t field : fields) putBigEndian(reply, field);
  reply.bytes(data, size);
}

}  // namespace

bool answerMdns(const MdnsQuery& query, const char* label, const uint8_t (&address)[4],
                Writer& reply) {
  const uint16_t type = findQuestion(query, label);
  if (type == 0) return false;
  const bool isOneShot = query.isOneShot;
  const bool givesAddress = !isOneShot || type == kTypeA || type == kTypeAny;

  reply.u16(isOneShot ? Reader(query.bytes, query.size).u16() : 0);
  putBigEndian(reply, kAuthoritativeResponse);
  // The numbers of questions, answers, authorities and additions.
  const uint16_t counts[] = {isOneShot, givesAddress, 0, !isOneShot};
  for (const uint16_t count : counts) putBigEndian(reply, count);
  const char* const labels[] = {label, "local", ""};
  for (const char* each : labels) putLabel(reply, each);

  if (isOneShot) {
    putBigEndian(reply, type);
    putBigEndian(reply, kClassInternet);
    if (!givesAddress) return true;
    putBigEndian(reply, kPointerToFirstName);
    putRecord(reply, kTypeA, 0, address, sizeof address);
    return true;
  }
  putRecord(reply, kTypeA, kCacheFlush, address, sizeof address);
  // It says that this name has no other type, so that nobody waits for an IPv6 address.
  const uint8_t onlyTypeA[] = {kPointerBits, kDnsHeaderSize, 0, 1, 0x80 >> kTypeA};
  putBigEndian(reply, kPointerToFirstName);
  putRecord(reply, kTypeNsec, kCacheFlush, onlyTypeA, sizeof onlyTypeA);
  return true;
}

}  // namespace rdlink
