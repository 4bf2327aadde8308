// lwIP's time client, which the core starts through `NTP`.
#pragma once

#include "../../../model/air.h"

constexpr uint8_t SNTP_OPMODE_POLL = 0;

struct TimeClient {
  bool isRunning;
  bool hasAddress;
  /** It looks these up for each request. */
  const char* names[2];
};

extern TimeClient timeClient;

inline const bool* sntp_getserver(uint8_t) { return &timeClient.hasAddress; }
inline bool ip_addr_isany(const bool* isSet) { return !*isSet; }
inline const char* sntp_getservername(uint8_t slot) { return timeClient.names[slot]; }
inline void sntp_setservername(uint8_t slot, const char* name) { timeClient.names[slot] = name; }
inline void sntp_stop() { timeClient.isRunning = false; }

inline void sntp_setoperatingmode(uint8_t) {
  model::require(!timeClient.isRunning, "the time client is set up before it runs");
}

inline void sntp_init() {
  timeClient.isRunning = true;
  model::air().asksForTime = timeClient.hasAddress || timeClient.names[0] || timeClient.names[1];
}
