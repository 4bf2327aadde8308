// The checks that card commands make of their path arguments.
#pragma once

#include "../bytes.h"
#include "../platform.h"
#include "path.h"

namespace rdlink {

/** Reads a path that a host may use. */
Status readPath(Reader& arguments, Path& path);

/** `NotFound` where the path leads to an entry of another name. */
Status checkSource(Volume& volume, const char* path);
/** For a path that is to be made: `Lookalike` where it leads to an entry of another name. */
Status checkTarget(Volume& volume, const char* path);

/** `checkTarget`, and a folder must be there to hold `path`. */
Status checkPlace(Volume& volume, const char* path);

}  // namespace rdlink
