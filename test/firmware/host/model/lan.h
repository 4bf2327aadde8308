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

/** Gives the port, which is a free one if `port` is 0, or else 0. */
inline uint16_t bindToLoopback(int handle, uint16_t port) {
  sockaddr_in address = {};
  address.sin_family = AF_INET;
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  address.sin_port = htons(port);
  socklen_t size = sizeof address;
  if (bind(handle, reinterpret_cast<sockaddr*>(&address), size) < 0) return 0;
  getsockname(handle, reinterpret_cast<sockaddr*>(&address), &size);
  return ntohs(address.sin_port);
}

struct Lan {
  /** 0 while nothing listens. */
  uint16_t port = 0;
  int connections = 0;
  /** The ESP32's core is given a name. On the Pico, RdLink answers by itself. */
  std::string mdnsName;
  uint16_t mdnsPort = 0;
  /** The count of `joins` when it last entered mDNS's group. */
  int64_t groupJoinedAt = -1;

  /** Binds to the `port` option in place of RdLink's own. A free one is kept across restarts. */
  int bind(int handle, uint16_t wanted) {
    require(wanted == 5656, "RdLink listens on its own port");
    port = bindToLoopback(handle, static_cast<uint16_t>(retained("PORT", number("port"))));
    if (!port) return -1;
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

}  // namespace model
