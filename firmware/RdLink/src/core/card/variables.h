// The stock firmware's settings: one raw value in each file under /variables.
#pragma once

#include "../link/protocol.h"
#include "../platform.h"

namespace rdlink {

constexpr char kVariablesFolder[] = "/variables";

/** Applies the time zone and weather files, which the stock firmware reads only at its start. */
Status reloadVariables(Volume& volume, Board& board, Sketch& sketch);

}  // namespace rdlink
