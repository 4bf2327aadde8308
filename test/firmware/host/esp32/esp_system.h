#pragma once

#include "../model/world.h"

enum esp_reset_reason_t {
  ESP_RST_POWERON = 1,
  ESP_RST_SW = 3,
  ESP_RST_PANIC,
  ESP_RST_INT_WDT,
  ESP_RST_TASK_WDT,
  ESP_RST_WDT,
};

inline esp_reset_reason_t esp_reset_reason() {
  return static_cast<esp_reset_reason_t>(model::retained("RESET_REASON", ESP_RST_POWERON));
}
