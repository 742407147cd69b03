#include "knotprob/io/notations/quadruple_reader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/io/notations/text.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

constexpr bool is_separator(char c) { return c == ',' || is_blank(c) || c == ';'; }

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
    if (bare && is_digit(peek()) && text_.find('\n') == std::string_view::npos) return read_flat(labels);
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
    if (bare && !marked && labels.size() == 4) throw Error("one list of numbers is not a list of crossings");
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
    while (is_separator(peek())) ++at_;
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

  /// The crossings one after another in a row, as numpy saves a flattened code.
  void read_flat(Labels& labels) {
    while (skip_separators(), at_ != end_) labels.push_back(label(' '));
    if (labels.size() == 4) throw Error("one list of numbers is not a list of crossings");
    if (labels.size() % 4 != 0) throw Error(fmt::format("a row of {} labels is not four to a crossing", labels.size()));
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
    if (const std::size_t count = labels.size() - first; count != 4) {
      throw Error(fmt::format("a crossing has {} label{}, not four: {}", count_in_words(count), count == 1 ? "" : "s",
                              quoted_excerpt({start, at_})));
    }
  }

  Label label(char closer) {
    const char* at = at_;
    const bool negative = peek() == '-';
    if (negative || peek() == '+') ++at;
    const char* const digits = at;
    std::uint64_t value = 0;
    for (; at != end_ && is_digit(*at); ++at) value = 10 * value + (*at - '0');
    if (at == digits || (at != end_ && !is_separator(*at) && *at != closer)) refuse_label(closer);
    if (at - digits > max_digits_in_label) refuse_long_label();
    at_ = at;
    return negative ? -static_cast<Label>(value) : static_cast<Label>(value);
  }

  [[noreturn, gnu::cold]] void refuse_label(char closer) const {
    if (is_opening_bracket(peek()) && is_opening_bracket(at_[-1])) {
      throw LimitError("the brackets of one PD code nest past the limit of two deep");
    }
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
  Quadruples result;
  QuadrupleReader(text).read(result.labels, result.loops);
  return result;
}

}  // namespace knotprob::internal::io
