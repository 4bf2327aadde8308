#include "records.h"

namespace rdlink {

static_assert(2 + ((kHeaderSize + kMaxResults + kCrcSize) * 8 + 6) / 7 <= kMaxRecord,
              "Any reply fits in one record.");

/** HKDF (RFC 5869) for one block, which the ESP32 core's mbedTLS is built without. */
bool Records::deriveKey(const uint8_t* pairingKey, const Writer& salt, const char* info) {
  uint8_t extracted[kSha256Size], expanded[kSha256Size], bytes[32];
  Writer block(bytes, sizeof bytes);
  block.bytes(info, strlen(info));
  block.u8(1);
  const bool isDerived =
      crypto_.hmacSha256(salt.data(), salt.size(), pairingKey, kKeySize, extracted) &&
      crypto_.hmacSha256(extracted, sizeof extracted, block.data(), block.size(), expanded);
  if (isDerived) memcpy(key_, expanded, sizeof key_);
  return isDerived;
}

bool Records::encrypt(uint8_t* bytes, size_t size) {
  uint8_t iv[kIvSize];
  takeIv(iv);
  return crypto_.encrypt(key_, iv, bytes, size);
}

bool Records::decrypt(uint8_t* bytes, size_t size) {
  uint8_t iv[kIvSize];
  takeIv(iv);
  return crypto_.decrypt(key_, iv, bytes, size);
}

void Records::takeIv(uint8_t (&iv)[kIvSize]) {
  Writer fields(iv, sizeof iv);
  fields.u32(static_cast<uint32_t>(count_));
  fields.u32(static_cast<uint32_t>(count_ >> 32));
  fields.u32(0);
  count_++;
}

}  // namespace rdlink
