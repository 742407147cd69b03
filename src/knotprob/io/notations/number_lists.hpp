#pragma once

#include <array>
#include <cstdint>
#include <cstdlib>
#include <span>
#include <string>
#include <string_view>

#include "knotprob/diagram/pd_code.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/notation.hpp"

namespace knotprob::internal::io {

constexpr int max_digits_in_label = 18;

constexpr bool separates_numbers(char c) { return c == ',' || c == ';' || is_blank(c); }

/// The word before a code, as in `DT:[(4,6,2)]`, `DTCode[...]`, `GaussCode[...]` and `BR[...]`.
enum class CodePrefix : std::uint8_t { none, dt, gauss, braid };

/// Consumes a prefix, in either letter case, with its colon.
CodePrefix take_prefix(std::string_view& text);
/// What follows the prefix, if there is one. Throws `Error` if it is that of another notation.
std::string_view after_prefix(std::string_view text, CodePrefix expected);

/// The innermost lists of a code such as `4 6 2` or `([(4, 6, 2)], [0, 0, 1])`. Brackets may have any shape.
class NumberLists {
 public:
  static constexpr int max_depth = 4;

  /// Reads up to the first word that is no whole number, and keeps the first fault for `whole`.
  explicit NumberLists(std::string_view text);
  explicit NumberLists(std::span<const NumberList> lists);

  /// Whether the text is whole numbers in matching brackets. There is then at least one list.
  [[nodiscard]] bool is_whole() const { return fault_.empty(); }
  /// Throws the fault, if there is one.
  [[nodiscard]] const NumberLists& whole() const;
  [[nodiscard]] bool has_other_words() const { return has_other_words_; }
  [[nodiscard]] bool has_plus_signs() const { return has_plus_signs_; }
  [[nodiscard]] bool has_negatives() const;

  [[nodiscard]] std::size_t size() const { return lists_.size(); }
  [[nodiscard]] std::span<const Label> operator[](std::size_t list) const {
    return {numbers_.data() + lists_[list].start, lists_[list].size};
  }
  /// How many brackets are round it.
  [[nodiscard]] int depth(std::size_t list) const { return lists_[list].depth; }
  /// How many lists, from the first on, are as deep as the first. They are the components of a code.
  [[nodiscard]] std::size_t components() const;
  /// The numbers of all components, one after another.
  [[nodiscard]] std::span<const Label> joined_components() const;
  /// The size of each component, times `factor`.
  [[nodiscard]] SmallVector<int, 4> component_sizes(int factor = 1) const;

 private:
  struct List {
    std::size_t start;
    std::size_t size;
    int depth;
  };

  void keep_fault(std::string cause, bool is_limit = false);

  Labels numbers_;
  SmallVector<List, 32> lists_;
  std::string fault_;
  bool is_past_limit_ = false;
  bool has_other_words_ = false;
  bool has_plus_signs_ = false;
};

/// Throws `Error` if more than `extra` lists follow the components.
void require_no_more_lists(const NumberLists& lists, std::size_t extra = 0);

struct Quadruples {
  Labels labels;
  /// KnotTheory's circles with no crossing, `Loop[1]`.
  int loops = 0;
};

/// Reads a list of crossings of four labels each. Brackets have any shape, and the outer pair may be left out; `PD`
/// and `X` may precede them; commas, semicolons and blanks separate.
Quadruples read_quadruples(std::string_view text);
/// A single row without brackets is the crossings one after another, as numpy saves a flattened code.
Quadruples read_quadruples(const NumberLists& lists);

inline void append_number(std::string& out, int number) {
  std::array<char, 1 + max_label_digits> text{'-'};
  out.append(text.data(), put_label(&text[number < 0 ? 1 : 0], std::abs(number)) - text.data());
}

}  // namespace knotprob::internal::io
