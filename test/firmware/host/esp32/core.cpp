#include "Arduino.h"
#include "SD.h"
#include "WiFi.h"

Esp32Serial Serial;
EspClass ESP;
fs::SDFS SD;
WiFiClass WiFi;

void runOtherTasks() { WiFi.runEventTask(); }

std::string model::entryReachedBy(const std::string& folder, const std::string& name) {
  return findEntry(folder, name, true);
}

void model::crash() {
  retain("RESET_REASON", ESP_RST_PANIC);
  restart();
}
