#pragma once

#include "../bytes.h"

namespace rdlink {

/** The most recent bytes of a file, in a ring. Blocks are unpacked into it. */
class History {
 public:
  /** Has the bytes that the ring is too small for, or that came before it did. */
  class Archive {
   public:
    virtual bool read(uint32_t offset, uint8_t* bytes, size_t size) = 0;

   protected:
    ~Archive() = default;
  };

  /** Goes on in another ring, which starts empty. It must hold the longest block. */
  void use(uint8_t* ring, size_t capacity);
  void clear() { size_ = kept_ = 0; }
  /** Counts every byte since `clear`. */
  uint32_t size() const { return size_; }

  /**
   * Each adds at most `limit` bytes. False where the block is malformed or longer, or needs bytes
   * that neither the ring nor `archive` has.
   */
  bool addPlain(Reader& block, size_t limit);
  bool addLz4(Reader& block, size_t limit, Archive* archive = nullptr);

  /** Points at the bytes from `offset`, and counts them up to the newest or the ring's end. */
  size_t runAt(uint32_t offset, const uint8_t*& bytes) const;

 private:
  bool addLiterals(Reader& block, size_t count, size_t& limit);
  bool addMatch(size_t distance, size_t count, Archive* archive);
  void advance(size_t count);

  uint8_t* ring_ = nullptr;
  size_t capacity_ = 0;
  /** How many of the newest bytes are in the ring. */
  size_t kept_ = 0;
  uint32_t size_ = 0;
};

}  // namespace rdlink
