#pragma once

#include <poll.h>

#include <memory>

#include "../model/lan.h"

/** Its copies share one connection, which the last of them closes. */
class WiFiClient {
 public:
  explicit WiFiClient(int handle) : connection_(new Connection{handle}) {}

  void setTimeout(unsigned long duration) {
    model::require(duration >= 100, "a timeout is not taken for seconds");
  }

  void setNoDelay(int isOn) { setsockopt(handle(), IPPROTO_TCP, TCP_NODELAY, &isOn, sizeof isOn); }
  int available() { return peek() > 0; }
  bool connected() { return peek() > 0 || (peek() < 0 && errno == EWOULDBLOCK); }

  int read(uint8_t* bytes, size_t room) {
    return static_cast<int>(std::max<ssize_t>(0, model::lan().receive(handle(), bytes, room)));
  }

  int availableForWrite() {
    pollfd end = {handle(), POLLOUT, 0};
    return room_ = poll(&end, 1, 0) == 1 ? 1460 : 0;
  }

  size_t write(const uint8_t* bytes, size_t size) {
    model::require(size <= static_cast<size_t>(room_), "write() does not wait");
    return size ? std::max<ssize_t>(0, model::lan().send(handle(), bytes, size)) : 0;
  }

 private:
  struct Connection {
    const int handle;
    ~Connection() { model::lan().close(handle); }
  };

  int handle() const { return connection_->handle; }

  ssize_t peek() {
    uint8_t byte;
    return model::lan().receive(handle(), &byte, 1, MSG_PEEK);
  }

  std::shared_ptr<Connection> connection_;
  int room_ = 0;
};

class WiFiServer {
 public:
  void begin(uint16_t port) {
    handle_ = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    const int on = 1;
    setsockopt(handle_, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
    if (model::lan().bind(handle_, port) < 0 || listen(handle_, 5) < 0) close();
  }

  explicit operator bool() const { return handle_ >= 0; }

  bool hasClient() {
    if (waiting_ < 0) waiting_ = model::lan().accept(handle_);
    return waiting_ >= 0;
  }

  WiFiClient accept() {
    model::require(hasClient(), "only a waiting client is accepted");
    const int handle = waiting_;
    waiting_ = -1;
    return WiFiClient(handle);
  }

  void close() {
    model::lan().close(handle_);
    handle_ = -1;
  }

 private:
  int handle_ = -1;
  int waiting_ = -1;
};
