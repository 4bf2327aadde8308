#include "card_path.h"

#include "own_files.h"

namespace rdlink {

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
