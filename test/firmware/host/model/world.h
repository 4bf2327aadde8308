// What surrounds the chip: the options of host-options.js, and sudden ends.
#pragma once

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include <string>
#include <vector>

namespace model {

constexpr int kExitPowerCut = 70;
constexpr int kExitRestart = 71;

inline std::vector<std::string>& arguments() {
  static std::vector<std::string> all;
  return all;
}

/** The values of every `name=value` argument. */
inline std::vector<std::string> options(const std::string& name) {
  const std::string prefix = name + "=";
  std::vector<std::string> values;
  for (const std::string& argument : arguments()) {
    if (argument.rfind(prefix, 0) == 0) values.push_back(argument.substr(prefix.size()));
  }
  return values;
}

inline std::string option(const std::string& name) {
  const std::vector<std::string> values = options(name);
  return values.empty() ? "" : values.back();
}

inline uint64_t number(const std::string& name) {
  return strtoull(option(name).c_str(), nullptr, 10);
}

inline bool flag(const std::string& name) { return option(name) == "true"; }

/** These two keep a number across restarts. A power cut loses it. */
inline void retain(const std::string& name, uint32_t value) {
  setenv(name.c_str(), std::to_string(value).c_str(), 1);
}

inline uint32_t retained(const std::string& name, uint32_t atPowerOn) {
  const char* value = getenv(name.c_str());
  return value ? static_cast<uint32_t>(strtoul(value, nullptr, 10)) : atPowerOn;
}

/** For calls that a real core would answer with undefined or harmful behaviour. */
inline void require(bool condition, const std::string& rule) {
  if (condition) return;
  fprintf(stderr, "The firmware broke a rule: %s\n", rule.c_str());
  abort();
}

/** Defined by the program: makes the sketch's globals visible to tests. */
void publish();
[[noreturn]] void restart();
/** Defined by each core: does what its chip does after a fault. */
[[noreturn]] void crash();

}  // namespace model
