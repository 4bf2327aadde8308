#include "path.h"

namespace rdlink {
namespace {

constexpr uint32_t kNotUtf8 = 0xffffffff;
constexpr size_t kMaxNameUnits = 255;

/** Refuses overlong forms, which a lax file system could read as a dot or a slash. */
uint32_t nextLetter(const char*& text) {
  static const uint32_t kLowest[] = {0, 0x80, 0x800, 0x10000};
  const uint8_t first = static_cast<uint8_t>(*text++);
  if (first < 0x80) return first;
  if (first < 0xc0 || first > 0xf4) return kNotUtf8;
  const int following = first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
  uint32_t letter = first & (0x3f >> following);
  for (int i = 0; i < following; i++) {
    if ((*text & 0xc0) != 0x80) return kNotUtf8;
    letter = letter << 6 | (*text++ & 0x3f);
  }
  const bool isSurrogate = letter >= 0xd800 && letter <= 0xdfff;
  return letter < kLowest[following] || letter > 0x10ffff || isSurrogate ? kNotUtf8 : letter;
}

bool isAllowedInName(uint32_t letter) {
  if (letter == kNotUtf8 || letter < 0x20 || letter == 0x7f) return false;
  return letter > 0x7f || !strchr("\"*:<>?\\|", static_cast<int>(letter));
}

/** Moves `text` past one name. */
bool skipValidName(const char*& text) {
  size_t units = 0;
  uint32_t letter = 0;
  while (*text && *text != '/') {
    letter = nextLetter(text);
    if (!isAllowedInName(letter)) return false;
    units += letter > 0xffff ? 2 : 1;
  }
  // FAT drops a final dot or space. This also rules out "." and "..".
  return units > 0 && units <= kMaxNameUnits && letter != '.' && letter != ' ';
}

uint32_t upperCase(uint32_t letter) {
  struct Run {
    uint16_t first, last;
    uint8_t stride;
    int16_t shift;
  };
  static const Run kSmallLetters[] = {
      {0x0061, 0x007a, 1, -32}, {0x00e0, 0x00f6, 1, -32}, {0x00f8, 0x00fe, 1, -32},
      {0x00ff, 0x00ff, 1, 121}, {0x0101, 0x012f, 2, -1},  {0x0133, 0x0137, 2, -1},
      {0x013a, 0x0148, 2, -1},  {0x014b, 0x0177, 2, -1},  {0x017a, 0x017e, 2, -1},
      {0x0219, 0x021b, 2, -1},  {0x03ac, 0x03ac, 1, -38}, {0x03ad, 0x03af, 1, -37},
      {0x03b1, 0x03c1, 1, -32}, {0x03c2, 0x03c2, 1, -31}, {0x03c3, 0x03cb, 1, -32},
      {0x03cc, 0x03cc, 1, -64}, {0x03cd, 0x03ce, 1, -63}, {0x0430, 0x044f, 1, -32},
      {0x0450, 0x045f, 1, -80}, {0x0491, 0x04bf, 2, -1},  {0x1ea1, 0x1ef9, 2, -1},
  };
  for (const Run& run : kSmallLetters) {
    if (letter >= run.first && letter <= run.last && (letter - run.first) % run.stride == 0) {
      return letter + static_cast<uint32_t>(run.shift);
    }
  }
  return letter;
}

/** What follows `prefix` in `path`, or null where `path` starts otherwise. */
const char* after(const char* path, const char* prefix) {
  while (*prefix) {
    if (!*path || upperCase(nextLetter(path)) != upperCase(nextLetter(prefix))) return nullptr;
  }
  return path;
}

}  // namespace

bool isValidPath(const char* path) {
  if (isRoot(path)) return true;
  do {
    if (*path++ != '/' || !skipValidName(path)) return false;
  } while (*path);
  return true;
}

bool isSamePath(const char* a, const char* b) {
  const char* rest = after(a, b);
  return rest && !*rest;
}

bool isWithin(const char* path, const char* folder) {
  const char* rest = after(path, folder);
  return rest && (!*rest || *rest == '/');
}

bool endsInShortName(const char* path) {
  const char* name = strrchr(path, '/') + 1;
  int room = 8;
  bool hasDot = false;
  while (*name) {
    const bool isDot = nextLetter(name) == '.';
    if (isDot ? hasDot : --room < 0) return false;
    if (isDot) room = 3;
    hasDot = hasDot || isDot;
  }
  return true;
}

bool isRoot(const char* path) { return strcmp(path, "/") == 0; }

void parentOf(const char* path, Path& parent) {
  copyText(parent, path);
  char* slash = strrchr(parent, '/');
  slash[slash == parent ? 1 : 0] = '\0';
}

Status readPath(Reader& arguments, Path& path) {
  const bool fits = arguments.text(path);
  if (!arguments.ok()) return Status::BadRequest;
  // FAT also knows the folder by a short name.
  const bool isOwn = isWithin(path, kOwnFolder) || isWithin(path, "/RDLINK~1");
  return fits && isValidPath(path) && !isOwn ? Status::Ok : Status::BadPath;
}

Status checkSource(Volume& volume, const char* path) {
  const Status status = checkTarget(volume, path);
  return status == Status::Lookalike ? Status::NotFound : status;
}

Status checkTarget(Volume& volume, const char* path) {
  const Lookup lookup = volume.lookUp(path);
  if (lookup == Lookup::Exact) return Status::Ok;
  return lookup == Lookup::Lookalike ? Status::Lookalike : Status::BadPath;
}

Status checkPlace(Volume& volume, const char* path) {
  const Status status = checkTarget(volume, path);
  if (status != Status::Ok) return status;
  Path parent;
  parentOf(path, parent);
  return volume.stat(parent).kind == Kind::Folder ? Status::Ok : Status::NotFound;
}

}  // namespace rdlink
