#include "caption.h"

#include <stdint.h>

namespace rdlink {

void makeCaption(const char* name, Caption& caption) {
  size_t length = 0;
  for (; *name; name++) {
    const uint8_t byte = static_cast<uint8_t>(*name);
    const bool continuesLetter = (byte & 0xc0) == 0x80;
    if (continuesLetter) continue;
    if (length == kMaxCaption) {
      caption[length - 2] = caption[length - 1] = '.';
      break;
    }
    // The font has its Wi-Fi symbol in the place of '~'.
    caption[length++] = byte >= ' ' && byte < '~' ? *name : '?';
  }
  caption[length] = '\0';
}

}  // namespace rdlink
