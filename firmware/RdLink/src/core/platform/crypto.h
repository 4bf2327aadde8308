#pragma once

#include <stddef.h>
#include <stdint.h>

namespace rdlink {

constexpr size_t kSha1Size = 20;
constexpr size_t kSha256Size = 32;
constexpr size_t kAesKeySize = 16;
constexpr size_t kIvSize = 12;
constexpr size_t kTagSize = 16;

/** The core's own cryptography. A call that gives false, as for lack of memory, has no result. */
class Crypto {
 public:
  /** From the chip's noise. `size` is at most `kSha256Size`. */
  virtual void random(uint8_t* bytes, size_t size) = 0;
  virtual bool sha1(const uint8_t* bytes, size_t size, uint8_t* digest) = 0;
  virtual bool hmacSha256(const uint8_t* key, size_t keySize, const uint8_t* bytes, size_t size,
                          uint8_t* digest) = 0;
  /** AES-128-GCM, in place. The tag follows the `size` bytes. */
  virtual bool encrypt(const uint8_t* key, const uint8_t* iv, uint8_t* bytes, size_t size) = 0;
  virtual bool decrypt(const uint8_t* key, const uint8_t* iv, uint8_t* bytes, size_t size) = 0;

 protected:
  ~Crypto() = default;
};

}  // namespace rdlink
