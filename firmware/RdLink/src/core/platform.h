// All that the portable core needs from its surroundings. ../arduino, ../esp32 and ../pico give it.
#pragma once

#include "board.h"
#include "radio.h"
#include "sketch.h"
#include "volume.h"
