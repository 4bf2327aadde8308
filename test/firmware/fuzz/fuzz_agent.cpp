// libFuzzer's way into the whole core. An input is a run of pieces: a `u8` that says how to wrap
// one, a `u16` size, and its bytes. Wrapping takes the fuzzer past the checksums.
#include <algorithm>
#include <memory>

#include "core/agent.h"
#include "memory_volume.h"
#include "scripted_lan.h"

namespace {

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
    listener_.reset(new rdlink::Listener(around_, around_, lan_, crypto_, flash_));
    agent_.reset(new rdlink::Agent(around_, volume_, around_, *listener_, around_, nullptr));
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
  ScriptedLan lan_;
  PredictableCrypto crypto_;
  MemoryFlash flash_;
  std::unique_ptr<rdlink::Listener> listener_;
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
