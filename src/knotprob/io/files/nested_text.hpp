#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "knotprob/io/files/lines.hpp"

namespace knotprob::internal::io {

/// The most brackets that may be open round a value.
constexpr int max_nesting = 64;
/// Throws `LimitError` past that.
void require_nesting(int depth);

/// A view ahead into the text of JSON, Python or Mathematica, whose lines may have any length. A place is a count of
/// bytes from the first that is not yet dropped. A value is a string, brackets, or a word such as `3_1` or `PD[...]`.
class NestedText {
 public:
  static constexpr std::size_t nowhere = std::string_view::npos;
  static constexpr int end_of_input = -1;

  explicit NestedText(LineReader& lines) : lines_(lines) {}

  /// Call it after the lines have been used in any other way.
  void resume() { view_ = lines_.bytes().at_hand(); }
  void drop(std::size_t count) {
    lines_.drop_bytes(count);
    view_.remove_prefix(count);
  }
  /// The line of place 0.
  [[nodiscard]] std::uint64_t line() const { return lines_.number(); }

  int at(std::size_t place) { return place < view_.size() ? static_cast<unsigned char>(view_[place]) : read_to(place); }
  /// Whether these bytes stand there. It waits for no more input than it must.
  bool has(std::size_t place, std::string_view bytes);
  /// Both places have been looked at. The view lasts until the next look.
  [[nodiscard]] std::string_view between(std::size_t from, std::size_t to) const {
    return view_.substr(from, to - from);
  }
  [[nodiscard]] std::string_view at_hand() const { return view_; }

  bool opens(std::size_t place);
  bool closes(std::size_t place);
  bool quotes(std::size_t place) { return at(place) == '"' || at(place) == '\''; }
  bool ends_line(std::size_t place) { return at(place) == '\n' || at(place) == '\r' || at(place) == end_of_input; }

  /// Past blanks within the line.
  std::size_t skip_blanks(std::size_t place);
  /// Past blanks, line ends and comments, but not far past `bound`.
  std::size_t skip_gaps(std::size_t place, std::size_t bound = nowhere);
  /// Past those, commas and semicolons.
  std::size_t skip_separators(std::size_t place);
  std::size_t end_of_line(std::size_t place, std::size_t bound = nowhere);

  /// `nowhere` if it is cut short, has a stray bracket, or passes `bound`.
  std::size_t end_of_value(std::size_t place, std::size_t bound = nowhere) { return scan(place, bound, false); }
  /// A value's text: for a string, what it holds.
  std::string text_of(std::size_t from, std::size_t to) const;

  struct Key {
    std::size_t end;
    std::size_t value;
  };
  /// The key that starts there, if `:` or `->` follows it.
  std::optional<Key> key_at(std::size_t place);

 private:
  int read_to(std::size_t place);
  std::size_t end_of_string(std::size_t place);
  std::size_t end_of_comment(std::size_t place, std::size_t bound);
  std::size_t scan(std::size_t place, std::size_t bound, bool as_key);

  LineReader& lines_;
  std::string_view view_;
};

}  // namespace knotprob::internal::io
