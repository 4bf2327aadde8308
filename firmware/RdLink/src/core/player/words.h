// Reads a text file line by line, and a line word by word.
#pragma once

#include "../platform/volume.h"

namespace rdlink {

/** What is left of a line. Spaces and tabs part its words, and letter case does not count. */
class Words {
 public:
  Words() = default;
  /** `offset` is the place of `text` in its file. */
  Words(const char* text, size_t size, uint32_t offset);

  bool isAtEnd() const { return left_ == 0; }
  bool startsWith(char letter) const { return left_ > 0 && *next_ == letter; }
  size_t left() const { return left_; }
  uint32_t offset() const { return offset_; }

  /** Takes the next word if it is `word`, which is in small letters. */
  bool accept(const char* word);
  /** Whether just these two are left. */
  bool are(const char* first, const char* second) const;
  /** These two take the next word, and say whether it was what they read. */
  bool number(uint32_t max, uint32_t& value);
  /** From 0:00 to 24:00, as minutes after midnight. */
  bool time(uint16_t& minute);

 private:
  size_t wordSize() const;
  /** Also skips the spaces that follow. */
  void skip(size_t size);

  const char* next_ = nullptr;
  size_t left_ = 0;
  uint32_t offset_ = 0;
};

/** Takes any line ends, and a byte-order mark. */
class LineReader {
 public:
  LineReader(Volume& volume, const char* path, uint32_t size);

  /**
   * Gives the next line that is neither blank nor a comment, until the following call. One that is
   * too long, or holds a control character, has no words.
   */
  bool next(Words& words);
  bool hasFailed() const { return hasFailed_; }

 private:
  static constexpr size_t kMaxLine = 600;
  static constexpr uint32_t kChunkSize = 64;

  /** Gives a line end beyond the file's end. */
  uint8_t byteAt(uint32_t offset);

  Volume& volume_;
  const char* path_;
  uint32_t size_;
  uint32_t offset_ = 0;
  /** Where `chunk_` ends in the file. */
  uint32_t chunkEnd_ = 0;
  bool hasFailed_ = false;
  uint8_t chunk_[kChunkSize];
  char line_[kMaxLine];
};

}  // namespace rdlink
