#pragma once

#include "../bytes.h"
#include "../digest.h"
#include "journal.h"

namespace rdlink {

/** The card commands other than listing and uploading. */
class Files {
 public:
  Files(Volume& volume, Journal& journal) : volume_(volume), journal_(journal), digest_(volume) {}

  Status stat(Reader& arguments, Writer& results);
  Status read(Reader& arguments, Writer& results);
  Status startChecksum(Reader& arguments);
  Status continueChecksum(Writer& results);
  Status makeFolder(Reader& arguments);
  Status remove(Reader& arguments);
  Status rename(Reader& arguments);
  Status space(Writer& results);

  Progress progress() const { return digest_.progress(); }

 private:
  /** Each reads a path argument into `path_`. */
  Status find(Reader& arguments, Entry& entry);
  Status findFile(Reader& arguments, Entry& entry);

  Status makeOneFolder(const char* path);
  bool hasEntries(const char* folder);

  Volume& volume_;
  Journal& journal_;
  Digest digest_;
  Path path_;
};

}  // namespace rdlink
