#include "knotprob/io/files/evidence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "knotprob/io/files/numbers.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/names/spelling.hpp"

namespace knotprob::internal::io {
namespace {

bool has_any_word(std::string_view folded, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words, [&](std::string_view word) { return folded.find(word) != std::string_view::npos; });
}

int count_numbers(std::string_view cell) {
  int numbers = 0;
  for (std::size_t i = 0; i < cell.size(); ++i)
    numbers += static_cast<int>(is_digit(cell[i]) && (i == 0 || !is_digit(cell[i - 1])));
  return numbers;
}

Evidence evidence_of_valid(std::string_view cell) {
  if (const std::optional<names::NameStyle> style = names::style_of_name(cell)) {
    if (is_decimal(cell)) return Evidence::decimal_name;
    // Beside the names of knots, those of links are labels.
    return style > names::NameStyle::bracketed || names::looks_like_link_name(cell) ? Evidence::other_name
                                                                                    : Evidence::name;
  }
  const Codec* codec = detect_codec(cell);
  const bool has_components = codec != nullptr && (!codec->fixes_handedness || codec == &signed_pd_codec) &&
                              std::ranges::count_if(cell, is_opening_bracket) > 2 &&
                              cell.find('+') == std::string_view::npos;
  return codec == &regina_sig_codec || has_components ? Evidence::lesser_code : Evidence::code;
}

}  // namespace

Evidence evidence_of_cell(std::string_view cell, const ParseOptions& options) {
  if (cell.size() > longest_tested_cell) {
    const std::string_view start = cell.substr(0, 1000);
    if (names::looks_like_knot_name(start.substr(0, start.find('#')))) return Evidence::name;
    return looks_like_code(start) ? Evidence::code : Evidence::none;
  }
  // A count, or a flag such as `N`, may happen to be a code of one crossing.
  if (cell.find_first_not_of("+-0123456789") == std::string_view::npos) return Evidence::none;
  if (cell.size() < 3 && is_letter(cell[0])) return Evidence::none;
  if (is_valid_code(cell, options)) return evidence_of_valid(cell);
  if (starts_crossings(cell)) return Evidence::meant_as_code;
  // `K99n1` is meant as a name, but `2016_1` need not be.
  const bool is_unknown_name =
      !options.notation && std::ranges::any_of(cell, is_letter) && names::looks_like_knot_name(cell);
  return is_unknown_name ? Evidence::other_name : Evidence::none;
}

Evidence evidence_of_heading(std::string_view heading) {
  constexpr std::size_t longest = 100;
  if (heading.size() > longest) return Evidence::none;
  // `DT[]` is the unknot, and `DT:` a code that was cut short.
  if (heading.find_first_of("[{:") != std::string_view::npos || heading.ends_with("()")) return Evidence::none;
  const std::string folded = folded_heading(heading);
  std::string_view rest = folded;
  const auto take = [&rest](std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&rest](std::string_view word) {
      if (!rest.starts_with(word)) return false;
      rest.remove_prefix(word.size());
      return true;
    });
  };
  bool of_codes = false;
  bool of_names = false;
  while (!rest.empty()) {
    if (take({"pd", "dt", "dowker", "gauss", "braid", "canonical"})) {
      of_codes = true;
    } else if (take({"names", "name", "type"})) {
      of_names = true;
    } else if (!take({"knots", "knot", "links", "link", "codes", "code", "notation", "diagrams", "diagram", "shadows",
                      "shadow", "planar", "oriented", "signed", "alpha", "word", "input", "regina", "sig"})) {
      return Evidence::none;
    }
  }
  if (folded.empty()) return Evidence::none;
  return of_codes && !of_names ? Evidence::meant_as_code : Evidence::name;
}

bool may_be_faulty_code(std::string_view cell) {
  if (cell.empty()) return false;
  constexpr std::array<std::string_view, 8> missing{"N/A", "n/a", "#N/A", "NA", "NaN", "nan", "null", "None"};
  const std::string folded = folded_heading(cell);
  return folded.empty() || std::ranges::count(missing, cell) > 0 || count_numbers(cell) > 2 || is_digit(folded[0]) ||
         names::looks_like_knot_name(cell);
}

Hint hint_of_heading(std::string_view heading) {
  if (evidence_of_heading(heading) != Evidence::meant_as_code) return std::nullopt;
  const std::string folded = folded_heading(heading);
  if (has_any_word(folded, {"braid"})) return Notation::braid;
  if (has_any_word(folded, {"gauss"})) return Notation::gauss;
  return has_any_word(folded, {"pd"}) ? Hint(Notation::signed_pd) : std::nullopt;
}

int label_rank(std::string_view heading) {
  constexpr std::array<std::string_view, 11> rising{"index", "key",      "title",    "link", "knot", "id",
                                                    "names", "linkname", "knotname", "name", "label"};
  const auto* found = std::ranges::find(rising, folded_heading(heading));
  return found == rising.end() ? 0 : 1 + static_cast<int>(found - rising.begin());
}

bool may_be_unread_code(std::string_view heading, std::string_view cell) {
  if (cell.size() < 3 || is_decimal(cell) || names::looks_like_knot_name(cell)) return false;
  const std::string folded = folded_heading(heading);
  if (has_any_word(folded, {"code", "notation", "dowker", "gauss", "braid", "diagram", "word"})) return true;
  // A power marks a polynomial, and a slash a path.
  if (cell.find_first_of("^/") != std::string_view::npos) return false;
  if (has_any_word(folded, {"sig", "pd", "conway", "tangle", "triangulation"})) return true;
  const int numbers = count_numbers(cell);
  // Dates, versions and counts with their thousands marked are no lists of small numbers.
  const bool is_short_list = std::ranges::count_if(cell, is_digit) < 2 * std::ptrdiff_t{numbers} &&
                             cell.find_first_of(".:*") == std::string_view::npos;
  return numbers >= (is_short_list ? 3 : std::ranges::any_of(cell, is_opening_bracket) ? 4 : 8);
}

std::string names_beside_codes(std::string_view of_names, std::string_view of_codes) {
  return fmt::format(
      "the names under {} are read, and stand for the table's diagrams; {} may hold codes, but in no known notation",
      quoted_excerpt(of_names, 40), quoted_excerpt(of_codes, 40));
}

std::string folded_heading(std::string_view heading) {
  std::string folded;
  for (const char c : heading) {
    if (is_letter(c)) folded += static_cast<char>(c | 0x20);
    if (is_digit(c) || (c & 0x80) != 0) folded += c;
  }
  return folded;
}

std::string listed_headings(const std::vector<std::string>& headings) {
  constexpr std::size_t most = 20;
  std::string list;
  for (std::size_t i = 0; i < std::min(headings.size(), most); ++i) {
    list.append(i == 0 ? "" : ", ").append(quoted_excerpt(headings[i], 40));
  }
  return headings.size() > most ? list + ", and so on" : list;
}

}  // namespace knotprob::internal::io
