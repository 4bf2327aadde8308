#include "Arduino.h"
#include "SD.h"
#include "SDFS.h"
#include "WiFi.h"
#include "hardware/exception.h"

SerialUSB Serial;
RP2040 rp2040;
SDClass SD;
fs::FS SDFS;
WiFiClass WiFi;
NTPClass NTP;
TimeClient timeClient;
static netif wifiInterface;
netif* const netif_list = &wifiInterface;
static Watchdog watchdog;
Watchdog* const watchdog_hw = &watchdog;
void (*hardFaultHandler)() = nullptr;

void runOtherTasks() { WiFi.runDriver(); }

/** SdFat drops the spaces that a name starts with. */
std::string model::entryReachedBy(const std::string& folder, const std::string& name) {
  return findEntry(folder, name.substr(name.find_first_not_of(' ')), false);
}

void model::crash() {
  if (hardFaultHandler) hardFaultHandler();
  for (;;) pause();
}
