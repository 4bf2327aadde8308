#pragma once

#include <functional>

#include "../model/air.h"
#include "Arduino.h"

enum wifi_mode_t { WIFI_OFF, WIFI_STA, WIFI_AP, WIFI_AP_STA };
enum wl_status_t { WL_CONNECTED = 3, WL_DISCONNECTED = 6 };
enum wifi_auth_mode_t { WIFI_AUTH_OPEN, WIFI_AUTH_WPA2_PSK = 3 };
enum arduino_event_id_t { ARDUINO_EVENT_WIFI_STA_DISCONNECTED, ARDUINO_EVENT_WIFI_STA_GOT_IP };
enum wifi_err_reason_t {
  WIFI_REASON_4WAY_HANDSHAKE_TIMEOUT = 15,
  WIFI_REASON_NO_AP_FOUND = 201,
  WIFI_REASON_AUTH_FAIL = 202,
  WIFI_REASON_HANDSHAKE_TIMEOUT = 204,
};

struct arduino_event_info_t {
  struct {
    uint8_t reason;
  } wifi_sta_disconnected;
};

/**
 * Never blocks, and keeps its access point while it joins. It tries a failed network for ever, but
 * after `AUTH_FAIL` only where that is the first failure since its start.
 */
class WiFiClass {
 public:
  using Listener = std::function<void(arduino_event_id_t, arduino_event_info_t)>;

  void onEvent(Listener listener) { listener_ = listener; }
  wifi_mode_t getMode() { return mode_; }
  wl_status_t status() { return model::air().hasLease ? WL_CONNECTED : WL_DISCONNECTED; }
  String SSID() { return model::air().network.c_str(); }
  IPAddress localIP() { return model::air().hasLease ? IPAddress(192, 168, 1, 56) : IPAddress(); }
  String softAPSSID() { return mode_ & WIFI_AP ? model::air().accessPoint.c_str() : ""; }
  IPAddress softAPIP() { return mode_ & WIFI_AP ? IPAddress(192, 168, 4, 1) : IPAddress(); }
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

  void reconnect() { joinEndsAt_ = model::radioDeadline(); }

  bool disconnect() {
    joinEndsAt_ = 0;
    model::air().leaveNetwork();
    return mode_ & WIFI_STA;
  }

  void scanNetworks(bool async, bool showHidden = false) {
    model::require(async, "a scan does not block");
    enable(WIFI_STA);
    scanEndsAt_ = joinEndsAt_ ? 0 : model::radioDeadline();
    found_.clear();
    for (const model::Network& network : model::networks()) {
      if (showHidden || !network.isHidden) found_.push_back(network);
    }
  }

  int16_t scanComplete() {
    if (!scanEndsAt_) return -2;
    return model::microseconds() < scanEndsAt_ ? -1 : found_.size();
  }

  void scanDelete() { scanEndsAt_ = 0; }
  String SSID(uint8_t index) { return found(index).announcedName().c_str(); }
  int32_t RSSI(uint8_t index) { return found(index).signal; }

  wifi_auth_mode_t encryptionType(uint8_t index) {
    return found(index).password.empty() ? WIFI_AUTH_OPEN : WIFI_AUTH_WPA2_PSK;
  }

  void runEventTask() {
    if (!joinEndsAt_ || model::microseconds() < joinEndsAt_) return;
    const model::Answer answer = model::knock(name_, password_);
    disconnect();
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

 private:
  void enable(wifi_mode_t part) { mode(static_cast<wifi_mode_t>(mode_ | part)); }

  void fail(uint8_t reason) {
    if (reason != WIFI_REASON_AUTH_FAIL || !hasFailed_) reconnect();
    hasFailed_ = true;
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
  bool hasFailed_ = false;
  uint64_t joinEndsAt_ = 0;
  uint64_t scanEndsAt_ = 0;
  std::vector<model::Network> found_;
};

extern WiFiClass WiFi;
