#pragma once

#include <memory>

#include "card.h"

namespace model {

/** An open file or folder. Up to `bufferSize` written bytes wait in memory, and may be lost. */
class OpenFile {
 public:
  static std::shared_ptr<OpenFile> open(const std::string& path, const std::string& mode,
                                        size_t bufferSize) {
    require(mode == "r" || mode == "w" || mode == "a", "only portable modes are used: " + mode);
    Item item;
    const bool exists = card().find(path, item);
    if (mode != "r" && (item.isBroken || item.isReadOnly)) return nullptr;
    const bool changesCard = mode == "w" || (mode == "a" && !exists);
    if (!card().isPresent() || (mode == "r" && !exists) || (changesCard && !card().step())) {
      return nullptr;
    }
    const int flags =
        mode == "r" ? O_RDONLY : O_WRONLY | O_CREAT | (mode == "w" ? O_TRUNC : O_APPEND);
    const int file = ::open(card().placeOf(path).c_str(), flags | O_CLOEXEC, 0666);
    return file < 0 ? nullptr : std::make_shared<OpenFile>(file, item, bufferSize);
  }

  /** SdFat opens the root without a word to the card. */
  static std::shared_ptr<OpenFile> openRoot() {
    Item root;
    root.isFolder = true;
    return std::make_shared<OpenFile>(-1, root, 0);
  }

  OpenFile(int file, const Item& item, size_t bufferSize)
      : item(item), file_(file), bufferSize_(bufferSize) {
    card().openFiles++;
  }

  ~OpenFile() {
    flush();
    close(file_);
    card().openFiles--;
  }

  /** As it was when opened. */
  const Item item;

  size_t write(const uint8_t* bytes, size_t size) {
    unwritten_.append(bytes, bytes + size);
    return unwritten_.size() <= bufferSize_ || flush() ? size : 0;
  }

  ssize_t read(uint8_t* bytes, size_t size) {
    card().spend(size);
    if (!card().isPresent()) return -1;
    return ::read(file_, bytes, size);
  }

  bool seek(uint32_t position) {
    require(position <= item.size, "no seek goes past the end");
    return lseek(file_, position, SEEK_SET) >= 0;
  }

  size_t position() const { return lseek(file_, 0, SEEK_CUR); }

 private:
  bool flush() {
    const bool isWritten =
        unwritten_.empty() || card().write(file_, unwritten_) == unwritten_.size();
    unwritten_.clear();
    return isWritten;
  }

  int file_;
  size_t bufferSize_;
  std::string unwritten_;
};

/** What `File` is in both cores, but for the type that `read` returns. */
template <class ReadResult>
class File {
 public:
  File(std::shared_ptr<OpenFile> file = nullptr) : file_(file) {}

  explicit operator bool() const { return file_ != nullptr; }
  void close() { file_.reset(); }
  bool isDirectory() const { return opened().item.isFolder; }
  size_t size() const { return opened().item.size; }
  size_t position() const { return opened().position(); }
  bool seek(uint32_t position) { return opened().seek(position); }
  size_t write(const uint8_t* bytes, size_t size) { return opened().write(bytes, size); }
  ReadResult read(uint8_t* bytes, size_t size) { return opened().read(bytes, size); }

 private:
  OpenFile& opened() const {
    require(file_ != nullptr, "a file is open before it is used");
    return *file_;
  }

  std::shared_ptr<OpenFile> file_;
};

}  // namespace model
