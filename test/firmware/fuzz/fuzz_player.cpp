// libFuzzer's way into the player. An input is the player's file, a NUL, and a picture.
#include <sanitizer/allocator_interface.h>

#include "core/player/player.h"
#include "two_files.h"

namespace {

thread_local bool isPlaying = false;

void check(bool condition, const char* rule) {
  if (condition) return;
  isPlaying = false;
  model::require(false, rule);
}

void onAllocation(const volatile void*, size_t) { check(!isPlaying, "playing allocates nothing"); }
void onRelease(const volatile void*) {}

struct Surroundings final : rdlink::Board, rdlink::Sketch, rdlink::Disc {
  uint32_t now = 0xffffff00;
  int hour = 0;
  rdlink::Look shown = {rdlink::kImageMode, 50};
  std::vector<uint8_t> pixels = std::vector<uint8_t>(rdlink::kBitmapSize, 0xff);

  rdlink::Product product() override { return {"rd56m", "RD56m", "fuzzer", "/home.rdc", true}; }
  const char* identity() override { return "0"; }
  size_t receive(uint8_t*, size_t) override { return 0; }
  size_t send(const uint8_t*, size_t size) override { return size; }
  uint32_t milliseconds() override { return now; }
  void pause() override {}
  void setClock(uint32_t) override {}
  void setTimeZone(const char*) override {}
  void restart() override {}
  bool hasCrashed() override { return false; }
  void* borrow(size_t) override { return nullptr; }
  void giveBack(void*) override {}

  rdlink::Look look() override { return shown; }
  void setLook(rdlink::Look look) override { shown = look; }
  void showNetwork(const char*, const char*) override {}
  void setWeather(const char*, const char*, const char*) override {}
  void forgetPictures() override {}

  rdlink::LocalTime localTime() override { return {2027, 12, 31, 5, hour, 59, 59}; }
  uint8_t* bitmap() override { return pixels.data(); }
  void postponeOwnDrawing() override {}

  rdlink::Readings readings() override {
    return {"a name of all thirty-two lëtters", "fe80::1234:5678:9abc:def0", 99, "-999.9", "100"};
  }

  __attribute__((no_sanitize("coverage", "address"))) void show(int brightness) override {
    uint8_t bits = 0;
    const uint8_t* bytes = pixels.data();
    for (uint32_t i = 0; i < rdlink::kBitmapSize; i++) bits |= bytes[i];
    check((bits & 0x88) == 0, "no level is above 7");
    check(brightness >= 0 && brightness <= 100, "the brightness is at most 100");
    check(shown.mode >= 0 && shown.mode <= rdlink::kImageMode, "the mode exists");
  }
};

}  // namespace

extern "C" int LLVMFuzzerInitialize(int*, char***) {
  __sanitizer_install_malloc_and_free_hooks(onAllocation, onRelease);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string input(data, data + size);
  const size_t end = input.find('\0');
  TwoFiles volume;
  volume.programme = input.substr(0, end);
  if (end != input.npos) volume.other = input.substr(end + 1);
  Surroundings around;
  rdlink::Player player(around, volume, around, around);

  isPlaying = true;
  player.start();
  for (const int hour : {12, 23}) {
    around.hour = hour;
    player.update();
    player.draw();
    around.now += static_cast<uint32_t>(size) * 7919;
    player.update();
  }
  isPlaying = false;
  return 0;
}
