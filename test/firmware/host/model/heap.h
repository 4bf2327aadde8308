// The chip's heap, as far as RdLink uses it.
#pragma once

#include <map>

#include "world.h"

namespace model {

/** Gives out the lowest place that fits. The bytes are the computer's, for the sanitizers' sake. */
class Heap {
 public:
  const size_t size = number("heapSize");

  void* allocate(size_t wanted) {
    size_t address = 0;
    for (const auto& block : blocks_) {
      if (block.first - address >= wanted) break;
      address = block.first + block.second.size();
    }
    if (size - address < wanted) return nullptr;
    blocks_[address].assign(wanted, 0xa5);
    return blocks_[address].data();
  }

  void release(void* bytes) {
    auto block = blocks_.begin();
    while (block != blocks_.end() && block->second.data() != bytes) ++block;
    require(!bytes || block != blocks_.end(), "only what was allocated is freed, and once");
    if (bytes) blocks_.erase(block);
  }

  size_t used() const {
    size_t sum = 0;
    for (const auto& block : blocks_) sum += block.second.size();
    return sum;
  }

  size_t lowestAddress() const { return blocks_.empty() ? size : blocks_.begin()->first; }

 private:
  std::map<size_t, std::vector<uint8_t>> blocks_;
};

inline Heap& heap() {
  static Heap& chipHeap = *new Heap;
  return chipHeap;
}

}  // namespace model
