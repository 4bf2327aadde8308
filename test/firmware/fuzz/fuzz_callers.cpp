// libFuzzer's way into the Wi-Fi link. An input is a run of pieces: a `u8` that names one of four
// callers and what it does, a `u16` size, and its bytes. Some actions use the key, which takes the
// fuzzer past the tags. The whole input is also taken for an mDNS query.
#include "core/agent.h"
#include "core/remote/mdns.h"
#include "memory_volume.h"
#include "scripted_lan.h"

namespace {

enum class Action {
  Dial,
  Type,
  Upgrade,
  Frame,
  Answer,
  Request,
  Record,
  Pace,
  HangUp,
  Wait,
  Cable
};
constexpr int kActionCount = static_cast<int>(Action::Cable) + 1;

const Bytes kKey(rdlink::kKeySize, 0x56);

Bytes bytesOf(const std::string& text) { return Bytes(text.begin(), text.end()); }

class Client {
 public:
  Client(ScriptedSocket& tcp, rdlink::Crypto& crypto) : socket(tcp), records_(crypto) {}

  void upgrade() {
    socket.type(
        bytesOf("GET / HTTP/1.1\r\nSec-WebSocket-Version: 13\r\n"
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n"));
  }

  void sendFrame(uint8_t first, const Bytes& payload) {
    const uint8_t high = static_cast<uint8_t>(payload.size() >> 8);
    const uint8_t low = static_cast<uint8_t>(payload.size());
    socket.type(payload.size() < 126 ? Bytes{first, static_cast<uint8_t>(0x80 | low)}
                                     : Bytes{first, 0xfe, high, low});
    socket.type({0, 0, 0, 0});
    socket.type(payload);
  }

  void answer(const rdlink::Pairing& pairing) {
    uint8_t bytes[80];
    char name[rdlink::kMaxHostName + 1];
    pairing.hostName(name);
    rdlink::Writer salt(bytes, sizeof bytes);
    salt.u8(1);
    PredictableCrypto().random(salt.reserve(16), 16);
    salt.text(name);
    const Bytes opening(17, 1);
    salt.bytes(opening.data(), opening.size());
    records_.deriveKey(kKey.data(), salt, "RdLink to display");
    sendRecord({}, opening);
  }

  void sendRecord(const Bytes& content, Bytes message = {}) {
    const size_t start = message.size();
    message.insert(message.end(), content.begin(), content.end());
    message.resize(message.size() + rdlink::kTagSize);
    records_.encrypt(message.data() + start, content.size());
    sendFrame(0x82, message);
  }

  void request(const Bytes& piece) { sendRecord(asRequest(++id_, piece)); }

  ScriptedSocket& socket;

 private:
  rdlink::Records records_;
  uint32_t id_ = 0;
};

struct BlankDisc final : rdlink::Disc {
  Bytes bytes = Bytes(rdlink::kBitmapSize);

  rdlink::LocalTime localTime() override { return {2030, 1, 1, 2, 12, 0, 0}; }
  rdlink::Readings readings() override { return {"", "10.0.0.1", 1, "0", "0"}; }
  uint8_t* bitmap() override { return bytes.data(); }
  void postponeOwnDrawing() override {}

  void show(int brightness) override {
    uint8_t bits = 0;
    for (size_t i = 0; i < rdlink::kBitmapSize; i += 61) bits |= bytes[i];
    model::require(brightness <= 100 && !(bits & 0x88), "brightness and levels are limited");
  }
};

class Display {
 public:
  Display() { flash_.storeKey(kKey); }

  void take(int number, Action action, const Bytes& piece) {
    std::unique_ptr<Client>& client = clients_[number];
    if (!client || action == Action::Dial) client.reset(new Client(lan_.dial(), crypto_));
    const uint8_t first = piece.empty() ? 0 : piece[0];
    if (action == Action::Type) client->socket.type(piece);
    if (action == Action::Upgrade) client->upgrade();
    if (action == Action::Frame)
      client->sendFrame(first, Bytes(piece.begin() + !!first, piece.end()));
    if (action == Action::Answer) client->answer(listener_.pairing());
    if (action == Action::Request) client->request(piece);
    if (action == Action::Record) client->sendRecord(piece);
    if (action == Action::Pace) client->socket.pace = first / 2 + 1;
    if (action == Action::Pace) client->socket.isReading = first % 2;
    if (action == Action::HangUp) client->socket.hasHungUp = true;
    if (action == Action::Wait) around_.now += 50 * first;
    if (action == Action::Cable) around_.input = {'\n'};
    wasKeyUsed_ = wasKeyUsed_ || action == Action::Answer;
    poll();
    model::require(wasKeyUsed_ || !listener_.client(), "nobody is admitted without the key");
  }

  /** Whatever happened, all who fall silent are dropped, and the owner then gets in. */
  void finish() {
    dropEveryone();
    if (around_.hasRestarted) return;
    Client owner(lan_.dial(), crypto_);
    owner.upgrade();
    poll();
    owner.answer(listener_.pairing());
    poll();
    owner.request({static_cast<uint8_t>(rdlink::Command::Hello), 1});
    const size_t before = owner.socket.output.size();
    poll();
    model::require(listener_.client() && owner.socket.output.size() > before, "the owner gets in");
    dropEveryone();
  }

 private:
  void poll() {
    const uint32_t startedAt = around_.now;
    const bool hasCable = hasUsedCable_ = hasUsedCable_ || !around_.input.empty();
    agent_.poll();
    model::require(hasCable || around_.hasRestarted || around_.now - startedAt <= 150,
                   "no caller holds the picture");
  }

  void dropEveryone() {
    for (ScriptedSocket& socket : lan_.sockets) socket.input.clear();
    for (size_t pass = 0; pass < 6; pass++) {
      around_.now += 5100;
      poll();
    }
    for (ScriptedSocket& socket : lan_.sockets) {
      model::require(socket.isClosed, "a silent caller is dropped");
    }
  }

  Surroundings around_;
  MemoryVolume volume_;
  BlankDisc disc_;
  ScriptedLan lan_;
  PredictableCrypto crypto_;
  MemoryFlash flash_;
  rdlink::Player player_{around_, volume_, around_, disc_};
  rdlink::Listener listener_{around_, around_, lan_, crypto_, flash_};
  rdlink::Agent agent_{around_, volume_, around_, listener_, player_, &player_};
  std::unique_ptr<Client> clients_[4];
  bool wasKeyUsed_ = false;
  bool hasUsedCable_ = false;
};

void answerAsMdns(const uint8_t* data, size_t size) {
  uint8_t bytes[2 * rdlink::kLongestMdnsReply];
  rdlink::Writer reply(bytes, sizeof bytes);
  rdlink::answerMdns({data, size, size % 2 == 1}, "rd56m-6ef70c64", {10, 0, 0, 1}, reply);
  model::require(reply.size() <= rdlink::kLongestMdnsReply, "any reply fits");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  answerAsMdns(data, size);
  Display display;
  for (rdlink::Reader pieces(data, size); pieces.left() >= 3;) {
    const uint8_t head = pieces.u8();
    const size_t wanted = pieces.u16();
    const size_t length = std::min(wanted, pieces.left());
    const uint8_t* piece = pieces.take(length);
    display.take(head >> 6, static_cast<Action>((head & 63) % kActionCount),
                 Bytes(piece, piece + length));
  }
  display.finish();
  return 0;
}
