#pragma once

#include "arduino_api.h"

/** The option `address` stands in for any that the display has. */
inline IPAddress reported(IPAddress address) {
  uint8_t a, b, c, d;
  const int parts = sscanf(model::option("address").c_str(), "%hhu.%hhu.%hhu.%hhu", &a, &b, &c, &d);
  return address.isSet() && parts == 4 ? IPAddress(a, b, c, d) : address;
}
