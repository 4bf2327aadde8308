#ifdef ARDUINO_ARCH_RP2040

#include <Arduino.h>
#include <WiFi.h>
#include <WiFiServer.h>
#include <WiFiUdp.h>
#include <lwip/igmp.h>

#include <new>

#include "../arduino/binding.h"
#include "../core/remote/mdns.h"
#include "../core/remote/pairing.h"

namespace rdlink {
namespace {

/** How long a write may wait for lwIP's memory. The core would take less than 100 for seconds. */
constexpr unsigned long kShortestTimeoutMs = 100;

class PicoSocket final : public Socket {
 public:
  explicit PicoSocket(const WiFiClient& client) : client_(client) {
    client_.setNoDelay(true);
    client_.setTimeout(kShortestTimeoutMs);
  }

  int receive(uint8_t* bytes, size_t room) override {
    if (client_.available() > 0) return client_.read(bytes, room);
    return client_.connected() ? 0 : kEnded;
  }

  /** Given more than fits, write() waits for the other side. */
  size_t send(const uint8_t* bytes, size_t size) override {
    const size_t room = static_cast<size_t>(client_.availableForWrite());
    return client_.write(bytes, size < room ? size : room);
  }

  /** The last copy of a WiFiClient closes it. stop() would wait 300 ms for the other side. */
  void close() override { delete this; }

 private:
  WiFiClient client_;
};

/**
 * Answers from loop(). The core's SimpleMDNS answers in an interrupt, with 1,600 bytes of stack on
 * top of whatever runs, and so would overflow into the stack of the core that drives the LEDs.
 */
class MdnsResponder {
 public:
  void begin(const char* label) {
    copyText(label_, label);
    udp_.begin(kMdnsPort);
    joinGroup();
    multicastAt_ = joinedAt_ - kMulticastIntervalMs;
  }

  void end() { udp_.stop(); }

  void update() {
    if (now() - joinedAt_ >= kRejoinIntervalMs) joinGroup();
    for (int count = 0; count < kQueueLength && udp_.parsePacket() > 0; count++) answer();
  }

 private:
  static constexpr uint32_t kRejoinIntervalMs = 2000;
  static constexpr uint32_t kMulticastIntervalMs = 1000;
  static constexpr int kQueueLength = 4;
  static constexpr int kHops = 255;

  static uint32_t now() { return static_cast<uint32_t>(millis()); }
  static IPAddress group() { return IPAddress(224, 0, 0, 251); }

  /** The core forgets its groups whenever it joins a network. Joining twice sends nothing. */
  void joinGroup() {
    const IPAddress everyInterface(0, 0, 0, 0);
    igmp_joingroup(everyInterface, group());
    joinedAt_ = now();
  }

  void answer() {
    uint8_t bytes[512], replyBytes[kLongestMdnsReply];
    const size_t size = static_cast<size_t>(udp_.read(bytes, sizeof bytes));
    const MdnsQuery query = {bytes, size, udp_.remotePort() != kMdnsPort};
    const IPAddress own = WiFi.getMode() == WIFI_AP ? WiFi.softAPIP() : WiFi.localIP();
    const uint8_t address[] = {own[0], own[1], own[2], own[3]};
    Writer reply(replyBytes, sizeof replyBytes);
    if (!own.isSet() || !answerMdns(query, label_, address, reply)) return;
    if (query.isOneShot) {
      udp_.beginPacket(udp_.remoteIP(), udp_.remotePort());
    } else {
      if (now() - multicastAt_ < kMulticastIntervalMs) return;
      multicastAt_ = now();
      udp_.beginPacketMulticast(group(), kMdnsPort, own, kHops);
    }
    udp_.write(reply.data(), reply.size());
    udp_.endPacket();
  }

  WiFiUDP udp_;
  char label_[kMaxHostName + 1] = "";
  uint32_t joinedAt_ = 0;
  uint32_t multicastAt_ = 0;
};

class PicoLan final : public Lan {
 public:
  bool listen(uint16_t port, const char* label) override {
    server_.begin(port);
    if (server_) mdns_.begin(label);
    return static_cast<bool>(server_);
  }

  void stopListening() override {
    // The server would keep those who wait for ever.
    while (server_.hasClient()) server_.accept();
    server_.close();
    mdns_.end();
  }

  void update() override { mdns_.update(); }

  Socket* accept() override {
    return server_.hasClient() ? new (std::nothrow) PicoSocket(server_.accept()) : nullptr;
  }

 private:
  WiFiServer server_;
  MdnsResponder mdns_;
};

}  // namespace

Lan& chipLan() {
  static PicoLan lan;
  return lan;
}

}  // namespace rdlink

#endif
