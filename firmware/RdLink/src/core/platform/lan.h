#pragma once

#include <stddef.h>
#include <stdint.h>

namespace rdlink {

/** One TCP connection. No call waits for the other side. */
class Socket {
 public:
  static constexpr int kEnded = -1;

  /** The number of bytes that it moved, or `kEnded`. */
  virtual int receive(uint8_t* bytes, size_t room) = 0;
  virtual size_t send(const uint8_t* bytes, size_t size) = 0;
  /** Also frees this object. */
  virtual void close() = 0;

 protected:
  ~Socket() = default;
};

/** The local network, as a server sees it. */
class Lan {
 public:
  /** Also answers to `label`.local. False where it should be tried again. */
  virtual bool listen(uint16_t port, const char* label) = 0;
  virtual void stopListening() = 0;
  /** Called in each pass while it listens, for mDNS where no task of the core answers that. */
  virtual void update() {}
  /** Null where nobody is waiting. */
  virtual Socket* accept() = 0;

 protected:
  ~Lan() = default;
};

}  // namespace rdlink
