// The display's network: this computer's loopback, and nothing beyond it.
#pragma once

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <sys/socket.h>

#include <algorithm>

#include "air.h"

namespace model {

struct Lan {
  /** 0 while nothing listens. */
  uint16_t port = 0;
  std::string mdnsName;
  int connections = 0;

  /** Binds to the `port` option in place of RdLink's own. A free one is kept across restarts. */
  int bind(int handle, uint16_t wanted) {
    require(wanted == 5656, "RdLink listens on its own port");
    sockaddr_in address = {};
    address.sin_family = AF_INET;
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    address.sin_port = htons(static_cast<uint16_t>(retained("PORT", number("port"))));
    socklen_t size = sizeof address;
    if (::bind(handle, reinterpret_cast<sockaddr*>(&address), size) < 0) return -1;
    getsockname(handle, reinterpret_cast<sockaddr*>(&address), &size);
    port = ntohs(address.sin_port);
    retain("PORT", port);
    listener_ = handle;
    return 0;
  }

  int accept(int handle) {
    const int accepted = isOnAir() ? accept4(handle, nullptr, nullptr, SOCK_CLOEXEC) : -1;
    if (accepted < 0) return -1;
    require(++connections <= 4, "one of the Pico's five connections is left for its web page");
    const int room = 8192;
    setsockopt(accepted, SOL_SOCKET, SO_SNDBUF, &room, sizeof room);
    return accepted;
  }

  ssize_t receive(int handle, void* bytes, size_t room, int flags = 0) {
    return isOnAir() ? recv(handle, bytes, room, flags | MSG_DONTWAIT) : nothingYet();
  }

  /** One segment at a time, so that long messages go in pieces. */
  ssize_t send(int handle, const void* bytes, size_t size) {
    publish();
    if (!isOnAir()) return nothingYet();
    return ::send(handle, bytes, std::min<size_t>(size, 1436), MSG_DONTWAIT | MSG_NOSIGNAL);
  }

  int close(int handle) {
    if (handle == listener_) {
      listener_ = -1;
      port = 0;
    } else if (isConnection(handle)) {
      connections--;
    }
    return ::close(handle);
  }

 private:
  static bool isOnAir() { return air().hasLease || air().hasAccessPoint; }

  static bool isConnection(int handle) {
    sockaddr_in address = {};
    socklen_t size = sizeof address;
    getsockname(handle, reinterpret_cast<sockaddr*>(&address), &size);
    return address.sin_port != 0;
  }

  static ssize_t nothingYet() {
    errno = EWOULDBLOCK;
    return -1;
  }

  int listener_ = -1;
};

inline Lan& lan() {
  static Lan& loopback = *new Lan;
  return loopback;
}

/** Only notes the name. */
struct Mdns {
  bool begin(const char* label) {
    if (!lan().mdnsName.empty()) return false;
    lan().mdnsName = std::string(label) + ".local";
    return true;
  }

  void end() { lan().mdnsName = ""; }
};

}  // namespace model
