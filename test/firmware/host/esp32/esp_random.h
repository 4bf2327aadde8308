#pragma once

#include "../model/flash.h"

inline void esp_fill_random(void* bytes, size_t size) { model::fillWithNoise(bytes, size); }
