// The Wi-Fi link's cryptography, and the place of its key.
#ifdef ARDUINO_ARCH_ESP32

#include <Arduino.h>
#include <Preferences.h>
#include <mbedtls/gcm.h>
#include <mbedtls/md.h>

#include <memory>
#include <new>

#include "../arduino/binding.h"

#if __has_include(<esp_random.h>)
#include <esp_random.h>
#else
#include <esp_system.h>
#endif

namespace rdlink {
namespace {

class Gcm {
 public:
  explicit Gcm(const uint8_t* key) {
    mbedtls_gcm_init(&context);
    hasKey = mbedtls_gcm_setkey(&context, MBEDTLS_CIPHER_ID_AES, key, 8 * kAesKeySize) == 0;
  }
  ~Gcm() { mbedtls_gcm_free(&context); }

  mbedtls_gcm_context context;
  bool hasKey;
};

class MbedTlsCrypto final : public Crypto {
 public:
  /** Its source is the radio's noise. */
  void random(uint8_t* bytes, size_t size) override { esp_fill_random(bytes, size); }

  bool sha1(const uint8_t* bytes, size_t size, uint8_t* digest) override {
    return mbedtls_md(mbedtls_md_info_from_type(MBEDTLS_MD_SHA1), bytes, size, digest) == 0;
  }

  bool hmacSha256(const uint8_t* key, size_t keySize, const uint8_t* bytes, size_t size,
                  uint8_t* digest) override {
    const mbedtls_md_info_t* sha256 = mbedtls_md_info_from_type(MBEDTLS_MD_SHA256);
    return mbedtls_md_hmac(sha256, key, keySize, bytes, size, digest) == 0;
  }

  bool encrypt(const uint8_t* key, const uint8_t* iv, uint8_t* bytes, size_t size) override {
    Gcm gcm(key);
    return gcm.hasKey &&
           mbedtls_gcm_crypt_and_tag(&gcm.context, MBEDTLS_GCM_ENCRYPT, size, iv, kIvSize, nullptr,
                                     0, bytes, bytes, kTagSize, bytes + size) == 0;
  }

  bool decrypt(const uint8_t* key, const uint8_t* iv, uint8_t* bytes, size_t size) override {
    // mbedTLS 2 does not promise to decrypt in place.
    const std::unique_ptr<uint8_t[]> copy(new (std::nothrow) uint8_t[size]);
    Gcm gcm(key);
    if (!copy || !gcm.hasKey) return false;
    memcpy(copy.get(), bytes, size);
    return mbedtls_gcm_auth_decrypt(&gcm.context, size, iv, kIvSize, nullptr, 0, bytes + size,
                                    kTagSize, copy.get(), bytes) == 0;
  }
};

constexpr char kNvsNamespace[] = "rdlink";
constexpr char kNvsKey[] = "pairing";

class NvsFlash final : public Flash {
 public:
  void read(uint8_t* bytes, size_t size) override {
    memset(bytes, 0, size);
    Preferences nvs;
    // Opened read-only, a namespace that is not there yet would put an error in the log.
    if (nvs.begin(kNvsNamespace) && nvs.isKey(kNvsKey)) nvs.getBytes(kNvsKey, bytes, size);
  }

  void write(const uint8_t* bytes, size_t size) override {
    Preferences nvs;
    if (nvs.begin(kNvsNamespace)) nvs.putBytes(kNvsKey, bytes, size);
  }
};

}  // namespace

Crypto& chipCrypto() {
  static MbedTlsCrypto crypto;
  return crypto;
}

Flash& chipFlash() {
  static NvsFlash flash;
  return flash;
}

}  // namespace rdlink

#endif
