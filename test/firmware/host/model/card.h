// A folder that behaves like a FAT card: blind to letter case, finite, slow, and cut off at will.
#pragma once

#include <fcntl.h>
#include <sys/stat.h>

#include "names.h"
#include "usb.h"

namespace model {

struct Item {
  std::string name;
  bool isFolder = false;
  /** The host keeps this as a lack of write permission. */
  bool isReadOnly = false;
  /** Its clusters were freed. The host keeps this as a file's permission to execute. */
  bool isBroken = false;
  /** Stands for its short name, which no other entry of the folder has. */
  uint64_t number = 0;
  uint64_t size = 0;
};

inline bool lookAt(const std::string& place, Item& item) {
  struct stat facts;
  if (stat(place.c_str(), &facts) != 0) return false;
  item.isFolder = S_ISDIR(facts.st_mode);
  item.name = place.substr(place.rfind('/') + 1);
  item.isReadOnly = !(facts.st_mode & S_IWUSR);
  item.isBroken = !item.isFolder && (facts.st_mode & S_IXUSR);
  item.number = facts.st_ino;
  item.size = item.isFolder ? 0 : facts.st_size;
  return true;
}

inline std::vector<Item> itemsIn(const std::string& place) {
  std::vector<Item> items;
  for (const std::string& name : namesIn(place)) {
    Item item;
    if (lookAt(place + "/" + name, item)) items.push_back(item);
  }
  return items;
}

inline uint64_t bytesIn(const std::string& place) {
  uint64_t bytes = 0;
  for (const Item& item : itemsIn(place)) {
    bytes += item.isFolder ? bytesIn(place + "/" + item.name) : item.size;
  }
  return bytes;
}

class Card {
 public:
  uint64_t steps = 0;
  int openFiles = 0;

  /** Whether it was there at the start. */
  bool isMounted() const { return !root_.empty(); }
  bool isPresent() const { return isMounted() && !flag("cardPulled"); }
  uint64_t capacity() const { return capacity_ ? capacity_ : 128 << 20; }

  /** Takes a millisecond for each MiB of the card, as reading a FAT does. */
  uint64_t countUsedBytes() {
    usb().sleep((capacity() >> 20) * 1000);
    return bytesIn(root_);
  }

  /** Where `path` is, or would be, on the host. Searching costs a sector for each name. */
  std::string placeOf(const std::string& path) {
    require(path[0] == '/', "a path starts with a slash: " + path);
    std::string place = root_;
    for (size_t start = 1; start < path.size();) {
      const size_t end = std::min(path.find('/', start), path.size());
      const std::string name = path.substr(start, end - start);
      require(!name.empty() && name.back() != '.' && name.find_first_of("\\:") == name.npos,
              "a path stays on the card: " + path);
      place += "/" + entryReachedBy(place, name);
      spend(512);
      start = end + 1;
    }
    return place;
  }

  bool find(const std::string& path, Item& item) {
    return isPresent() && lookAt(placeOf(path), item);
  }

  /** Counts one change to the card. The power may fail before it; false where the card does. */
  bool step() {
    if (!isPresent()) return false;
    if (++steps == cutAt_) _exit(kExitPowerCut);
    spend(512);
    return steps != failAt_;
  }

  size_t write(int file, std::string bytes) {
    // The power may also fail half way.
    const bool isCut = steps + 1 == cutAt_;
    if (!isCut && !step()) return 0;
    if (isCut) bytes.resize(bytes.size() / 2);
    if (capacity_) bytes.resize(std::min<uint64_t>(bytes.size(), room()));
    if (steps == corruptAt_ && !bytes.empty()) bytes[0] ^= 1;
    require(::write(file, bytes.data(), bytes.size()) >= 0, "only an open file is written");
    if (isCut) step();
    // `step` has paid for the first sector.
    spend(bytes.size() - std::min<size_t>(bytes.size(), 512));
    return bytes.size();
  }

  /** FAT makes the new entry before it erases the old, so for a moment a file has two names. */
  bool rename(const std::string& from, const std::string& to) {
    Item item, other;
    if (!find(from, item) || find(to, other)) return false;
    const std::string source = placeOf(from), target = placeOf(to);
    require(target.rfind(source + "/", 0) != 0, "no folder moves into itself: " + to);
    if (!step()) return false;
    if (item.isFolder) return ::rename(source.c_str(), target.c_str()) == 0;
    return link(source.c_str(), target.c_str()) == 0 && step() && unlink(source.c_str()) == 0;
  }

  /**
   * Frees the file's clusters, which empties any second name that they have. SdFat does that
   * first, and a cut then leaves an entry that can be renamed, but not removed or rewritten.
   */
  bool remove(const std::string& path, bool freesFirst) {
    Item item;
    if (!find(path, item) || item.isFolder || item.isBroken || item.isReadOnly || !step())
      return false;
    const std::string place = placeOf(path);
    if (truncate(place.c_str(), 0) != 0) return false;
    if (freesFirst && item.size > 0 && (chmod(place.c_str(), 0744) != 0 || !step())) return false;
    return unlink(place.c_str()) == 0;
  }

  bool makeFolder(const std::string& path) {
    return step() && mkdir(placeOf(path).c_str(), 0777) == 0;
  }

  bool removeFolder(const std::string& path) {
    require(path != "/", "the root is never removed");
    return step() && rmdir(placeOf(path).c_str()) == 0;
  }

  /** Waits for `bytes` to pass. Oversleeping is made up for, but idle time is not saved up. */
  void spend(size_t bytes) {
    if (!speed_) return;
    owed_ += static_cast<int64_t>(bytes * 1000000 / speed_);
    if (owed_ <= 0) return;
    const uint64_t start = microseconds();
    usb().sleep(owed_);
    owed_ -= static_cast<int64_t>(microseconds() - start);
  }

 private:
  uint64_t room() const { return capacity_ - std::min(capacity_, bytesIn(root_)); }

  const std::string root_ = option("card");
  const uint64_t capacity_ = number("capacity");
  const uint64_t speed_ = number("cardSpeed");
  const uint64_t cutAt_ = number("cutAtStep");
  const uint64_t failAt_ = number("failAtStep");
  const uint64_t corruptAt_ = number("corruptAtStep");
  int64_t owed_ = 0;
};

inline Card& card() {
  static Card inserted;
  return inserted;
}

}  // namespace model
