#ifdef ARDUINO_ARCH_ESP32

#include <WiFi.h>

#include <atomic>

#include "../arduino/binding.h"
#include "../arduino/wifi_status.h"

namespace rdlink {
namespace {

/** One missed beacon or handshake is common, and some routers refuse a right password once. */
constexpr int kFailuresToGiveUp = 3;
/** How long the driver gets to end an attempt before it is given new work. */
constexpr uint32_t kDisconnectMs = 100;

/**
 * Follows a join by its events. `WiFi.status()` can still tell of the network before, and does
 * not tell a wrong password from other failures.
 */
class Esp32Radio final : public Radio {
 public:
  Esp32Radio() {
    WiFi.onEvent([this](arduino_event_id_t event, arduino_event_info_t info) {
      if (event == ARDUINO_EVENT_WIFI_STA_GOT_IP) hasAddress_ = true;
      if (event == ARDUINO_EVENT_WIFI_STA_DISCONNECTED) {
        noteFailure(info.wifi_sta_disconnected.reason);
      }
    });
  }

  WifiStatus status() override {
    if (isConnected()) return describeWifi(WifiState::Connected);
    return describeWifi(WiFi.getMode() & WIFI_AP ? WifiState::AccessPoint : WifiState::Offline);
  }

  void openAccessPoint(const char* name) override {
    disconnect();
    // One that stayed open during a join keeps its visitors.
    const bool isOpen = (WiFi.getMode() & WIFI_AP) && WiFi.softAPSSID() == name;
    WiFi.mode(WIFI_AP);
    if (!isOpen) WiFi.softAP(name);
  }

  bool hasVisitors() override { return WiFi.softAPgetStationNum() > 0; }

  void stayOnline() override {
    WiFi.mode(WIFI_STA);
    WiFi.setAutoReconnect(true);
  }

  void startJoin(const Credentials& credentials) override {
    disconnect();
    hasAddress_ = false;
    wasRefused_ = false;
    failures_ = 0;
    cause_ = static_cast<int>(JoinOutcome::Unknown);
    WiFi.setAutoReconnect(true);
    WiFi.begin(credentials.name, credentials.password);
  }

  bool pollJoin(JoinOutcome& outcome) override {
    if (hasAddress_) {
      outcome = JoinOutcome::Joined;
      return true;
    }
    outcome = static_cast<JoinOutcome>(cause_.load());
    if (failures_ >= kFailuresToGiveUp) return true;
    if (wasRefused_.exchange(false)) WiFi.reconnect();
    return false;
  }

  void startScan() override {
    // A scan fails while the core is looking for a network that it has lost.
    wasSearching_ = (WiFi.getMode() & WIFI_STA) && WiFi.getAutoReconnect() && !isConnected();
    if (wasSearching_) disconnect();
    isScanning_ = WiFi.scanNetworks(/* async= */ true, /* show_hidden= */ true) != WIFI_SCAN_FAILED;
  }

  int pollScan() override {
    // Core 2.x reports a failure after 6 s, though the scan goes on and ends well.
    const int count = WiFi.scanComplete();
    return count < 0 && isScanning_ ? kScanRunning : count;
  }

  Network scanResult(int index) override {
    const uint8_t item = static_cast<uint8_t>(index);
    Network network = {"", static_cast<int8_t>(WiFi.RSSI(item)),
                       WiFi.encryptionType(item) != WIFI_AUTH_OPEN};
    copyText(network.name, WiFi.SSID(item).c_str());
    return network;
  }

  void endScan() override {
    WiFi.scanDelete();
    if (!wasSearching_ || WiFi.getMode() != WIFI_STA) return;
    WiFi.setAutoReconnect(true);
    WiFi.reconnect();
  }

 private:
  static bool isConnected() { return (WiFi.getMode() & WIFI_STA) && WiFi.status() == WL_CONNECTED; }

  /** A cancelled attempt can be reported as a failed one, which the core would start again. */
  static void disconnect() {
    WiFi.setAutoReconnect(false);
    if (WiFi.disconnect()) delay(kDisconnectMs);
  }

  /** Runs in the core's event task. */
  void noteFailure(uint8_t reason) {
    switch (reason) {
      case WIFI_REASON_NO_AP_FOUND:
        cause_ = static_cast<int>(JoinOutcome::NotFound);
        failures_++;
        break;
      case WIFI_REASON_4WAY_HANDSHAKE_TIMEOUT:
      case WIFI_REASON_HANDSHAKE_TIMEOUT:
        cause_ = static_cast<int>(JoinOutcome::WrongPassword);
        failures_++;
        break;
      case WIFI_REASON_AUTH_FAIL:
        // After this one the core tries again only once in each run.
        cause_ = static_cast<int>(JoinOutcome::WrongPassword);
        failures_++;
        wasRefused_ = true;
        break;
      default:
        break;
    }
  }

  std::atomic<bool> hasAddress_{false};
  std::atomic<bool> wasRefused_{false};
  std::atomic<int> failures_{0};
  std::atomic<int> cause_{0};
  bool wasSearching_ = false;
  bool isScanning_ = false;
};

}  // namespace

Radio& chipRadio() {
  static Esp32Radio radio;
  return radio;
}

}  // namespace rdlink

#endif
