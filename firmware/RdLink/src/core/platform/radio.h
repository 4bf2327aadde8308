#pragma once

#include <stddef.h>
#include <stdint.h>

namespace rdlink {

constexpr size_t kMaxNetworkName = 32;
constexpr size_t kMaxPassword = 64;

enum class WifiState : uint8_t { Offline = 0, Joining = 1, Connected = 2, AccessPoint = 3 };
enum class JoinOutcome : uint8_t { Joined = 0, NotFound = 1, WrongPassword = 2, Unknown = 3 };

struct Credentials {
  char name[kMaxNetworkName + 1];
  char password[kMaxPassword + 1];
};

struct WifiStatus {
  WifiState state;
  char network[kMaxNetworkName + 1];
  char address[sizeof "255.255.255.255"];
};

struct Network {
  char name[kMaxNetworkName + 1];
  int8_t signal;
  bool secured;
};

class Radio {
 public:
  static constexpr int kScanRunning = -1;

  virtual WifiStatus status() = 0;
  virtual void openAccessPoint(const char* name) = 0;
  /** Whether a phone or a computer is on the access point. */
  virtual bool hasVisitors() { return false; }
  /** Whether the stock firmware asks even an open network for a key, and so cannot join it. */
  virtual bool firmwareFailsOpenNetworks() { return false; }
  /** While it is on a network: shuts the access point, and sees that the time is asked for. */
  virtual void stayOnline() {}
  /** May block for many seconds. `credentials` must last until the attempt is over. */
  virtual void startJoin(const Credentials& credentials) = 0;
  /** Whether the attempt is over. Until then, `outcome` is the best guess so far. */
  virtual bool pollJoin(JoinOutcome& outcome) = 0;
  virtual void startScan() = 0;
  /** The number of networks, `kScanRunning`, or another negative number for a failure. */
  virtual int pollScan() = 0;
  virtual Network scanResult(int index) = 0;
  virtual void endScan() = 0;

 protected:
  ~Radio() = default;
};

}  // namespace rdlink
