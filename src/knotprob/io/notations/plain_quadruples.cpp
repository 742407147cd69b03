#include "knotprob/io/notations/plain_quadruples.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <span>

#include "knotprob/io/notations/text.hpp"
#include "knotprob/support/byte_vector.hpp"

namespace knotprob::internal::io {
namespace {

constexpr std::size_t vector_bytes = sizeof(ByteVector);

/// One of the 16 ways to write a crossing whose labels have one digit or two, from `[0,0,0,0]` to `[00,00,00,00]`.
struct ShortSpelling {
  std::array<char, vector_bytes> text{};
  /// Where each label ends.
  std::array<std::uint8_t, 4> units{};
  /// Bit i of these sets is for `text[i]`.
  unsigned characters = 0;
  unsigned digits = 0;
};

constexpr auto short_spellings = [] {
  std::array<ShortSpelling, 16> spellings{};
  for (unsigned long_labels = 0; ShortSpelling & spelling : spellings) {
    int at = 0;
    spelling.text[at++] = '[';
    for (int slot = 0; slot < 4; ++slot) {
      for (unsigned digit = 0; digit <= (long_labels >> slot & 1); ++digit) {
        spelling.digits |= 1U << at;
        spelling.units[slot] = static_cast<std::uint8_t>(at);
        spelling.text[at++] = '0';
      }
      spelling.text[at++] = slot < 3 ? ',' : ']';
    }
    spelling.characters = (1U << at) - 1;
    ++long_labels;
  }
  return spellings;
}();

/// The only spelling that a text can have, by which of its first twelve characters are digits.
constexpr auto spelling_by_digits = [] {
  std::array<std::uint8_t, 1 << 12> table{};
  for (std::uint8_t index = 0; const ShortSpelling& spelling : short_spellings) {
    for (unsigned digits = spelling.digits; digits < table.size(); digits += spelling.characters + 1)
      table[digits] = index;
    ++index;
  }
  return table;
}();

class PlainReader {
 public:
  explicit PlainReader(std::string_view text) : text_(text), at_(text.data()), end_(at_ + text.size()) {
    if (text.size() >= vector_bytes) std::copy_n(end_ - vector_bytes, vector_bytes, tail_.begin());
  }

  bool read(Labels& labels) {
    const bool is_marked = text_.starts_with("PD[X");
    if (is_marked) at_ += 2;
    if (!skip('[')) return false;
    labels.resize(Labels::static_capacity / 4 * 4, default_init);
    std::span<Label> room(labels.data(), labels.size());
    do {
      if (room.empty()) room = doubled(labels);
      skip(' ');
      if (is_marked && !skip('X')) return false;
      if (!read_short_crossing(room.first<4>()) && !read_crossing(room.first<4>())) return false;
      room = room.subspan(4);
    } while (skip(','));
    labels.resize(labels.size() - room.size());
    return skip(']') && at_ == end_;
  }

 private:
  /// Returns the new half.
  [[gnu::noinline]] static std::span<Label> doubled(Labels& labels) {
    const std::size_t size = labels.size();
    labels.resize(2 * size, default_init);
    return {labels.data() + size, size};
  }

  [[nodiscard]] char peek() const { return at_ != end_ ? *at_ : '\0'; }

  bool skip(char c) {
    if (at_ == end_ || *at_ != c) return false;
    ++at_;
    return true;
  }

  bool read_crossing(std::span<Label, 4> four) {
    const char closer = skip('[') ? ']' : skip('(') ? ')' : '\0';
    if (closer == '\0') return false;
    for (int slot = 0; slot < 4; ++slot) {
      skip(' ');
      const char* const start = at_;
      std::uint64_t value = 0;
      for (; is_digit(peek()); ++at_) value = 10 * value + (*at_ - '0');
      if (at_ == start || at_ - start > max_digits_in_label || !skip(slot < 3 ? ',' : closer)) return false;
      four[slot] = static_cast<Label>(value);
    }
    return true;
  }

  /// A crossing such as `[1,12,2,11]`, with no branch on the lengths of its labels.
  bool read_short_crossing(std::span<Label, 4> four) {
    const auto left = static_cast<std::size_t>(end_ - at_);
    const char* const from = left >= vector_bytes ? at_ : &tail_[vector_bytes - left];
    const ByteVector text = first_bytes({from, vector_bytes});
    const ByteVector digit_values = text & 15 & are_digits(text);
    const ShortSpelling& spelling =
        short_spellings[spelling_by_digits[bits_of(are_digits(text)) % spelling_by_digits.size()]];
    const unsigned agree = bits_of(text - digit_values == std::bit_cast<ByteVector>(spelling.text));
    if ((spelling.characters & ~agree) != 0) return false;
    const ByteVector before = first_bytes({from - 1, vector_bytes});
    const auto values =
        std::bit_cast<std::array<std::uint8_t, vector_bytes>>(digit_values + 10 * (before & 15 & are_digits(before)));
    for (int slot = 0; slot < 4; ++slot) four[slot] = values[spelling.units[slot]];
    // The same as `units[3] + 2`, but known sooner.
    at_ += std::countr_zero(bits_of(text == ']')) + 1;
    return true;
  }

  std::string_view text_;
  const char* at_;
  const char* end_;
  /// The end of the text and then zeros, so that a vector can start at any character.
  std::array<char, 2 * vector_bytes> tail_{};
};

}  // namespace

bool read_plain_quadruples(std::string_view text, Labels& labels) { return PlainReader(text).read(labels); }

}  // namespace knotprob::internal::io
