#pragma once

#include <stddef.h>
#include <stdint.h>

namespace rdlink {

enum class Kind : uint8_t { File = 0, Folder = 1, Missing };

struct Entry {
  Kind kind;
  uint32_t size;
};

/** Where a path leads. */
enum class Lookup : uint8_t {
  /** To the entry of that name, in any letter case, or to none. */
  Exact,
  /** To an entry of another name, as FatFs takes "bär.rdc" for "bar.rdc". */
  Lookalike,
  /** The file system would change the name before it looked. */
  Impossible,
};

/** The SD card. It may keep a file open between calls, until `release`. */
class Volume {
 public:
  virtual Entry stat(const char* path) = 0;
  virtual Lookup lookUp(const char*) { return Lookup::Exact; }
  virtual bool isReadOnly(const char*) { return false; }
  /** Fails unless it read all `size` bytes. */
  virtual bool read(const char* path, uint32_t offset, uint8_t* bytes, size_t size) = 0;
  /** Leaves an empty file. */
  virtual bool create(const char* path) = 0;
  /** Can report success for bytes that never reach the card: only reading them proves it. */
  virtual bool append(const char* path, const uint8_t* bytes, size_t size) = 0;
  /** Fails where `to` exists. */
  virtual bool rename(const char* from, const char* to) = 0;
  virtual bool removeFile(const char* path) = 0;
  virtual bool removeFolder(const char* path) = 0;
  /** One level only. */
  virtual bool makeFolder(const char* path) = 0;
  virtual void release() = 0;

  /** One folder is open at a time. Any change to the card closes it. */
  virtual bool openFolder(const char* path) = 0;
  virtual bool hasOpenFolder() = 0;
  virtual void closeFolder() = 0;
  /** Gives `Kind::Missing` after the last entry. `name` lasts until the next call. */
  virtual bool nextEntry(Entry& entry, const char*& name) = 0;

  virtual uint64_t totalBytes() = 0;
  /** May read the whole allocation table. */
  virtual uint64_t freeBytes() = 0;

  /** Whether a card is mounted, and still answers. */
  virtual bool isPresent() { return stat("/").kind == Kind::Folder; }
  bool has(const char* path) { return stat(path).kind != Kind::Missing; }

 protected:
  ~Volume() = default;
};

}  // namespace rdlink
