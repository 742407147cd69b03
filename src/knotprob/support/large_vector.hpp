#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace knotprob::internal::inline support {

/// Asks the system to back a block with huge pages, where it can. The block has not been written yet.
void advise_huge_pages(void* block, std::size_t bytes);

template <typename T>
struct HugePageAllocator {
  using value_type = T;

  HugePageAllocator() = default;
  template <typename Other>
  explicit HugePageAllocator(const HugePageAllocator<Other>& /*other*/) {}

  T* allocate(std::size_t count) {
    T* const block = std::allocator<T>().allocate(count);
    advise_huge_pages(block, count * sizeof(T));
    return block;
  }
  void deallocate(T* block, std::size_t count) { std::allocator<T>().deallocate(block, count); }

  friend bool operator==(HugePageAllocator, HugePageAllocator) = default;
};

/// For many megabytes that are read in no order, where translating the addresses costs as much as reading.
template <typename T>
using LargeVector = std::vector<T, HugePageAllocator<T>>;

}  // namespace knotprob::internal::inline support
