#ifdef ARDUINO_ARCH_RP2040

#include <WiFi.h>
#include <lwip/apps/sntp.h>

#include "../arduino/binding.h"
#include "../arduino/wifi_status.h"

namespace rdlink {
namespace {

/** From core 5.5.1 the access point has an interface of its own, which only this call closes. */
template <class Wifi>
auto closeAccessPoint(Wifi& wifi, int) -> decltype(wifi.disconnectAP()) {
  return wifi.disconnectAP();
}

template <class Wifi>
bool closeAccessPoint(Wifi& wifi, long) {
  return wifi.softAPdisconnect();
}

/** The core looks up its time server once. Started without a network, it never learns the time. */
void resumeTimeRequests() {
  if (!NTP.running() || !ip_addr_isany(sntp_getserver(0))) return;
  sntp_stop();
  sntp_setoperatingmode(SNTP_OPMODE_POLL);
  sntp_setservername(0, "pool.ntp.org");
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

  void startJoin(const Credentials& credentials) override {
    // In access point mode, begin() would open an access point with these credentials.
    switchTo(WIFI_STA);
    // The core takes its last address for a fixed one. It would then skip DHCP, and count as
    // connected while it is still trying.
    WiFi.config(IPAddress(0, 0, 0, 0));
    copyText(wanted_, credentials.name);
    isDiagnosing_ = false;
    // Even an empty password would ask for WPA2.
    WiFi.begin(credentials.name, credentials.password[0] ? credentials.password : nullptr);
  }

  bool pollJoin(JoinOutcome& outcome) override {
    outcome = JoinOutcome::Unknown;
    if (isDiagnosing_) return diagnose(outcome);
    const int status = WiFi.status();
    isDiagnosing_ = status == WL_CONNECT_FAILED;
    if (isDiagnosing_) startScan();
    if (status != WL_CONNECTED) return false;
    resumeTimeRequests();
    outcome = JoinOutcome::Joined;
    return true;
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
    closeAccessPoint(WiFi, 0);
    WiFi.disconnect();
    WiFi.mode(mode);
  }

  /** The core reports a wrong password and a missing network alike. A scan tells them apart. */
  bool diagnose(JoinOutcome& outcome) {
    const int count = pollScan();
    if (count == kScanRunning) return false;
    outcome = JoinOutcome::NotFound;
    for (int i = 0; i < count; i++) {
      const Network network = scanResult(i);
      if (strcmp(network.name, wanted_) != 0) continue;
      outcome = network.secured ? JoinOutcome::WrongPassword : JoinOutcome::Unknown;
    }
    endScan();
    return true;
  }

  char wanted_[kMaxNetworkName + 1] = "";
  bool isDiagnosing_ = false;
};

}  // namespace

Radio& chipRadio() {
  static PicoRadio radio;
  return radio;
}

}  // namespace rdlink

#endif
