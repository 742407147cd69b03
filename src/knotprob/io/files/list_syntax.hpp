#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "knotprob/io/files/input.hpp"
#include "knotprob/io/notations/detect.hpp"

// The lists and objects of Python and Mathematica, whose grammar takes in JSON's; and which of their brackets are
// codes.
namespace knotprob::internal::io {

struct Shape {
  enum class Kind : std::uint8_t {
    /// One code, name or other value.
    leaf,
    /// A leaf that is valid both as a PD code and as a list of DT codes.
    pd_or_dt_codes,
    /// A Gauss code among empty lists, which are a link's circles or the codes of unknots.
    link_or_knots,
    list,
    /// A list whose members have keys.
    object,
    /// numpy's `array(...)` round a list.
    call,
  };

  Kind kind = Kind::leaf;
  /// Where the members start.
  std::size_t inside = 0;
  std::string_view closer{};

  [[nodiscard]] bool is_leaf() const { return kind <= Kind::link_or_knots; }
  [[nodiscard]] bool is_ambiguous() const { return is_leaf() && kind != Kind::leaf; }
};

/// A view ahead into such a text. A value is a string, brackets, or a word such as `3_1` or `PD[...]`.
class ListText {
 public:
  static constexpr std::size_t nowhere = std::string_view::npos;

  explicit ListText(Input& input) : input_(input) {}

  /// The end of the input reads as the byte 255, which UTF-8 lacks.
  char at(std::size_t place) { return static_cast<char>(input_.at(place)); }
  bool is_end(std::size_t place) { return input_.at(place) == Input::end; }
  /// Whether these bytes stand there. It waits for no more input than it must.
  bool has(std::size_t place, std::string_view bytes) {
    return std::ranges::all_of(bytes, [&](char c) { return at(place++) == c; });
  }
  /// Both places have been looked at.
  [[nodiscard]] std::string_view between(std::size_t from, std::size_t to) const {
    return input_.at_hand().substr(from, to - from);
  }
  bool opens(std::size_t place) { return is_opening_bracket(at(place)); }
  bool closes(std::size_t place) { return is_closing_bracket(at(place)) || has(place, "|>"); }
  bool quotes(std::size_t place) { return at(place) == '"' || at(place) == '\''; }
  bool ends_line(std::size_t place) { return at(place) == '\n' || is_end(place); }

  /// Past blanks within the line.
  std::size_t skip_blanks(std::size_t place);
  /// Past blanks, line ends and comments, but not far past `bound`.
  std::size_t skip_gaps(std::size_t place, std::size_t bound = nowhere);
  /// Past those, commas and semicolons.
  std::size_t skip_separators(std::size_t place);
  std::size_t end_of_line(std::size_t place, std::size_t most = nowhere);
  /// `nowhere` if it is cut short, has a stray bracket, or passes `bound`. A key also ends at `:` or `->`.
  std::size_t end_of_value(std::size_t place, std::size_t bound = nowhere, bool is_key = false);
  /// A value's text: for a string, what it holds.
  [[nodiscard]] std::string text_of(std::size_t from, std::size_t to) const;

  struct Key {
    std::size_t end;
    std::size_t value;
  };
  std::optional<Key> key_at(std::size_t place);

  /// That of the value at `place`, inside `depth` brackets. `notation` is the one that was given, or else a hint.
  Shape shape_at(std::size_t place, int depth, Hint notation);
  /// Where the list or object starts that a line opens with, perhaps after `name =`; or `nowhere`.
  std::size_t list_at(std::size_t place, Hint notation);

 private:
  Input& input_;
};

}  // namespace knotprob::internal::io
