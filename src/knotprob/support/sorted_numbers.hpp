#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace knotprob::internal::inline support {

/// A view of ascending numbers that are stored as their differences, in blocks, so that one is found without reading
/// the rest. data/README.md defines the bytes.
class SortedNumbers {
 public:
  /// Steps through the numbers from some place on.
  class Cursor {
   public:
    [[nodiscard]] bool done() const { return place_ == owner_->size_; }
    [[nodiscard]] std::size_t place() const { return place_; }
    [[nodiscard]] std::uint64_t value() const { return value_; }
    void next();

   private:
    friend class SortedNumbers;
    Cursor(const SortedNumbers& owner, std::size_t block);

    const SortedNumbers* owner_;
    std::size_t place_;
    std::uint64_t value_ = 0;
    const char* gaps_ = nullptr;
  };

  SortedNumbers() = default;
  /// Takes one list off the front of `bytes`, which `append_sorted_numbers` wrote and which must outlive the view.
  explicit SortedNumbers(std::string_view& bytes);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::uint64_t operator[](std::size_t place) const;
  /// At the first number that is not less.
  [[nodiscard]] Cursor lower_bound(std::uint64_t value) const;

 private:
  std::size_t size_ = 0;
  std::string_view blocks_;
  std::string_view gaps_;
};

/// Throws `Error` unless the numbers ascend.
void append_sorted_numbers(std::string& bytes, std::span<const std::uint64_t> numbers);

}  // namespace knotprob::internal::inline support
