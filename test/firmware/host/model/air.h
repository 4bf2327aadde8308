// The Wi-Fi networks within reach.
#pragma once

#include "clock.h"

namespace model {

struct Network {
  std::string name;
  std::string password;
  int signal;
};

inline std::vector<Network> networks() {
  const std::vector<std::string> names = options("networkName");
  const std::vector<std::string> passwords = options("networkPassword");
  const std::vector<std::string> signals = options("networkSignal");
  std::vector<Network> all;
  for (size_t i = 0; i < names.size(); i++) {
    all.push_back({names[i], passwords[i], atoi(signals[i].c_str())});
  }
  return all;
}

enum class Answer { Accepted, Refused, Silence };

inline Answer knock(const std::string& name, const std::string& password) {
  for (const Network& network : networks()) {
    if (network.name == name)
      return network.password == password ? Answer::Accepted : Answer::Refused;
  }
  return Answer::Silence;
}

/** When a scan or a join that starts now will end. */
inline uint64_t radioDeadline() { return microseconds() + number("radioMs") * 1000; }

}  // namespace model
