#ifdef ARDUINO_ARCH_RP2040

#include <WiFi.h>
#include <lwip/apps/sntp.h>
#include <lwip/dhcp.h>

#include "../arduino/binding.h"
#include "../arduino/wifi_status.h"

namespace rdlink {
namespace {

/** An authentication that times out shows as a failure, until the chip's own retry succeeds. */
constexpr uint32_t kChipRetryMs = 3000;
/** The core makes one attempt, which a missed beacon can fail, so it is given another. */
constexpr uint32_t kLastAttemptMs = 6000;

/** From core 5.5.1 the access point has an interface of its own, which only this call closes. */
template <class Wifi>
auto closeAccessPoint(Wifi& wifi, int) -> decltype(wifi.disconnectAP()) {
  return wifi.disconnectAP();
}

template <class Wifi>
bool closeAccessPoint(Wifi& wifi, long) {
  return wifi.softAPdisconnect();
}

/** Before core 5.4.1, each join leaks its DHCP client, until lwIP has no memory for another. */
void freeDhcpClients() {
  // Until there is an interface, there may be no lock either.
  if (!netif_list) return;
  ethernet_arch_lwip_begin();
  for (netif* each = netif_list; each; each = each->next) {
    dhcp_stop(each);
    dhcp_cleanup(each);
  }
  ethernet_arch_lwip_end();
}

/**
 * The core looks up its time servers once, at the start, and so may have none. Given a name, lwIP
 * looks it up for each request, and asks until it has an answer.
 */
void nameTimeServer() {
  if (!NTP.running() || sntp_getservername(0) || sntp_getservername(1)) return;
  const uint8_t slot = ip_addr_isany(sntp_getserver(0)) ? 0 : 1;
  sntp_stop();
  sntp_setoperatingmode(SNTP_OPMODE_POLL);
  sntp_setservername(slot, "pool.ntp.org");
  sntp_init();
}

class PicoRadio final : public Radio {
 public:
  WifiStatus status() override {
    // With only its access point open, the core reports WL_CONNECTED too.
    const WiFiMode_t mode = WiFi.getMode();
    if (mode != WIFI_AP && WiFi.status() == WL_CONNECTED) return describeWifi(WifiState::Connected);
    const bool hasAccessPoint = mode == WIFI_AP || mode == WIFI_AP_STA;
    return describeWifi(hasAccessPoint ? WifiState::AccessPoint : WifiState::Offline);
  }

  void openAccessPoint(const char* name) override {
    switchTo(WIFI_AP);
    const IPAddress address(192, 168, 4, 1);
    WiFi.softAPConfig(address, address, IPAddress(255, 255, 255, 0));
    WiFi.softAP(name);
  }

  bool hasVisitors() override { return WiFi.softAPgetStationNum() > 0; }
  bool firmwareFailsOpenNetworks() override { return true; }

  void stayOnline() override {
    // After a slow start, a new core has both. Shutting only one could leave it with no route.
    if (WiFi.getMode() == WIFI_AP_STA) return switchTo(WIFI_STA);
    nameTimeServer();
  }

  void startJoin(const Credentials& credentials) override {
    wanted_ = &credentials;
    startedAt_ = millis();
    isDiagnosing_ = false;
    attemptJoin();
  }

  bool pollJoin(JoinOutcome& outcome) override {
    const int status = WiFi.status();
    outcome = status == WL_CONNECTED ? JoinOutcome::Joined : JoinOutcome::Unknown;
    if (isDiagnosing_) return diagnose(outcome);
    if (status == WL_CONNECTED) return true;
    const uint32_t now = millis();
    if (status == WL_DISCONNECTED) lastTryingAt_ = now;
    if (now - lastTryingAt_ < kChipRetryMs) return false;
    isDiagnosing_ = now - startedAt_ > kLastAttemptMs;
    if (isDiagnosing_) {
      startScan();
    } else {
      attemptJoin();
    }
    return false;
  }

  void startScan() override { WiFi.scanNetworks(true); }
  int pollScan() override { return WiFi.scanComplete(); }
  void endScan() override { WiFi.scanDelete(); }

  Network scanResult(int index) override {
    const uint8_t item = static_cast<uint8_t>(index);
    Network network = {"", static_cast<int8_t>(WiFi.RSSI(item)),
                       WiFi.encryptionType(item) != ENC_TYPE_NONE};
    if (const char* name = WiFi.SSID(item)) copyText(network.name, name);
    return network;
  }

 private:
  static void switchTo(WiFiMode_t mode) {
    WiFi.scanDelete();
    freeDhcpClients();
    closeAccessPoint(WiFi, 0);
    WiFi.disconnect();
    WiFi.mode(mode);
  }

  void attemptJoin() {
    lastTryingAt_ = millis();
    // In access point mode, begin() would open an access point with these credentials.
    switchTo(WIFI_STA);
    // The core takes its last address for a fixed one. It would then skip DHCP, and count as
    // connected while it is still trying.
    WiFi.config(IPAddress(0, 0, 0, 0));
    // Even an empty password would ask for WPA2.
    WiFi.begin(wanted_->name, wanted_->password[0] ? wanted_->password : nullptr);
  }

  /** The core reports a wrong password and a missing network alike. A scan tells them apart. */
  bool diagnose(JoinOutcome& outcome) {
    const int count = pollScan();
    if (count == kScanRunning) return false;
    if (outcome != JoinOutcome::Joined) outcome = causeOfFailure(count);
    endScan();
    return true;
  }

  JoinOutcome causeOfFailure(int count) {
    for (int i = 0; i < count; i++) {
      const Network network = scanResult(i);
      if (strcmp(network.name, wanted_->name) != 0) continue;
      return network.secured ? JoinOutcome::WrongPassword : JoinOutcome::Unknown;
    }
    return JoinOutcome::NotFound;
  }

  const Credentials* wanted_ = nullptr;
  uint32_t startedAt_ = 0;
  /** When the chip was last seen to be joining, rather than to have failed. */
  uint32_t lastTryingAt_ = 0;
  bool isDiagnosing_ = false;
};

}  // namespace

Radio& chipRadio() {
  static PicoRadio radio;
  return radio;
}

}  // namespace rdlink

#endif
