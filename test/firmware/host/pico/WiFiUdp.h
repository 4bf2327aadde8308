#pragma once

#include "../common/arduino_api.h"
#include "../model/lan.h"

/** mDNS, on a free port of loopback. What is sent to the group goes to whoever asked last. */
class WiFiUDP {
 public:
  bool begin(uint16_t port) {
    model::require(port == 5353 && handle_ < 0, "mDNS's port is opened once");
    handle_ = socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    model::lan().mdnsPort = model::bindToLoopback(handle_, 0);
    return true;
  }

  void stop() {
    close(handle_);
    handle_ = -1;
    model::lan().mdnsPort = 0;
  }

  int parsePacket() {
    socklen_t size = sizeof asker_;
    received_ = recvfrom(handle_, packet_, sizeof packet_, 0, asker(), &size);
    return received_ > 0 && model::lan().groupJoinedAt == model::air().joins ? received_ : 0;
  }

  int read(uint8_t* bytes, size_t room) {
    const size_t size = std::min<size_t>(room, received_);
    memcpy(bytes, packet_, size);
    return static_cast<int>(size);
  }

  IPAddress remoteIP() { return IPAddress(127, 0, 0, 1); }
  uint16_t remotePort() { return model::flag("asksFromMdnsPort") ? 5353 : ntohs(asker_.sin_port); }

  void beginPacket(IPAddress, uint16_t port) {
    model::require(port == ntohs(asker_.sin_port), "only a one-shot query is answered directly");
  }

  void beginPacketMulticast(IPAddress, uint16_t port, IPAddress, int hops) {
    model::require(port == remotePort() && hops == 255, "the group is answered as RFC 6762 says");
  }

  void write(const uint8_t* bytes, size_t size) { reply_.assign(bytes, bytes + size); }
  void endPacket() { sendto(handle_, reply_.data(), reply_.size(), 0, asker(), sizeof asker_); }

 private:
  sockaddr* asker() { return reinterpret_cast<sockaddr*>(&asker_); }

  int handle_ = -1;
  sockaddr_in asker_ = {};
  uint8_t packet_[1500];
  ssize_t received_ = 0;
  std::string reply_;
};
