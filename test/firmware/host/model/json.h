#pragma once

#include <string.h>

#include "world.h"

namespace model {

/** Each gives `"name":value,`. */
inline std::string jsonField(const char* name, int64_t value) {
  return std::string("\"") + name + "\":" + std::to_string(value) + ",";
}

inline std::string jsonFlag(const char* name, bool value) {
  return std::string("\"") + name + "\":" + (value ? "true," : "false,");
}

inline std::string jsonField(const char* name, const std::string& value) {
  std::string text;
  for (const uint8_t byte : value) {
    char escaped[8];
    snprintf(escaped, sizeof escaped, byte < ' ' || strchr("\"\\", byte) ? "\\u%04x" : "%c", byte);
    text += escaped;
  }
  return std::string("\"") + name + "\":\"" + text + "\",";
}

}  // namespace model
