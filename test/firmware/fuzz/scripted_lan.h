// The Wi-Fi link's surroundings, under a test's control. The cryptography is a core's real one.
#pragma once

#include <deque>
#include <memory>

#include "arduino/binding.h"
#include "core/remote/pairing.h"
#include "surroundings.h"

/** Both ends of a TCP connection. */
struct ScriptedSocket final : rdlink::Socket {
  std::deque<uint8_t> input;
  Bytes output;
  /** The most that one call moves. */
  size_t pace = SIZE_MAX;
  bool isReading = true;
  bool hasHungUp = false;
  bool isClosed = false;

  void type(const Bytes& bytes) { input.insert(input.end(), bytes.begin(), bytes.end()); }

  int receive(uint8_t* bytes, size_t room) override {
    model::require(!isClosed && room > 0, "only an open socket is read, into some room");
    if (input.empty() && hasHungUp) return kEnded;
    const size_t size = std::min({room, pace, input.size()});
    std::copy_n(input.begin(), size, bytes);
    input.erase(input.begin(), input.begin() + size);
    return static_cast<int>(size);
  }

  size_t send(const uint8_t* bytes, size_t size) override {
    model::require(!isClosed, "only an open socket is written");
    size = isReading ? std::min(size, pace) : 0;
    output.insert(output.end(), bytes, bytes + size);
    return size;
  }

  void close() override {
    model::require(!isClosed, "a socket is closed once");
    isClosed = true;
  }
};

struct ScriptedLan final : rdlink::Lan {
  std::deque<ScriptedSocket> sockets;
  size_t accepted = 0;

  ScriptedSocket& dial() {
    sockets.emplace_back();
    return sockets.back();
  }

  bool listen(uint16_t, const char*) override { return true; }
  void stopListening() override {}
  rdlink::Socket* accept() override {
    return accepted < sockets.size() ? &sockets[accepted++] : nullptr;
  }
};

/** Its random bytes are A0, A1, A2 and so on. */
struct PredictableCrypto final : rdlink::Crypto {
  rdlink::Crypto& real = rdlink::chipCrypto();

  void random(uint8_t* bytes, size_t size) override {
    for (size_t i = 0; i < size; i++) bytes[i] = static_cast<uint8_t>(0xa0 + i);
  }
  bool sha1(const uint8_t* bytes, size_t size, uint8_t* digest) override {
    return real.sha1(bytes, size, digest);
  }
  bool hmacSha256(const uint8_t* key, size_t keySize, const uint8_t* bytes, size_t size,
                  uint8_t* digest) override {
    return real.hmacSha256(key, keySize, bytes, size, digest);
  }
  bool encrypt(const uint8_t* key, const uint8_t* iv, uint8_t* bytes, size_t size) override {
    return real.encrypt(key, iv, bytes, size);
  }
  bool decrypt(const uint8_t* key, const uint8_t* iv, uint8_t* bytes, size_t size) override {
    return real.decrypt(key, iv, bytes, size);
  }
};

struct MemoryFlash final : rdlink::Flash {
  Bytes record;

  void storeKey(Bytes key) {
    key.insert(key.begin(), 1);
    record = sealed(key);
  }

  void read(uint8_t* bytes, size_t size) override {
    record.resize(size);
    std::copy(record.begin(), record.end(), bytes);
  }
  void write(const uint8_t* bytes, size_t size) override { record.assign(bytes, bytes + size); }
};
