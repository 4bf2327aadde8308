// The packets of https://www.improv-wifi.com/serial/, version 1.
#pragma once

#include "../bytes.h"
#include "../link/output.h"

namespace rdlink {

enum class ImprovType : uint8_t { State = 1, Error = 2, Request = 3, Result = 4 };

class ImprovDecoder {
 public:
  /** True where `byte` completes a request, sound or not. */
  bool accept(uint8_t byte, uint32_t now);
  /** That request's data, or nothing where its checksum is wrong. */
  Reader request() const;

 private:
  static constexpr size_t kPrefixSize = 8;

  /** The length, the data and the checksum. */
  uint8_t body_[1 + 255 + 1];
  size_t received_ = 0;
  uint32_t lastByteAt_ = 0;
};

void sendImprovPacket(Output& output, ImprovType type, const uint8_t* data, size_t size);
void sendImprovResult(Output& output, uint8_t command, const char* const* texts, size_t count);

}  // namespace rdlink
