#pragma once

#include "pairing.h"

namespace rdlink {

/** The most that one record holds: the longest reply, in its frame. */
constexpr size_t kMaxRecord = 2400;

/** One direction of a connection. See "Connecting" in docs/wifi-link.md. */
class Records {
 public:
  explicit Records(Crypto& crypto) : crypto_(crypto) {}

  bool deriveKey(const uint8_t* pairingKey, const Writer& salt, const char* info);
  /** Both work in place on the next record, whose tag follows its `size` bytes. */
  bool encrypt(uint8_t* bytes, size_t size);
  bool decrypt(uint8_t* bytes, size_t size);

 private:
  void takeIv(uint8_t (&iv)[kIvSize]);

  Crypto& crypto_;
  uint8_t key_[kAesKeySize] = {};
  uint64_t count_ = 0;
};

}  // namespace rdlink
