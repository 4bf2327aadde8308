// Files that fit in memory whole.
#pragma once

#include "../bytes.h"
#include "../link/protocol.h"
#include "../platform.h"

namespace rdlink {

/** Not atomic, but verified. */
Status writeAndVerify(Volume& volume, const char* path, const uint8_t* bytes, size_t size);

/** A missing file gives empty text, as in the stock firmware. False where it does not fit. */
bool readText(Volume& volume, const char* path, char* text, size_t room);

enum class Record : uint8_t { Valid, Absent, Newer, Unreadable };

/**
 * Reads a file that starts with a version and ends with a CRC. A torn one counts as absent.
 * `fields` then covers what follows the version.
 */
Record readRecord(Volume& volume, const char* path, uint8_t version, Writer buffer, Reader& fields);

}  // namespace rdlink
