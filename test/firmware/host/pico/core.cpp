#include "Arduino.h"
#include "SD.h"
#include "SDFS.h"
#include "WiFi.h"
#include "hardware/exception.h"

SerialUSB Serial;
RP2040 rp2040;
SDClass SD;
FS SDFS;
WiFiClass WiFi;
static Watchdog watchdog;
Watchdog* const watchdog_hw = &watchdog;
void (*hardFaultHandler)() = nullptr;

void runOtherTasks() {}

void model::crash() {
  if (hardFaultHandler) hardFaultHandler();
  for (;;) pause();
}
