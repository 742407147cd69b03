#include "knotprob/support/sorted_numbers.hpp"

#include <algorithm>

#include "knotprob/error.hpp"

namespace knotprob::internal::inline support {
namespace {

constexpr std::size_t numbers_in_a_block = 64;
/// A block's first number, and where its gaps start.
constexpr std::size_t block_bytes = 8 + 4;

std::uint64_t little_endian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) value |= std::uint64_t{static_cast<unsigned char>(bytes[i])} << 8 * i;
  return value;
}

void append_little_endian(std::string& bytes, std::uint64_t value, int count) {
  for (int i = 0; i < count; ++i) bytes += static_cast<char>(value >> 8 * i);
}

std::string_view take_bytes(std::string_view& bytes, std::size_t count) {
  if (count > bytes.size()) throw Error("a packed list of numbers is cut short");
  const std::string_view taken = bytes.substr(0, count);
  bytes.remove_prefix(count);
  return taken;
}

}  // namespace

SortedNumbers::Cursor::Cursor(const SortedNumbers& owner, std::size_t block)
    : owner_(&owner), place_(block * numbers_in_a_block) {
  if (done()) return;
  value_ = little_endian(owner.blocks_.substr(block * block_bytes, 8));
  gaps_ = owner.gaps_.data() + little_endian(owner.blocks_.substr(block * block_bytes + 8, 4));
}

void SortedNumbers::Cursor::next() {
  if (++place_ % numbers_in_a_block == 0 || done()) {
    if (!done()) *this = {*owner_, place_ / numbers_in_a_block};
    return;
  }
  for (int shift = 0;; shift += 7) {
    const auto byte = static_cast<unsigned char>(*gaps_++);
    value_ += std::uint64_t{byte & 0x7fU} << shift;
    if (byte < 0x80) return;
  }
}

SortedNumbers::SortedNumbers(std::string_view& bytes) : size_(little_endian(take_bytes(bytes, 4))) {
  const std::size_t gap_bytes = little_endian(take_bytes(bytes, 4));
  blocks_ = take_bytes(bytes, (size_ + numbers_in_a_block - 1) / numbers_in_a_block * block_bytes);
  gaps_ = take_bytes(bytes, gap_bytes);
}

std::uint64_t SortedNumbers::operator[](std::size_t place) const {
  Cursor cursor(*this, place / numbers_in_a_block);
  while (cursor.place() < place) cursor.next();
  return cursor.value();
}

SortedNumbers::Cursor SortedNumbers::lower_bound(std::uint64_t value) const {
  // The last block that starts below the value, or else the first.
  std::size_t low = 0;
  for (std::size_t high = blocks_.size() / block_bytes; high - low > 1;) {
    const std::size_t middle = (low + high) / 2;
    (Cursor(*this, middle).value() < value ? low : high) = middle;
  }
  Cursor cursor(*this, low);
  while (!cursor.done() && cursor.value() < value) cursor.next();
  return cursor;
}

void append_sorted_numbers(std::string& bytes, std::span<const std::uint64_t> numbers) {
  if (!std::ranges::is_sorted(numbers)) throw Error("the numbers to pack are out of order");
  std::string blocks;
  std::string gaps;
  for (std::size_t place = 0; place < numbers.size(); ++place) {
    if (place % numbers_in_a_block == 0) {
      append_little_endian(blocks, numbers[place], 8);
      append_little_endian(blocks, gaps.size(), 4);
      continue;
    }
    std::uint64_t gap = numbers[place] - numbers[place - 1];
    for (; gap >= 0x80; gap >>= 7) gaps += static_cast<char>(gap | 0x80);
    gaps += static_cast<char>(gap);
  }
  append_little_endian(bytes, numbers.size(), 4);
  append_little_endian(bytes, gaps.size(), 4);
  bytes.append(blocks).append(gaps);
}

}  // namespace knotprob::internal::inline support
