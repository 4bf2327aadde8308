#pragma once

#include "../digest.h"
#include "../platform.h"
#include "path.h"
#include "small_files.h"

namespace rdlink {

/**
 * Renames and replaces so that a power cut at any moment loses nothing.
 * See "On the card" in docs/protocol.md.
 */
class Journal {
 public:
  explicit Journal(Volume& volume) : volume_(volume) {}

  /**
   * Finishes whatever was cut short. Nothing on the card may change unless this is `Ok`,
   * because an unfinished rename can leave two names on one file's clusters.
   */
  Status settle();
  /** Settles, and removes leftovers. True where that put a file within `folder` in place. */
  bool recover(const char* folder);
  /** Settles, and makes RdLink's own folder. */
  Status prepare();

  /** `to` is free. */
  Status move(const char* from, const char* to);
  /** The two paths differ in letter case only. */
  Status changeCase(const char* from, const char* to);
  /** Puts the verified file `from` in the place of `to`, which may exist. */
  Status install(const char* from, const char* to, Fingerprint content);
  /** Creates or replaces a small file, whole or not at all. */
  Status store(const char* path, const uint8_t* bytes, size_t size);
  /** Removes a file that was meant for `install`. */
  void discard(const char* staged);

 private:
  Status open(const char* from, const char* to, const Fingerprint* replacement);
  Status close(bool succeeded);
  Record load();
  const char* terminate(const uint8_t* text, size_t size);
  bool finish();
  bool finishRename();
  bool dispose(const char* path);
  bool setAside(const char* path);

  Volume& volume_;
  bool settled_ = false;
  /** Whether the last `settle` made the recorded rename. */
  bool renamed_ = false;

  /** Not on the stack, of which the Pico display has only 4 KB. `load` fills the fields below. */
  uint8_t record_[10 + 2 * (2 + kMaxPath) + kCrcSize];
  bool replaces_ = false;
  Fingerprint content_ = {0, 0};
  const char* from_ = nullptr;
  const char* to_ = nullptr;
};

}  // namespace rdlink
