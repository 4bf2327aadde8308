#ifdef ARDUINO_ARCH_ESP32

#include <ESPmDNS.h>
#include <errno.h>
#include <lwip/sockets.h>

#include <new>

#include "../arduino/binding.h"

namespace rdlink {
namespace {

constexpr int kBacklog = 4;

void switchOn(int handle, int level, int option) {
  const int on = 1;
  lwip_setsockopt(handle, level, option, &on, sizeof on);
}

/** On lwIP itself, since WiFiClient::write waits up to 10 s for a client that does not read. */
class Esp32Socket final : public Socket {
 public:
  explicit Esp32Socket(int handle) : handle_(handle) {}

  int receive(uint8_t* bytes, size_t room) override {
    const int count = static_cast<int>(lwip_recv(handle_, bytes, room, MSG_DONTWAIT));
    if (count > 0) return count;
    return count < 0 && errno == EWOULDBLOCK ? 0 : kEnded;
  }

  size_t send(const uint8_t* bytes, size_t size) override {
    const int count = static_cast<int>(lwip_send(handle_, bytes, size, MSG_DONTWAIT));
    return count > 0 ? static_cast<size_t>(count) : 0;
  }

  void close() override {
    lwip_close(handle_);
    delete this;
  }

 private:
  const int handle_;
};

class Esp32Lan final : public Lan {
 public:
  bool listen(uint16_t port, const char* label) override {
    handle_ = lwip_socket(AF_INET, SOCK_STREAM, 0);
    if (handle_ < 0) return false;
    sockaddr_in address = {};
    address.sin_family = AF_INET;
    address.sin_port = htons(port);
    switchOn(handle_, SOL_SOCKET, SO_REUSEADDR);
    if (lwip_bind(handle_, reinterpret_cast<sockaddr*>(&address), sizeof address) < 0 ||
        lwip_listen(handle_, kBacklog) < 0 || lwip_fcntl(handle_, F_SETFL, O_NONBLOCK) < 0) {
      lwip_close(handle_);
      return false;
    }
    MDNS.begin(label);
    return true;
  }

  void stopListening() override {
    lwip_close(handle_);
    MDNS.end();
  }

  Socket* accept() override {
    const int handle = lwip_accept(handle_, nullptr, nullptr);
    if (handle < 0) return nullptr;
    switchOn(handle, IPPROTO_TCP, TCP_NODELAY);
    Socket* socket = new (std::nothrow) Esp32Socket(handle);
    if (!socket) lwip_close(handle);
    return socket;
  }

 private:
  int handle_ = -1;
};

}  // namespace

Lan& chipLan() {
  static Esp32Lan lan;
  return lan;
}

}  // namespace rdlink

#endif
