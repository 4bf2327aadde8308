#pragma once

#include <functional>

#include "../common/address.h"
#include "../model/air.h"
#include "Arduino.h"

enum wifi_mode_t { WIFI_OFF, WIFI_STA, WIFI_AP, WIFI_AP_STA };
enum wl_status_t { WL_CONNECTED = 3, WL_DISCONNECTED = 6 };
enum wifi_auth_mode_t { WIFI_AUTH_OPEN, WIFI_AUTH_WPA2_PSK = 3 };
enum arduino_event_id_t { ARDUINO_EVENT_WIFI_STA_DISCONNECTED, ARDUINO_EVENT_WIFI_STA_GOT_IP };
enum wifi_err_reason_t {
  WIFI_REASON_ASSOC_LEAVE = 8,
  WIFI_REASON_4WAY_HANDSHAKE_TIMEOUT = 15,
  WIFI_REASON_BEACON_TIMEOUT = 200,
  WIFI_REASON_NO_AP_FOUND = 201,
  WIFI_REASON_AUTH_FAIL = 202,
  WIFI_REASON_HANDSHAKE_TIMEOUT = 204,
};

struct arduino_event_info_t {
  struct {
    uint8_t reason;
  } wifi_sta_disconnected;
};

constexpr int16_t WIFI_SCAN_RUNNING = -1;
constexpr int16_t WIFI_SCAN_FAILED = -2;

/**
 * Core 2.x. It never blocks, and keeps its access point while it joins. It tries a failed network
 * again by itself, but never after `ASSOC_LEAVE`, and after `AUTH_FAIL` only as its first failure.
 */
class WiFiClass {
 public:
  using Listener = std::function<void(arduino_event_id_t, arduino_event_info_t)>;

  void onEvent(Listener listener) { listener_ = listener; }
  void setAutoReconnect(bool isWanted) { reconnects_ = isWanted; }
  bool getAutoReconnect() { return reconnects_; }
  wifi_mode_t getMode() { return mode_; }
  wl_status_t status() { return model::air().hasLease ? WL_CONNECTED : WL_DISCONNECTED; }
  String SSID() { return model::air().network.c_str(); }
  IPAddress localIP() { return model::air().hasLease ? reported({192, 168, 1, 56}) : IPAddress(); }
  String softAPSSID() { return mode_ & WIFI_AP ? model::air().accessPoint.c_str() : ""; }
  IPAddress softAPIP() { return mode_ & WIFI_AP ? reported({192, 168, 4, 1}) : IPAddress(); }
  uint8_t softAPgetStationNum() { return model::visitors(); }

  void mode(wifi_mode_t mode) {
    if (!(mode & WIFI_STA)) disconnect();
    mode_ = mode;
    model::air().hasAccessPoint = mode & WIFI_AP;
  }

  void softAP(const char* name) {
    enable(WIFI_AP);
    model::air().accessPoint = name;
  }

  /** `status` stays as it was until the next event. */
  void begin(const char* name, const char* password) {
    model::require(name[0] && strlen(name) <= 32 && strlen(password) <= 64, "credentials fit");
    enable(WIFI_STA);
    name_ = name;
    password_ = password;
    refusalsLeft_ = model::number("spuriousRefusals");
    model::air().joins++;
    reconnect();
  }

  void reconnect() {
    if (mode_ & WIFI_STA) joinEndsAt_ = model::joinDeadline();
  }

  bool disconnect() {
    if (joinEndsAt_) hasCancelledJoin_ = true;
    endLink();
    return mode_ & WIFI_STA;
  }

  int16_t scanNetworks(bool async, bool showHidden = false) {
    model::require(async, "a scan does not block");
    enable(WIFI_STA);
    scanStartedAt_ = model::microseconds();
    scanEndsAt_ = joinEndsAt_ ? 0 : model::scanDeadline();
    found_.clear();
    for (const model::Network& network : model::networks()) {
      if (showHidden || !network.isHidden) found_.push_back(network);
    }
    return scanEndsAt_ ? WIFI_SCAN_RUNNING : WIFI_SCAN_FAILED;
  }

  /** After 6 s it reports a failure, until the scan ends all the same. */
  int16_t scanComplete() {
    if (!scanEndsAt_) return WIFI_SCAN_FAILED;
    if (model::microseconds() >= scanEndsAt_) return static_cast<int16_t>(found_.size());
    return model::microseconds() - scanStartedAt_ > 6000000 ? WIFI_SCAN_FAILED : WIFI_SCAN_RUNNING;
  }

  void scanDelete() { scanEndsAt_ = 0; }
  String SSID(uint8_t index) { return found(index).announcedName().c_str(); }
  int32_t RSSI(uint8_t index) { return found(index).signal; }

  wifi_auth_mode_t encryptionType(uint8_t index) {
    return found(index).password.empty() ? WIFI_AUTH_OPEN : WIFI_AUTH_WPA2_PSK;
  }

  void runEventTask() {
    if (hasCancelledJoin_) {
      hasCancelledJoin_ = false;
      fail(model::flag("cancelsAsNotFound") ? WIFI_REASON_NO_AP_FOUND : WIFI_REASON_ASSOC_LEAVE);
    }
    if (model::air().hasLease && model::knock(name_, password_) != model::Answer::Accepted) {
      endLink();
      fail(static_cast<uint8_t>(model::number("dropReason")));
    }
    if (joinEndsAt_ && model::microseconds() >= joinEndsAt_) endJoin();
    model::serveTime();
  }

 private:
  void enable(wifi_mode_t part) { mode(static_cast<wifi_mode_t>(mode_ | part)); }

  void endLink() {
    joinEndsAt_ = 0;
    model::air().leaveNetwork();
  }

  void endJoin() {
    const model::Answer answer = model::knock(name_, password_);
    endLink();
    if (answer == model::Answer::Silence) return fail(WIFI_REASON_NO_AP_FOUND);
    if (refusalsLeft_ > 0) {
      refusalsLeft_--;
      return fail(WIFI_REASON_AUTH_FAIL);
    }
    if (answer == model::Answer::Refused) return fail(WIFI_REASON_4WAY_HANDSHAKE_TIMEOUT);
    model::air().network = name_;
    model::air().hasLease = model::air().asksForTime = true;
    listener_(ARDUINO_EVENT_WIFI_STA_GOT_IP, {{0}});
  }

  /** To try again, it switches the station on, whatever the mode was. */
  void fail(uint8_t reason) {
    if (reason != WIFI_REASON_ASSOC_LEAVE) {
      if (!hasFailed_ || (reconnects_ && reason != WIFI_REASON_AUTH_FAIL)) {
        enable(WIFI_STA);
        reconnect();
      }
      hasFailed_ = true;
    }
    listener_(ARDUINO_EVENT_WIFI_STA_DISCONNECTED, {{reason}});
  }

  model::Network found(uint8_t index) {
    model::require(index < scanComplete(), "only a finished scan is read");
    return found_[index];
  }

  Listener listener_ = [](arduino_event_id_t, arduino_event_info_t) {};
  wifi_mode_t mode_ = WIFI_OFF;
  std::string name_, password_;
  uint64_t refusalsLeft_ = 0;
  bool reconnects_ = true;
  bool hasFailed_ = false;
  bool hasCancelledJoin_ = false;
  uint64_t joinEndsAt_ = 0;
  uint64_t scanStartedAt_ = 0;
  uint64_t scanEndsAt_ = 0;
  std::vector<model::Network> found_;
};

extern WiFiClass WiFi;
