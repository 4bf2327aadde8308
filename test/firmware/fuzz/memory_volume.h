#pragma once

#include <map>
#include <string>

#include "../host/model/world.h"
#include "core/platform.h"

/** A small card that objects to any path that could leave it, and to any unsafe write. */
class MemoryVolume : public rdlink::Volume {
 public:
  rdlink::Entry stat(const char* path) override {
    const auto found = items_.find(checked(path));
    if (found == items_.end()) return {rdlink::Kind::Missing, 0};
    return {found->second.kind, static_cast<uint32_t>(found->second.bytes.size())};
  }

  bool read(const char* path, uint32_t offset, uint8_t* bytes, size_t size) override {
    if (stat(path).kind != rdlink::Kind::File || offset + size > stat(path).size) return false;
    items_[path].bytes.copy(reinterpret_cast<char*>(bytes), size, offset);
    return true;
  }

  bool create(const char* path) override {
    items_[own(path)] = {rdlink::Kind::File, ""};
    return true;
  }

  bool append(const char* path, const uint8_t* bytes, size_t size) override {
    if (stat(path).kind != rdlink::Kind::File || stat(path).size + size > totalBytes())
      return false;
    items_[own(path)].bytes.append(bytes, bytes + size);
    return true;
  }

  bool rename(const char* from, const char* to) override {
    if (!has(from) || has(to)) return false;
    items_[to] = items_[from];
    return items_.erase(from);
  }

  bool removeFile(const char* path) override {
    return stat(path).kind == rdlink::Kind::File && items_.erase(path);
  }

  bool removeFolder(const char* path) override {
    const std::string inside = checked(path) + "/";
    const auto next = items_.lower_bound(inside);
    return (next == items_.end() || next->first.rfind(inside, 0) != 0) && items_.erase(path);
  }

  bool makeFolder(const char* path) override {
    return items_.insert({checked(path), {rdlink::Kind::Folder, ""}}).second;
  }

  /** Whichever folder is asked for, it lists every path. */
  bool openFolder(const char* path) override {
    name_ = "/";
    return isOpen_ = has(path);
  }

  bool nextEntry(rdlink::Entry& entry, const char*& name) override {
    const auto next = items_.upper_bound(name_);
    entry = {rdlink::Kind::Missing, 0};
    if (next == items_.end()) return true;
    name_ = next->first;
    name = name_.c_str() + 1;
    entry = stat(name_.c_str());
    return true;
  }

  bool hasOpenFolder() override { return isOpen_; }
  void closeFolder() override { isOpen_ = false; }
  void release() override {}
  uint64_t totalBytes() override { return 50000; }
  uint64_t freeBytes() override { return 0; }

 private:
  struct Item {
    rdlink::Kind kind;
    std::string bytes;
  };

  static std::string checked(const std::string& path) {
    bool isSafe = path[0] == '/' && path.find_first_of("\\:\xc0\xc1") == path.npos;
    for (const char* escape : {"//", "./", " /"}) {
      isSafe = isSafe && (path == "/" || (path + "/").find(escape) == path.npos);
    }
    model::require(isSafe, "a path stays on the card: " + path);
    return path;
  }

  static std::string own(const std::string& path) {
    model::require(path.rfind("/.rdlink/", 0) == 0, "only drafts are written in place: " + path);
    return checked(path);
  }

  std::map<std::string, Item> items_ = {
      {"/", {rdlink::Kind::Folder, ""}},
      {"/d", {rdlink::Kind::Folder, ""}},
      {"/d/f", {rdlink::Kind::File, std::string(3000, 'f')}},
  };
  std::string name_;
  bool isOpen_ = false;
};
