#pragma once

#include "../../../model/air.h"

constexpr uint8_t SNTP_OPMODE_POLL = 0;

inline bool sntp_enabled() { return model::air().asksForTime; }
inline void sntp_setservername(uint8_t, const char*) {}
inline void sntp_init() { model::air().asksForTime = true; }

inline void sntp_setoperatingmode(uint8_t) {
  model::require(!sntp_enabled(), "the time client is set up before it runs");
}
