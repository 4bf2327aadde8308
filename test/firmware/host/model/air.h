// The Wi-Fi networks within reach, and what the display does among them.
#pragma once

#include <sstream>

#include "clock.h"

namespace model {

struct Network {
  std::string name;
  std::string password;
  int signal;
  bool isHidden;

  std::string announcedName() const { return isHidden ? "" : name; }
};

/** What an observer would find, whatever the core believes. */
struct Air {
  bool hasAccessPoint = false;
  std::string accessPoint;
  /** The network that has let the display in, */
  std::string network;
  /** and whether its router gave it an address. */
  bool hasLease = false;
  unsigned joins = 0;
  bool asksForTime = false;

  void leaveNetwork() {
    network = "";
    hasLease = false;
  }
};

inline Air& air() {
  static Air around;
  return around;
}

/** Takes hexadecimal digits after an "x", so that any bytes fit in an argument. */
inline std::string fromHex(const std::string& word) {
  std::string bytes;
  for (size_t i = 1; i < word.size(); i += 2) {
    bytes += static_cast<char>(strtoul(word.substr(i, 2).c_str(), nullptr, 16));
  }
  return bytes;
}

inline const std::vector<Network>& networks() {
  static std::vector<Network> all;
  static size_t argumentsRead = 0;
  if (argumentsRead == arguments().size()) return all;
  argumentsRead = arguments().size();
  all.clear();
  std::istringstream words(option("networks"));
  for (Network each; words >> each.name >> each.password >> each.signal >> each.isHidden;) {
    all.push_back({fromHex(each.name), fromHex(each.password), each.signal, each.isHidden});
  }
  return all;
}

inline uint8_t visitors() {
  return air().hasAccessPoint ? static_cast<uint8_t>(number("visitors")) : 0;
}

enum class Answer { Accepted, Refused, Silence };

inline Answer knock(const std::string& name, const std::string& password) {
  for (const Network& network : networks()) {
    if (network.name == name)
      return network.password == password ? Answer::Accepted : Answer::Refused;
  }
  return Answer::Silence;
}

/** When a join that starts now will end, */
inline uint64_t joinDeadline() { return microseconds() + number("radioMs") * 1000; }

/** and when a scan will. */
inline uint64_t scanDeadline() { return joinDeadline() + number("slowScanMs") * 1000; }

inline bool reachesInternet() { return air().hasLease && number("internetDate") > 0; }

/** A time server answers a display that asks and is behind. */
inline void serveTime() {
  if (!air().asksForTime || !reachesInternet()) return;
  const time_t date = static_cast<time_t>(number("internetDate"));
  if (clock().date() < date) clock().setDate(date);
}

}  // namespace model
