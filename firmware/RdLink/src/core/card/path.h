// Paths on the card, and the checks that commands make of them.
#pragma once

#include "../bytes.h"
#include "../link/protocol.h"
#include "../platform.h"

namespace rdlink {

using Path = char[kMaxPath + 1];

// RdLink's own files. See "On the card" in docs/protocol.md.
constexpr char kOwnFolder[] = "/.rdlink";
constexpr char kSettingsFile[] = "/.rdlink/settings";
constexpr char kJournalFile[] = "/.rdlink/journal";
constexpr char kUploadFile[] = "/.rdlink/upload";
constexpr char kSmallFile[] = "/.rdlink/small";
constexpr char kWifiChangeFile[] = "/.rdlink/wifi";
constexpr char kMovingEntry[] = "/.rdlink/moving";
constexpr char kTwinPrefix[] = "/.rdlink/twin";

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

/** Reads a path that a host may use. */
Status readPath(Reader& arguments, Path& path);

/** `NotFound` where the path leads to an entry of another name. */
Status checkSource(Volume& volume, const char* path);
/** For a path that is to be made: `Lookalike` where it leads to an entry of another name. */
Status checkTarget(Volume& volume, const char* path);

/** `checkTarget`, and a folder must be there to hold `path`. */
Status checkPlace(Volume& volume, const char* path);

}  // namespace rdlink
