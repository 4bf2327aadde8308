#pragma once

#include "../../model/lan.h"

inline int lwip_socket(int domain, int type, int protocol) {
  return socket(domain, type | SOCK_CLOEXEC, protocol);
}

inline int lwip_bind(int handle, const sockaddr* address, socklen_t) {
  return model::lan().bind(handle, ntohs(reinterpret_cast<const sockaddr_in*>(address)->sin_port));
}

inline int lwip_accept(int handle, sockaddr*, socklen_t*) {
  model::require(fcntl(handle, F_GETFL) & O_NONBLOCK, "accept() does not wait");
  return model::lan().accept(handle);
}

inline ssize_t lwip_recv(int handle, void* bytes, size_t room, int flags) {
  model::require(flags == MSG_DONTWAIT, "recv() does not wait");
  return model::lan().receive(handle, bytes, room);
}

inline ssize_t lwip_send(int handle, const void* bytes, size_t size, int flags) {
  model::require(flags == MSG_DONTWAIT, "send() does not wait");
  return model::lan().send(handle, bytes, size);
}

inline int lwip_close(int handle) { return model::lan().close(handle); }

#define lwip_fcntl ::fcntl
#define lwip_listen ::listen
#define lwip_setsockopt ::setsockopt
