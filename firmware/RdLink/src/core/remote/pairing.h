#pragma once

#include "../bytes.h"
#include "../link/protocol.h"
#include "../platform.h"

namespace rdlink {

constexpr size_t kKeySize = 32;
constexpr size_t kMaxHostName = 31;

/** The key of the Wi-Fi link, and the display's name there. See "Pairing" in docs/wifi-link.md. */
class Pairing {
 public:
  Pairing(Board& board, Flash& flash, Crypto& crypto)
      : board_(board), flash_(flash), crypto_(crypto) {}

  void load();
  Status pair(Reader& arguments, Writer& results);

  /** Null where the display is not paired. */
  const uint8_t* key() const { return hasKey_ ? record_ + 1 : nullptr; }
  /** The display's mDNS name, followed by `domain`. */
  void hostName(char (&name)[kMaxHostName + 1], const char* domain = ".local") const;

 private:
  using Record = uint8_t[1 + kKeySize + kCrcSize];

  Status makeKey(const uint8_t* seed);
  Status store(const Record& record);

  Board& board_;
  Flash& flash_;
  Crypto& crypto_;
  /** As in the flash: a version, the key and a CRC. */
  Record record_ = {};
  bool hasKey_ = false;
};

}  // namespace rdlink
