#include "upgrade_request.h"

namespace rdlink {
namespace {

constexpr char kWebSocketGuid[] = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

/** What follows `name` in `line`, in any letter case, or null. */
const char* valueOf(const char* line, const char* name) {
  for (; *name; line++, name++) {
    const bool isCapital = *line >= 'A' && *line <= 'Z';
    if ((isCapital ? *line - 'A' + 'a' : *line) != *name) return nullptr;
  }
  return line;
}

void putChars(Writer& output, const char* text) { output.bytes(text, strlen(text)); }

void putBase64(Writer& output, const uint8_t* bytes, size_t size) {
  static const char kDigits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  for (size_t at = 0; at < size; at += 3) {
    uint32_t group = 0;
    for (size_t i = at; i < at + 3; i++) group = group << 8 | (i < size ? bytes[i] : 0);
    for (size_t i = 0; i < 4; i++) {
      output.u8(at + i <= size ? kDigits[group >> (18 - 6 * i) & 63] : '=');
    }
  }
}

}  // namespace

bool UpgradeRequest::accept(uint8_t byte) {
  const bool isOtherMethod = size_ < 4 && byte != "GET "[size_];
  if (isOtherMethod || ++size_ > kMaxSize) return true;
  if (byte == '\n') {
    isComplete_ = lineLength_ == 0;
    line_[lineLength_] = '\0';
    lineLength_ = 0;
    readHeader();
  } else if (byte > ' ' && lineLength_ < sizeof line_ - 1) {
    line_[lineLength_++] = static_cast<char>(byte);
  }
  return isComplete_;
}

void UpgradeRequest::readHeader() {
  if (const char* version = valueOf(line_, "sec-websocket-version:")) {
    isVersion13_ = strcmp(version, "13") == 0;
  }
  const char* key = valueOf(line_, "sec-websocket-key:");
  if (key && strlen(key) == kKeyLength) copyText(key_, key);
}

bool UpgradeRequest::respond(Crypto& crypto, Writer& response) const {
  char challenge[kKeyLength + sizeof kWebSocketGuid];
  copyText(challenge, key_);
  appendText(challenge, kWebSocketGuid);
  uint8_t digest[kSha1Size];
  if (!isComplete_ || !isVersion13_ || !key_[0] ||
      !crypto.sha1(reinterpret_cast<const uint8_t*>(challenge), strlen(challenge), digest)) {
    putChars(response,
             "HTTP/1.1 400 Bad Request\r\nSec-WebSocket-Version: 13\r\n"
             "Content-Length: 0\r\nConnection: close\r\n\r\n");
    return false;
  }
  putChars(response,
           "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\n"
           "Connection: Upgrade\r\nSec-WebSocket-Accept: ");
  putBase64(response, digest, sizeof digest);
  putChars(response, "\r\n\r\n");
  return true;
}

}  // namespace rdlink
