// All that the portable core needs from its surroundings. ../arduino, ../esp32 and ../pico give it.
#pragma once

#include "platform/board.h"
#include "platform/crypto.h"
#include "platform/flash.h"
#include "platform/lan.h"
#include "platform/radio.h"
#include "platform/sketch.h"
#include "platform/volume.h"
