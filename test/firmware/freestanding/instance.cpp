// Gives the core's objects a place, so that they count towards the RAM figure.
#include "core/agent.h"

char agentMemory[sizeof(rdlink::Agent)];
char listenerMemory[sizeof(rdlink::Listener)];
char playerMemory[sizeof(rdlink::Player)];

// The rest of the 2 KB is for the player's way into the sketch.
static_assert(sizeof(rdlink::Player) <= 2048 - 64, "The player adds at most 2 KB of RAM.");
