#include "knotprob/io/notations/quadruples.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <bit>
#include <span>

#include "knotprob/io/notations/text.hpp"
#include "knotprob/support/byte_vector.hpp"
#include "knotprob/support/messages.hpp"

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

namespace {

constexpr const char* lone_list = "one list of numbers is not a list of crossings";
constexpr const char* deep_lists = "the brackets of one PD code nest past the limit of two deep";

[[noreturn]] void refuse_crossing(std::size_t labels, std::string_view text) {
  throw Error(fmt::format("a crossing has {} label{}, not four: {}", count_in_words(labels), labels == 1 ? "" : "s",
                          quoted_excerpt(text)));
}

class QuadrupleReader {
 public:
  explicit QuadrupleReader(std::string_view text) : text_(text), at_(text.data()), end_(at_ + text.size()) {}

  bool starts_list() {
    if (!word("pd") && word("x") && starts_subscript()) return true;
    return is_opening_bracket(peek());
  }

  void read(Labels& labels, int& loops) {
    const bool bare = !word("pd") && !has_outer_brackets();
    const bool marked = (peek() | 0x20) == 'x';
    const char closer = bare ? '\0' : open();
    while (skip_separators(), bare ? at_ != end_ : peek() != closer) {
      if (!bare && word("loop")) {
        read_loop();
        ++loops;
      } else if (word("x") && starts_subscript()) {
        read_subscript(labels);
      } else {
        read_crossing(labels);
      }
    }
    if (bare && !marked && labels.size() == 4) throw Error(lone_list);
    if (!bare) ++at_;
    skip_separators();
    if (at_ != end_) throw Error(fmt::format("{} follows the code", quoted_excerpt({at_, end_})));
  }

 private:
  bool skip(char c) {
    if (peek() != c) return false;
    ++at_;
    return true;
  }

  [[nodiscard]] char peek() const { return at_ != end_ ? *at_ : '\0'; }

  void skip_separators() {
    while (separates_numbers(peek())) ++at_;
  }

  /// Consumes these letters, in either case, and the blanks after them.
  bool word(std::string_view lower_case) {
    if (!starts_with_word({at_, end_}, lower_case)) return false;
    at_ += lower_case.size();
    while (is_blank(peek())) ++at_;
    return true;
  }

  [[nodiscard]] bool has_outer_brackets() const {
    if (!is_opening_bracket(peek())) return false;
    const std::string_view inside = trimmed({at_ + 1, end_});
    return inside.empty() || !(is_digit(inside[0]) || inside[0] == '+' || inside[0] == '-');
  }

  /// Consumes an opening bracket, and returns the one that closes it.
  char open() {
    if (!is_opening_bracket(peek())) fail("a crossing in brackets");
    const char bracket = *at_++;
    return bracket == '[' ? ']' : bracket == '(' ? ')' : '}';
  }

  /// Whether what follows `X` is the Knot Atlas's `1425`, `_1425`, `_{1,4,2,5}` or `<sub>10,4,11,3</sub>`.
  [[nodiscard]] bool starts_subscript() const {
    std::string_view rest(at_, end_);
    if (rest.starts_with("_{") || rest.starts_with("<sub>")) return true;
    if (rest.starts_with('_')) rest.remove_prefix(1);
    rest = rest.substr(0, 4);
    return rest.size() == 4 && is_digit(rest[0]) && rest.find_first_not_of("0123456789,") == std::string_view::npos;
  }

  void read_subscript(Labels& labels) {
    word("_");
    const std::string_view closer = word("{") ? "}" : word("<sub>") ? "</sub>" : "";
    const std::string_view start(at_, end_);
    const bool has_four_digits = std::min(start.find_first_not_of("0123456789"), start.size()) == 4;
    const std::string_view after = trimmed(start.substr(std::min<std::size_t>(start.size(), 5), 4));
    const bool is_packed =
        has_four_digits && !(start.size() > 5 && start[4] == ',' && !after.empty() && is_digit(after[0]));
    for (int slot = 0; slot < 4; ++slot) {
      if (slot > 0 && !is_packed && !word(",")) fail("a comma");
      labels.push_back(is_packed ? *at_++ - '0' : label(closer.empty() ? 'X' : closer[0]));
    }
    if (!word(closer)) fail(quoted_excerpt(closer));
  }

  /// The rest of KnotTheory's circle, `PD[Loop[1]]`.
  void read_loop() {
    const char closer = open();
    label(closer);
    if (!skip(closer)) fail(quoted_excerpt({&closer, 1}));
  }

  void read_crossing(Labels& labels) {
    const char* const start = at_;
    const char closer = open();
    const std::size_t first = labels.size();
    while (skip_separators(), peek() != closer) labels.push_back(label(closer));
    ++at_;
    if (labels.size() != first + 4) refuse_crossing(labels.size() - first, {start, at_});
  }

  Label label(char closer) {
    const char* at = at_;
    const bool negative = peek() == '-';
    if (negative || peek() == '+') ++at;
    const char* const digits = at;
    std::uint64_t value = 0;
    for (; at != end_ && is_digit(*at); ++at) value = 10 * value + (*at - '0');
    if (at == digits || (at != end_ && !separates_numbers(*at) && *at != closer)) refuse_label(closer);
    if (at - digits > max_digits_in_label) refuse_long_label();
    at_ = at;
    return negative ? -static_cast<Label>(value) : static_cast<Label>(value);
  }

  [[noreturn, gnu::cold]] void refuse_label(char closer) const {
    if (is_opening_bracket(peek()) && is_opening_bracket(at_[-1])) throw LimitError(deep_lists);
    fail(fmt::format("a label or '{}'", closer));
  }

  [[noreturn]] void fail(std::string_view expected) const {
    if (open_brackets(text_) > 0) throw Error("the code is cut short: a bracket is left open");
    TextScanner({at_, end_}).fail(expected);
  }

  std::string_view text_;
  const char* at_;
  const char* end_;
};

}  // namespace

bool starts_quadruples(std::string_view text) { return QuadrupleReader(text).starts_list(); }

Quadruples read_quadruples(std::string_view text) {
  if (!text.empty() && is_digit(text[0]) && text.find('\n') == std::string_view::npos) {
    return read_quadruples(NumberLists(text).whole());
  }
  Quadruples result;
  QuadrupleReader(text).read(result.labels, result.loops);
  return result;
}

Quadruples read_quadruples(const NumberLists& lists) {
  const std::span<const Label> labels = lists.joined_components();
  if (lists.size() == 1 && lists.depth(0) < 2) {
    if (labels.empty()) return {};
    if (labels.size() == 4) throw Error(lone_list);
  }
  for (std::size_t list = 0; list < lists.size(); ++list) {
    const std::size_t size = lists[list].size();
    if (lists.depth(list) > 2) throw LimitError(deep_lists);
    if (lists.depth(list) == 0 && size % 4 != 0) {
      throw Error(fmt::format("a row of {} labels is not four to a crossing", size));
    }
    if (lists.depth(list) > 0 && size != 4) refuse_crossing(size, fmt::format("[{}]", fmt::join(lists[list], ",")));
  }
  require_no_more_lists(lists);
  return {{labels.begin(), labels.end()}};
}

}  // namespace knotprob::internal::io
