#include "RdLink.h"

#include "arduino/binding.h"
#include "core/agent.h"

static rdlink::Agent* agent = nullptr;

RdLinkClass RdLink;

static void start(rdlink::Sketch& sketch, rdlink::Player* player) {
  using namespace rdlink;
  static Listener listener(chipBoard(), chipRadio(), chipLan(), chipCrypto(), chipFlash());
  static Agent instance(chipBoard(), chipVolume(), chipRadio(), listener, sketch, player);
  agent = &instance;
}

void RdLinkClass::begin(rdlink::Sketch& sketch) { start(sketch, nullptr); }

void RdLinkClass::begin(rdlink::Sketch& sketch, rdlink::Disc& disc) {
  static rdlink::Player player(rdlink::chipBoard(), rdlink::chipVolume(), sketch, disc);
  start(player, &player);
}

void RdLinkClass::poll() {
  if (agent) agent->poll();
}
