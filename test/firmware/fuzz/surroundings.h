// What the fuzzers put around the core.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "../host/model/world.h"
#include "core/bytes.h"
#include "core/platform.h"

using Bytes = std::vector<uint8_t>;

/** A board, radio and sketch on which time passes only when it is asked for. */
struct Surroundings final : rdlink::Board, rdlink::Radio, rdlink::Sketch {
  Bytes input;
  uint32_t now = 0;
  rdlink::Look shown = {0, 50};
  std::string network;
  bool hasRestarted = false;

  rdlink::Product product() override { return {"rd56c", "RD56c", "fuzzer", "/home.rdc", false}; }
  const char* identity() override { return "000056C0FFEE"; }
  size_t send(const uint8_t*, size_t size) override { return size; }
  uint32_t milliseconds() override { return now; }
  void pause() override { now += 25; }
  void setClock(uint32_t) override {}
  void setTimeZone(const char*) override {}
  void restart() override { hasRestarted = true; }
  bool hasCrashed() override { return false; }
  /** Now and then it has no room for the whole history. */
  void* borrow(size_t size) override { return size > 8192 && now % 2 ? nullptr : malloc(size); }
  void giveBack(void* block) override { free(block); }

  size_t receive(uint8_t* bytes, size_t room) override {
    const size_t size = std::min(room, input.size());
    std::copy_n(input.begin(), size, bytes);
    input.erase(input.begin(), input.begin() + size);
    return size;
  }

  rdlink::WifiStatus status() override {
    rdlink::WifiStatus status = {rdlink::WifiState::Connected, "", "10.0.0.1"};
    rdlink::copyText(status.network, network.c_str());
    return status;
  }

  bool pollJoin(rdlink::JoinOutcome& outcome) override {
    outcome = static_cast<rdlink::JoinOutcome>(network.size() % 4);
    return true;
  }

  void openAccessPoint(const char*) override {}
  void startJoin(const rdlink::Credentials& credentials) override { network = credentials.name; }
  void startScan() override {}
  int pollScan() override { return 2; }
  rdlink::Network scanResult(int) override {
    return {"a name of all thirty-two letters", -128, true};
  }
  void endScan() override {}

  rdlink::Look look() override { return shown; }
  void setWeather(const char*, const char*, const char*) override {}
  void forgetPictures() override {}

  void setLook(rdlink::Look look) override {
    model::require(look.mode <= 5 && look.brightness <= 100, "mode and brightness are in range");
    shown = look;
  }

  void showNetwork(const char* name, const char*) override {
    model::require(strlen(name) <= 11, "mode 0 draws at most 11 letters");
  }
};

inline void appendU32(Bytes& bytes, uint32_t value) {
  for (int shift = 0; shift < 32; shift += 8) bytes.push_back(static_cast<uint8_t>(value >> shift));
}

inline Bytes sealed(Bytes bytes) {
  appendU32(bytes, rdlink::crc32(bytes.data(), bytes.size()));
  return bytes;
}

inline Bytes asRequest(uint32_t id, const Bytes& piece) {
  Bytes message;
  appendU32(message, 1);
  appendU32(message, id);
  message.insert(message.end(), piece.begin(), piece.end());
  Bytes frame = {0xf5};
  for (const uint8_t byte : sealed(message)) {
    const bool isEscaped = byte >= 0xf5 && byte <= 0xf7;
    if (isEscaped) frame.push_back(0xf7);
    frame.push_back(isEscaped ? byte ^ 0x20 : byte);
  }
  frame.push_back(0xf6);
  return frame;
}
