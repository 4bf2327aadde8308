#pragma once

#include "../bytes.h"
#include "../platform.h"

namespace rdlink {

/** Reads the HTTP request that opens a WebSocket (RFC 6455, section 4), keeping only its key. */
class UpgradeRequest {
 public:
  /** Cookies can make a browser's request long. */
  static constexpr size_t kMaxSize = 16384;

  /** True where `byte` ends the request, or shows it to be something else. */
  bool accept(uint8_t byte);
  /** Writes the HTTP response, and tells whether that opens the WebSocket. */
  bool respond(Crypto& crypto, Writer& response) const;

 private:
  static constexpr size_t kKeyLength = 24;

  void readHeader();

  /** The start of the present line, without its spaces. */
  char line_[48] = "";
  size_t lineLength_ = 0;
  size_t size_ = 0;
  char key_[kKeyLength + 1] = "";
  bool isVersion13_ = false;
  bool isComplete_ = false;
};

}  // namespace rdlink
