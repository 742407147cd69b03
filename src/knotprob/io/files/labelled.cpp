#include "knotprob/io/files/labelled.hpp"

#include <algorithm>
#include <array>

#include "knotprob/io/files/characters.hpp"
#include "knotprob/io/files/lines.hpp"
#include "knotprob/io/files/numbers.hpp"
#include "knotprob/io/notations/detect.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/names/spelling.hpp"
#include "knotprob/records.hpp"

namespace knotprob::internal::io {
namespace {

constexpr std::size_t longest_label = 1000;

/// How plainly a mark says that a label ends.
enum class Divider : std::uint8_t { blank, comma, tab, sign };

bool is_only_numbers(std::string_view text) {
  return text.find_first_not_of("0123456789+-,; \t") == std::string_view::npos;
}

bool can_be_label(std::string_view label, Divider divider) {
  if (std::ranges::none_of(label, [](char c) { return is_letter(c) || is_digit(c) || (c & 0x80) != 0; })) return false;
  if (open_brackets(label) != 0 || starts_crossings(label)) return false;
  if (divider == Divider::sign) return true;
  if (std::ranges::any_of(label, is_opening_bracket) && looks_like_code(label) && !names::looks_like_knot_name(label))
    return false;
  // These would change the knot.
  const std::string_view last = label.substr(label.rfind(' ') + 1);
  constexpr std::array operators{"m", "r", "mr", "mirror", "reverse", "of", "#", "+", "-"};
  return std::ranges::none_of(operators, [&](std::string_view word) { return is_word(last, word); });
}

/// The less a code stands out from words and numbers, the plainer its label must be.
bool can_follow(std::string_view label, Divider divider, std::string_view code, const ParseOptions& options) {
  if (code.empty() || !(looks_like_code(code) || (options.notation && is_valid_code(code, options)))) return false;
  if (names::looks_like_knot_name(code)) {
    const bool is_plain = !names::looks_like_knot_name(label) ||
                          (names::looks_like_link_name(label) && !names::looks_like_link_name(code));
    return divider >= Divider::tab && !is_decimal(code) && is_plain;
  }
  // Empty brackets after a code are a circle beside it, as in Regina's `brief()`.
  const bool is_empty = code.find_first_not_of("()[]{} ") == std::string_view::npos;
  if (is_empty && divider == Divider::blank && label.find(' ') != std::string_view::npos) return false;
  if (code.find_first_of("[({:") != std::string_view::npos) return true;
  if (code.size() < 3) return false;
  if (divider == Divider::sign) return true;
  const std::string_view last = label.substr(label.find_last_of(" \t,;") + 1);
  // The start of a faulty code is no label for its end.
  const bool starts_code = looks_like_code(label) && !names::looks_like_knot_name(label) && label.size() > 2;
  if (is_only_numbers(code)) {
    if (is_only_numbers(last)) return false;
    const bool starts_numbers = is_only_numbers(label.substr(0, label.find_first_of(" \t,;")));
    return divider == Divider::tab ||
           (code.size() >= 5 && (names::looks_like_knot_name(last) || (!starts_code && !starts_numbers)));
  }
  if (starts_code) return false;
  return divider != Divider::blank || !std::ranges::all_of(code, is_letter) || code.size() > 8 ||
         std::ranges::any_of(label, is_digit);
}

/// Whether a name such as `3_1`, `11n34` or `T(2,5)` occurs in the text.
bool mentions_name(std::string_view text) {
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    const bool joins = std::string_view("_an,").find(text[at]) != std::string_view::npos;
    if (joins && is_digit(text[at - 1]) && (is_digit(text[at + 1]) || text[at + 1] == '_' || text[at + 1] == '{'))
      return true;
  }
  return text.find("not[") != std::string_view::npos || text.find("T(") != std::string_view::npos ||
         starts_with_word(text, "mirror") || starts_with_word(text, "reverse");
}

}  // namespace

std::optional<Labelled> split_label(std::string_view line, const ParseOptions& options) {
  int open = 0;
  int attempts = 0;
  constexpr int most_attempts = 16;
  for (std::size_t at = 0; at < std::min(line.size(), longest_label) && line[at] != '\n'; ++at) {
    open += open_brackets(line.substr(at, 1));
    if (open != 0) continue;
    const std::size_t start = at;
    Divider divider = Divider::blank;
    for (; at < line.size(); ++at) {
      if (line.substr(at).starts_with("->") && !is_digit(line[std::min(at + 2, line.size() - 1)])) {
        divider = Divider::sign;
        ++at;
      } else if (const std::size_t kind = std::string_view(" ,;|\t=:").find(line[at]); kind != std::string_view::npos) {
        divider = std::max(divider, kind == 0   ? Divider::blank
                                    : kind < 4  ? Divider::comma
                                    : kind == 4 ? Divider::tab
                                                : Divider::sign);
      } else {
        break;
      }
    }
    if (at == start) continue;
    const Labelled split{unquoted(line.substr(0, start)), unquoted(line.substr(at))};
    // A prefix such as `DT:` belongs to its code.
    if (line[start] == ':' && looks_like_code(line.substr(0, start + 2)) && start + 1 == at) return std::nullopt;
    if (can_be_label(split.label, divider) && can_follow(split.label, divider, split.code, options)) return split;
    if (++attempts == most_attempts) break;
    --at;
  }
  return std::nullopt;
}

bool may_be_summand(std::string_view comment, std::string_view code, Hint notation) {
  if (!comment.starts_with('#')) return false;
  comment = trimmed(comment.substr(1));
  if (comment.find("[[") != std::string_view::npos || comment.find("X[") != std::string_view::npos) return true;
  // One word such as `m004` or `?` may be a name that the table lacks, and without any the sum may go on below.
  const bool is_odd_word =
      comment.find(' ') == std::string_view::npos && comment.find_first_of("?0123456789") != std::string_view::npos;
  if (names::looks_like_knot_name(code) && (comment.empty() || is_odd_word || mentions_name(comment))) return true;
  const std::string_view first = trimmed(comment.substr(0, comment.find('#')));
  // A lone number is more likely to count the records.
  const bool is_braid =
      (notation == Notation::braid || starts_with_word(code, "br")) && !std::ranges::all_of(first, is_digit);
  return first.size() > 2 &&
         (names::looks_like_knot_name(first) || starts_crossings(first) || is_valid_code(first, {}) ||
          (is_braid && is_valid_code(first, {.notation = Notation::braid})));
}

bool is_missing_value(std::string_view comment) {
  constexpr std::array marks{"#n/a", "#ref!", "#value!", "#name?", "#div/0!", "#null!", "#num!"};
  return std::ranges::any_of(marks, [&](std::string_view mark) { return is_word(comment, mark); });
}

}  // namespace knotprob::internal::io

bool knotprob::is_meant_as_code(std::string_view text, const ParseOptions& options) {
  using namespace internal::io;
  const std::string_view typed = text;
  if (typed.find_first_of("\r\n") != std::string_view::npos || typed.starts_with("<|")) return true;
  std::string storage;
  text = clean_line(typed, storage).text;
  return looks_like_code(text) || (options.notation && is_valid_code(text, options)) || split_label(text, options);
}
