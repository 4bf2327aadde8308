#pragma once

#include <stddef.h>

namespace rdlink {

/** Mode 0 draws a longer name outside its bitmap, and other letters from outside its font. */
constexpr size_t kMaxCaption = 11;
using Caption = char[kMaxCaption + 1];

/** A network's name, cut and spelt so that the stock firmware can draw it. */
void makeCaption(const char* name, Caption& caption);

}  // namespace rdlink
