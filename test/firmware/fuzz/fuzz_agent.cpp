// libFuzzer's way into the whole core. An input is a run of pieces: a `u8` that says how to wrap
// one, a `u16` size, and its bytes. Wrapping takes the fuzzer past the checksums.
#include <algorithm>
#include <memory>

#include "core/agent.h"
#include "core/card/own_files.h"
#include "memory_volume.h"

namespace {

using Bytes = std::vector<uint8_t>;

/** A board, radio and sketch on which time passes only when it is asked for. */
struct Surroundings final : rdlink::Board, rdlink::Radio, rdlink::Sketch {
  Bytes input;
  uint32_t now = 0;
  rdlink::Look shown = {0, 50};
  std::string network;

  rdlink::Product product() override { return {"rd56c", "RD56c", "fuzzer", "/home.rdc", false}; }
  const char* identity() override { return "0"; }
  size_t send(const uint8_t*, size_t size) override { return size; }
  uint32_t milliseconds() override { return now; }
  void pause() override { now += 25; }
  void setClock(uint32_t) override {}
  void setTimeZone(const char*) override {}
  void restart() override {}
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

void appendU32(Bytes& bytes, uint32_t value) {
  for (int shift = 0; shift < 32; shift += 8) bytes.push_back(static_cast<uint8_t>(value >> shift));
}

Bytes sealed(Bytes bytes) {
  appendU32(bytes, rdlink::crc32(bytes.data(), bytes.size()));
  return bytes;
}

Bytes asRequest(uint32_t id, const Bytes& piece) {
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

Bytes asImprovPacket(const Bytes& piece) {
  Bytes packet = {'I', 'M', 'P', 'R', 'O', 'V', 1, 3, static_cast<uint8_t>(piece.size())};
  packet.insert(packet.end(), piece.begin(), piece.end());
  uint8_t sum = 0;
  for (const uint8_t byte : packet) sum += byte;
  packet.push_back(sum);
  return packet;
}

enum class Wrapping { None, Request, SameId, Improv, Journal, Settings, Count };

class Display {
 public:
  Display() { powerOn(); }

  void take(Wrapping wrapping, const Bytes& piece) {
    if (wrapping == Wrapping::Journal) return startWithFile(rdlink::kJournalFile, sealed(piece));
    if (wrapping == Wrapping::Settings) return startWithFile(rdlink::kSettingsFile, sealed(piece));
    if (wrapping == Wrapping::Improv) return feed(asImprovPacket(piece));
    if (wrapping == Wrapping::None) return feed(piece);
    feed(asRequest(wrapping == Wrapping::Request ? ++id_ : id_, piece));
  }

 private:
  void powerOn() {
    agent_.reset(new rdlink::Agent(around_, volume_, around_, around_, nullptr));
    feed(asRequest(++id_, {static_cast<uint8_t>(rdlink::Command::Hello), 1}));
  }

  void startWithFile(const char* path, const Bytes& content) {
    volume_.create(path);
    volume_.append(path, content.data(), content.size());
    powerOn();
  }

  void feed(const Bytes& bytes) {
    around_.input = bytes;
    while (!around_.input.empty()) agent_->poll();
  }

  Surroundings around_;
  MemoryVolume volume_;
  std::unique_ptr<rdlink::Agent> agent_;
  uint32_t id_ = 0;
};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Display display;
  for (rdlink::Reader pieces(data, size); pieces.left() > 3;) {
    const int wrapping = pieces.u8() % static_cast<int>(Wrapping::Count);
    const size_t wanted = pieces.u16();
    const size_t length = std::min(wanted, pieces.left());
    const uint8_t* piece = pieces.take(length);
    display.take(static_cast<Wrapping>(wrapping), Bytes(piece, piece + length));
  }
  return 0;
}
