#include "words.h"

#include "programme.h"

namespace rdlink {
namespace {

bool isSpacing(char letter) { return letter == ' ' || letter == '\t'; }

bool readDigits(const char* text, size_t size, uint32_t& value) {
  value = 0;
  if (size == 0 || size > 6) return false;
  for (size_t i = 0; i < size; i++) {
    if (text[i] < '0' || text[i] > '9') return false;
    value = value * 10 + static_cast<uint32_t>(text[i] - '0');
  }
  return true;
}

}  // namespace

Words::Words(const char* text, size_t size, uint32_t offset)
    : next_(text), left_(size), offset_(offset) {
  while (left_ > 0 && isSpacing(next_[left_ - 1])) left_--;
  skip(0);
}

bool Words::accept(const char* word) {
  const size_t size = wordSize();
  for (size_t i = 0; i < size; i++) {
    const bool isCapital = next_[i] >= 'A' && next_[i] <= 'Z';
    if ((isCapital ? next_[i] - 'A' + 'a' : next_[i]) != word[i]) return false;
  }
  if (word[size]) return false;
  skip(size);
  return true;
}

bool Words::are(const char* first, const char* second) const {
  Words rest = *this;
  return rest.accept(first) && rest.accept(second) && rest.isAtEnd();
}

bool Words::number(uint32_t max, uint32_t& value) {
  const size_t size = wordSize();
  const bool isNumber = readDigits(next_, size, value);
  skip(size);
  return isNumber && value <= max;
}

bool Words::time(uint16_t& minute) {
  const size_t size = wordSize();
  uint32_t hours = 0, minutes = 0;
  const bool isTime = (size == 4 || size == 5) && next_[size - 3] == ':' &&
                      readDigits(next_, size - 3, hours) &&
                      readDigits(next_ + size - 2, 2, minutes);
  skip(size);
  const uint32_t total = hours * 60 + minutes;
  minute = static_cast<uint16_t>(total % kMinutesPerDay);
  return isTime && minutes < 60 && total <= kMinutesPerDay;
}

size_t Words::wordSize() const {
  size_t size = 0;
  while (size < left_ && !isSpacing(next_[size])) size++;
  return size;
}

void Words::skip(size_t size) {
  while (size < left_ && isSpacing(next_[size])) size++;
  next_ += size;
  left_ -= size;
  offset_ += static_cast<uint32_t>(size);
}

LineReader::LineReader(Volume& volume, const char* path, uint32_t size)
    : volume_(volume), path_(path), size_(size) {
  if (byteAt(0) == 0xef && byteAt(1) == 0xbb && byteAt(2) == 0xbf) offset_ = 3;
}

bool LineReader::next(Words& words) {
  while (offset_ < size_) {
    const uint32_t start = offset_;
    size_t size = 0;
    bool isValid = true;
    int firstLetter = -1;
    for (uint8_t byte; (byte = byteAt(offset_++)) != '\r' && byte != '\n';) {
      if (firstLetter < 0 && !isSpacing(static_cast<char>(byte))) firstLetter = byte;
      isValid = isValid && size < kMaxLine && (byte >= ' ' || byte == '\t');
      if (isValid) line_[size++] = static_cast<char>(byte);
    }
    if (firstLetter < 0 || firstLetter == '#') continue;
    words = Words(line_, isValid ? size : 0, start);
    return !hasFailed_;
  }
  return false;
}

uint8_t LineReader::byteAt(uint32_t offset) {
  if (offset < size_ && offset >= chunkEnd_ && !hasFailed_) {
    const uint32_t size = size_ - offset < kChunkSize ? size_ - offset : kChunkSize;
    hasFailed_ = !volume_.read(path_, offset, chunk_, size);
    chunkEnd_ = offset + size;
  }
  return offset < size_ && !hasFailed_ ? chunk_[offset % kChunkSize] : '\n';
}

}  // namespace rdlink
