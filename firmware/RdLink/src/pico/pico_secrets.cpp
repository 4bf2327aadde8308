// The Wi-Fi link's cryptography, and the place of its key.
#ifdef ARDUINO_ARCH_RP2040

#include <Arduino.h>
#include <EEPROM.h>
#include <bearssl/bearssl.h>

#include "../arduino/binding.h"

namespace rdlink {
namespace {

/** The SDK stirs one bit of its ring oscillator into each number, and is no cipher otherwise. */
constexpr int kNoiseSamples = 512;

class Gcm {
 public:
  Gcm(const uint8_t* key, const uint8_t* iv) {
    br_aes_ct_ctr_init(&aes_, key, kAesKeySize);
    br_gcm_init(&context, &aes_.vtable, br_ghash_ctmul32);
    br_gcm_reset(&context, iv, kIvSize);
    br_gcm_flip(&context);
  }

  br_gcm_context context;

 private:
  br_aes_ct_ctr_keys aes_;
};

class BearSslCrypto final : public Crypto {
 public:
  void random(uint8_t* bytes, size_t size) override {
    br_sha256_context hash;
    br_sha256_init(&hash);
    for (int i = 0; i < kNoiseSamples; i++) {
      const uint32_t sample = rp2040.hwrand32();
      br_sha256_update(&hash, &sample, sizeof sample);
    }
    uint8_t digest[kSha256Size];
    br_sha256_out(&hash, digest);
    memcpy(bytes, digest, size);
  }

  bool sha1(const uint8_t* bytes, size_t size, uint8_t* digest) override {
    br_sha1_context hash;
    br_sha1_init(&hash);
    br_sha1_update(&hash, bytes, size);
    br_sha1_out(&hash, digest);
    return true;
  }

  bool hmacSha256(const uint8_t* key, size_t keySize, const uint8_t* bytes, size_t size,
                  uint8_t* digest) override {
    br_hmac_key_context keyed;
    br_hmac_key_init(&keyed, &br_sha256_vtable, key, keySize);
    br_hmac_context hmac;
    br_hmac_init(&hmac, &keyed, 0);
    br_hmac_update(&hmac, bytes, size);
    br_hmac_out(&hmac, digest);
    return true;
  }

  bool encrypt(const uint8_t* key, const uint8_t* iv, uint8_t* bytes, size_t size) override {
    Gcm gcm(key, iv);
    br_gcm_run(&gcm.context, /* encrypt= */ 1, bytes, size);
    br_gcm_get_tag(&gcm.context, bytes + size);
    return true;
  }

  bool decrypt(const uint8_t* key, const uint8_t* iv, uint8_t* bytes, size_t size) override {
    Gcm gcm(key, iv);
    br_gcm_run(&gcm.context, /* encrypt= */ 0, bytes, size);
    return br_gcm_check_tag(&gcm.context, bytes + size) == 1;
  }
};

constexpr size_t kEepromSize = 4096;

/**
 * Takes the end of the EEPROM sector, and keeps the rest for the owner's own code. Each call has
 * its own copy of the sector, which is on the heap until `end`.
 */
class EepromFlash final : public Flash {
 public:
  void read(uint8_t* bytes, size_t size) override {
    EEPROMClass eeprom;
    eeprom.begin(kEepromSize);
    memcpy(bytes, eeprom.getConstDataPtr() + kEepromSize - size, size);
    eeprom.end();
  }

  void write(const uint8_t* bytes, size_t size) override {
    EEPROMClass eeprom;
    eeprom.begin(kEepromSize);
    memcpy(eeprom.getDataPtr() + kEepromSize - size, bytes, size);
    eeprom.end();
  }
};

}  // namespace

Crypto& chipCrypto() {
  static BearSslCrypto crypto;
  return crypto;
}

Flash& chipFlash() {
  static EepromFlash flash;
  return flash;
}

}  // namespace rdlink

#endif
