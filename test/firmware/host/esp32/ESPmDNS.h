#pragma once

#include "../model/lan.h"

/** Only notes the name. */
static struct {
  void begin(const char* label) { model::lan().mdnsName = std::string(label) + ".local"; }
  void end() { model::lan().mdnsName = ""; }
} MDNS;
