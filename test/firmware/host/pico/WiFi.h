// The Pico core's Wi-Fi. OLD_PICO_CORE is version 4.1.1; without it, 5.5.1 and later.
#pragma once

#include "../common/address.h"
#include "../model/air.h"
#include "Arduino.h"
#include "lwip/apps/sntp.h"
#include "lwip/dhcp.h"

enum WiFiMode_t { WIFI_OFF, WIFI_STA, WIFI_AP, WIFI_AP_STA };
enum wl_status_t { WL_IDLE_STATUS, WL_CONNECTED = 3, WL_CONNECT_FAILED, WL_DISCONNECTED = 6 };
enum wl_enc_type { ENC_TYPE_CCMP = 4, ENC_TYPE_NONE = 7 };

/**
 * It gives one status for every failure, and counts as connected with an access point, or while it
 * is still joining and has an address. An address that it was once given stays, and stops DHCP.
 * It never returns to a network that it has lost.
 */
class WiFiClass {
 public:
  void mode(WiFiMode_t mode) { mode_ = mode; }
  WiFiMode_t getMode() { return mode_; }
  String SSID() { return name_.c_str(); }
  IPAddress localIP() { return reported(address_); }
  String softAPSSID() { return model::air().accessPoint.c_str(); }
  IPAddress softAPIP() { return reported(accessPointAddress_); }
  uint8_t softAPgetStationNum() { return model::visitors(); }

  uint8_t status() {
    runDriver();
    if (mode_ == WIFI_AP && model::air().hasAccessPoint) return WL_CONNECTED;
    if (link_ != Link::Active) return link_ == Link::Down ? WL_IDLE_STATUS : WL_CONNECT_FAILED;
    return address_.isSet() ? WL_CONNECTED : WL_DISCONNECTED;
  }

  void config(IPAddress address) {
    if (link_ != Link::Down) return;
    address_ = address;
    isAddressFixed_ = address.isSet();
  }

  void begin(const char* name, const char* password) {
    if (mode_ == WIFI_AP) return softAP(name);
    disconnect();
    mode_ = WIFI_STA;
    name_ = name;
    password_ = password ? password : "";
    // Even an empty password asks for WPA2.
    isAccepted_ = isNetworkThere() && (!password || password[0]);
    link_ = Link::Active;
    timeoutsLeft_ = model::number("spuriousRefusals");
    joinEndsAt_ = model::joinDeadline();
    model::air().joins++;
    if (kIsOld) isAddressFixed_ = address_.isSet();
    if (!isAddressFixed_) address_ = IPAddress();
    getsLease_ = !isAddressFixed_ && netif_list->startDhcp(kIsOld);
  }

  void disconnect() {
    link_ = Link::Down;
    joinEndsAt_ = 0;
    model::air().leaveNetwork();
    if (kIsOld) model::air().hasAccessPoint = false;
    mode_ = kIsOld ? WIFI_OFF : static_cast<WiFiMode_t>(mode_ & ~WIFI_STA);
  }

  void softAPConfig(IPAddress address, IPAddress, IPAddress) {
    if (kIsOld || !(mode_ & WIFI_AP)) return config(address);
    accessPointAddress_ = address;
  }

  void softAP(const char* name) {
    if (kIsOld) disconnect();
    if (kIsOld) accessPointAddress_ = address_;
    if (!accessPointAddress_.isSet())
      accessPointAddress_ = IPAddress(192, 168, mode_ == WIFI_STA ? 4 : 42, 1);
    if (kIsOld) address_ = accessPointAddress_;
    // On a new core, opening one that is open fails, and closes it.
    model::air().hasAccessPoint = !model::air().hasAccessPoint;
    model::air().accessPoint = name;
    mode_ = !model::air().hasAccessPoint ? WIFI_OFF : mode_ == WIFI_STA ? WIFI_AP_STA : WIFI_AP;
  }

  /** On a new core, this leaves a lone access point open. */
  bool softAPdisconnect() {
    if (mode_ == WIFI_AP_STA) return closeAccessPoint();
    disconnect();
    return true;
  }

#ifndef OLD_PICO_CORE
  bool disconnectAP() { return closeAccessPoint(); }
#endif

  void scanNetworks(bool async) {
    model::require(async, "a scan does not block");
    scanEndsAt_ = model::scanDeadline();
    found_ = model::networks();
    for (model::Network& network : found_) network.name = network.announcedName();
  }

  int8_t scanComplete() { return model::microseconds() < scanEndsAt_ ? -1 : found_.size(); }
  void scanDelete() { found_.clear(); }
  const char* SSID(uint8_t index) { return found_.at(index).name.c_str(); }
  int32_t RSSI(uint8_t index) { return found_.at(index).signal; }

  uint8_t encryptionType(uint8_t index) {
    return found_.at(index).password.empty() ? ENC_TYPE_NONE : ENC_TYPE_CCMP;
  }

  void runDriver() {
    if (!model::air().network.empty() && !isNetworkThere()) {
      link_ = Link::Down;
      model::air().leaveNetwork();
    }
    if (joinEndsAt_ && model::microseconds() >= joinEndsAt_) endJoin();
    model::serveTime();
  }

 private:
  enum class Link { Down, Active, Failed };

#ifdef OLD_PICO_CORE
  static constexpr bool kIsOld = true;
#else
  static constexpr bool kIsOld = false;
#endif

  bool isNetworkThere() { return model::knock(name_, password_) == model::Answer::Accepted; }

  /** After an authentication that timed out, the chip tries again by itself. */
  void endJoin() {
    link_ = Link::Failed;
    joinEndsAt_ = 0;
    // A real chip takes seconds to fail, which a test need not wait for.
    if (!isAccepted_) return model::clock().skip(model::clock().isStepped ? 0 : 3000000);
    if (timeoutsLeft_ > 0) {
      timeoutsLeft_--;
      joinEndsAt_ = model::joinDeadline();
      return;
    }
    link_ = Link::Active;
    model::air().network = name_;
    model::air().hasLease = getsLease_;
    if (model::air().hasLease) address_ = IPAddress(192, 168, 1, 56);
  }

  bool closeAccessPoint() {
    model::air().hasAccessPoint = false;
    mode_ = static_cast<WiFiMode_t>(mode_ & ~WIFI_AP);
    return true;
  }

  WiFiMode_t mode_ = WIFI_OFF;
  Link link_ = Link::Down;
  std::string name_, password_;
  bool isAccepted_ = false;
  uint64_t timeoutsLeft_ = 0;
  IPAddress address_, accessPointAddress_;
  bool isAddressFixed_ = false;
  bool getsLease_ = false;
  std::vector<model::Network> found_;
  uint64_t joinEndsAt_ = 0;
  uint64_t scanEndsAt_ = 0;
};

/** It looks up its server's name once, and without the internet runs with no server ever after. */
class NTPClass {
 public:
  bool running() { return hasBegun_; }

  void begin() {
    hasBegun_ = true;
    timeClient.hasAddress = model::reachesInternet();
    sntp_init();
  }

 private:
  bool hasBegun_ = false;
};

extern WiFiClass WiFi;
extern NTPClass NTP;
