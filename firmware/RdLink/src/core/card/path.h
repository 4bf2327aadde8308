#pragma once

#include "../link/protocol.h"

namespace rdlink {

using Path = char[kMaxPath + 1];

/** Whether FAT can hold the path as it is written, and it stays on the card. */
bool isValidPath(const char* path);

/** These two ignore letter case, as FAT does. */
bool isSamePath(const char* a, const char* b);
/** Whether `path` is `folder` or lies below it. `folder` is not the root. */
bool isWithin(const char* path, const char* folder);

/** Whether the path's last name has the 8.3 form, so that it can match an entry's short name. */
bool endsInShortName(const char* path);

bool isRoot(const char* path);
void parentOf(const char* path, Path& parent);

}  // namespace rdlink
