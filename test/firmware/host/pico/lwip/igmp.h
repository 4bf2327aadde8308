#pragma once

#include "../../common/arduino_api.h"
#include "../../model/lan.h"

/** It lasts until the core builds its interface anew, for the next join. */
inline void igmp_joingroup(IPAddress, IPAddress group) {
  model::require(group.toString() == "224.0.0.251", "only mDNS's group is joined");
  model::lan().groupJoinedAt = model::air().joins;
}
