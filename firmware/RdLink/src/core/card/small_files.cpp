#include "small_files.h"

#include "../digest.h"

namespace rdlink {

Status writeAndVerify(Volume& volume, const char* path, const uint8_t* bytes, size_t size) {
  // The cores do not say why a write failed. No room is by far the likeliest cause.
  if (!volume.create(path) || !volume.append(path, bytes, size)) return Status::Full;
  if (volume.stat(path).size < size) return Status::Full;
  const Fingerprint expected = {static_cast<uint32_t>(size), crc32(bytes, size)};
  return compareFile(volume, path, expected) == Match::Same ? Status::Ok : Status::Io;
}

bool readText(Volume& volume, const char* path, char* text, size_t room) {
  const uint32_t size = volume.stat(path).size;
  const bool isRead = size < room && volume.read(path, 0, reinterpret_cast<uint8_t*>(text), size);
  text[isRead ? size : 0] = '\0';
  return isRead || size == 0;
}

Record readRecord(Volume& volume, const char* path, uint8_t version, Writer buffer,
                  Reader& fields) {
  const uint32_t fileSize = volume.stat(path).size;
  if (fileSize <= kCrcSize) return Record::Absent;
  const size_t size = fileSize < buffer.left() ? fileSize : buffer.left();
  uint8_t* bytes = buffer.reserve(size);
  if (!volume.read(path, 0, bytes, size)) return Record::Unreadable;
  // A newer record may be too long to check.
  if (size < fileSize) return bytes[0] > version ? Record::Newer : Record::Absent;
  if (!isSealed(bytes, size)) return Record::Absent;
  fields = Reader(bytes + 1, size - 1 - kCrcSize);
  return bytes[0] > version ? Record::Newer : Record::Valid;
}

}  // namespace rdlink
