#pragma once

#include "../../model/world.h"

/** Its scratch registers outlast a restart, but not a power cut. */
struct Watchdog {
  Watchdog() {
    for (int i = 0; i < 4; i++) scratch[i] = model::retained(nameOf(i), 0);
  }

  [[noreturn]] void reboot() {
    for (int i = 0; i < 4; i++) model::retain(nameOf(i), scratch[i]);
    model::restart();
  }

  static std::string nameOf(int index) { return "SCRATCH" + std::to_string(index); }

  uint32_t scratch[4];
};

extern Watchdog* const watchdog_hw;

/** The stock firmware never enables it. */
inline bool watchdog_enable_caused_reboot() { return false; }
