// Plays the display's part in the test vectors of docs/wifi-link.md. Its arguments, in hexadecimal,
// are the key, what arrives at each of three steps, and the reply. It prints what it sends at each
// step, and before the reply what it has decrypted.
#include "core/remote/listener.h"
#include "scripted_lan.h"

static Bytes fromHex(const std::string& digits) {
  Bytes bytes;
  for (size_t i = 0; i < digits.size(); i += 2) bytes.push_back(stoi(digits.substr(i, 2), 0, 16));
  return bytes;
}

static void printAndClear(Bytes& bytes) {
  for (const uint8_t byte : bytes) printf("%02x", byte);
  puts("");
  bytes.clear();
}

int main(int, char** words) {
  Surroundings around;
  ScriptedLan lan;
  PredictableCrypto crypto;
  MemoryFlash flash;
  flash.storeKey(fromHex(words[1]));
  rdlink::Listener listener(around, around, lan, crypto, flash);
  listener.pairing().load();

  ScriptedSocket& socket = lan.dial();
  for (const char* arrival : {words[2], words[3]}) {
    socket.type(fromHex(arrival));
    listener.update();
    printAndClear(socket.output);
  }
  socket.type(fromHex(words[4]));
  model::require(listener.client() && listener.client()->receive(), "the client is admitted");
  Bytes request;
  for (rdlink::Reader& bytes = listener.client()->unread(); bytes.left() > 0;) {
    request.push_back(bytes.u8());
  }
  printAndClear(request);
  for (const uint8_t byte : fromHex(words[5])) listener.put(byte);
  listener.flush();
  printAndClear(socket.output);
}
