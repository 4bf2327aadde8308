#ifdef ARDUINO_ARCH_RP2040

#include <Arduino.h>
#include <WiFi.h>
#include <WiFiServer.h>

#include <new>

#include "../arduino/binding.h"

// Before 5.4.0, SimpleMDNS cannot be stopped, and does not survive joining a network again.
#define RDLINK_HAS_MDNS (ARDUINO_PICO_MAJOR * 100 + ARDUINO_PICO_MINOR >= 504)
#if RDLINK_HAS_MDNS
#include <SimpleMDNS.h>
#endif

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

class PicoLan final : public Lan {
 public:
  bool listen(uint16_t port, const char* label) override {
    server_.begin(port);
    if (!server_) return false;
#if RDLINK_HAS_MDNS
    // It fails where the owner's own code has started mDNS, whose name then stays.
    hasName_ = MDNS.begin(label);
#else
    (void)label;
#endif
    return true;
  }

  void stopListening() override {
    // The server would keep those who wait for ever.
    while (server_.hasClient()) server_.accept();
    server_.close();
#if RDLINK_HAS_MDNS
    if (hasName_) MDNS.end();
#endif
  }

  Socket* accept() override {
    return server_.hasClient() ? new (std::nothrow) PicoSocket(server_.accept()) : nullptr;
  }

 private:
  WiFiServer server_;
#if RDLINK_HAS_MDNS
  bool hasName_ = false;
#endif
};

}  // namespace

Lan& chipLan() {
  static PicoLan lan;
  return lan;
}

}  // namespace rdlink

#endif
