#include "knotprob/io/notations/detect_lists.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/io/files/rows.hpp"
#include "knotprob/io/notations/dt_code.hpp"
#include "knotprob/io/notations/marked_visits.hpp"
#include "knotprob/io/notations/number_lists.hpp"
#include "knotprob/io/notations/oriented_gauss.hpp"
#include "knotprob/io/notations/visits.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

/// Consumes separators and one kind of bracket, and counts the brackets.
int skip_brackets(std::string_view& text, bool (*is_bracket)(char)) {
  int count = 0;
  for (; !text.empty() && (is_bracket(text[0]) || separates_numbers(text[0])); text.remove_prefix(1)) {
    count += is_bracket(text[0]) ? 1 : 0;
  }
  return count;
}

/// The first list of numbers in a text, and the brackets round it.
struct FirstList {
  int openers = 0;
  int closers = 0;
  std::size_t count = 0;
  std::size_t evens = 0;
  /// Bit k is set if k or -k occurs. Bit 63 stands for all greater numbers too.
  std::uint64_t sizes = 0;
  /// Whether the first number comes again with the other sign, as in every Gauss code and no DT code.
  bool returns = false;
  /// Whether it comes again as it is.
  bool repeats = false;
  bool has_signs = false;
  /// What follows the closing brackets.
  std::string_view rest;

  explicit FirstList(std::string_view text) : openers(skip_brackets(text, is_opening_bracket)) {
    std::uint64_t first = 0;
    for (;; ++count) {
      std::size_t at = 0;
      while (at < text.size() && separates_numbers(text[at])) ++at;
      const bool negative = at < text.size() && text[at] == '-';
      if (negative || (at < text.size() && text[at] == '+')) {
        has_signs = true;
        ++at;
      }
      if (at == text.size() || !is_digit(text[at])) break;
      std::uint64_t size = 0;
      for (; at < text.size() && is_digit(text[at]); ++at) size = 10 * size + (text[at] - '0');
      text.remove_prefix(at);
      const std::uint64_t number = negative ? -size : size;
      if (count == 0) first = number;
      returns = returns || (size != 0 && number == -first);
      repeats = repeats || (count > 0 && number == first);
      evens += 1 - size % 2;
      sizes |= std::uint64_t{1} << std::min<std::uint64_t>(size, 63);
    }
    closers = skip_brackets(text, is_closing_bracket);
    rest = text;
  }

  [[nodiscard]] bool is_mostly_even() const { return !returns && 2 * evens > count; }
  /// Whether the sizes are 2, 4 and so on, once each. For short lists.
  [[nodiscard]] bool is_small_dt() const {
    return sizes == (0x5555'5555'5555'5554 & ((std::uint64_t{2} << 2 * count) - 1));
  }
  [[nodiscard]] bool is_plainly_a_crossing() const { return count == 4 && !has_signs && evens < 4; }
  /// Whether a less deep list follows, as flips and signs do.
  [[nodiscard]] bool has_appendix() const { return closers == 2 && !rest.empty() && is_opening_bracket(rest[0]); }
};

std::optional<NumberLists> lists_in(std::string_view text) {
  try {
    return NumberLists(text);
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// The codes that have a list for each component, and a table with a list for each row.
const Codec* detect_several_lists(const FirstList& first, std::string_view record) {
  const std::optional<NumberLists> lists = lists_in(record);
  if (!lists || lists->components() < 2 || lists->joined_components().empty()) return nullptr;
  const bool has_appendix = lists->size() > lists->components();
  if (has_each_even_once(lists->joined_components())) return has_appendix ? &dt_flips_codec : &dt_codec;
  if (has_appendix) return nullptr;
  // Lists of four are left for a signed PD code.
  const SmallVector<int, 4> sizes = lists->component_sizes();
  const bool has_only_fours = std::ranges::count(sizes, 4) == std::ssize(sizes);
  if (!has_only_fours && is_signed_word(lists->joined_components())) return &gauss_codec;
  const std::size_t start = record.find_first_of("0123456789");
  if (first.count > 4 && std::ranges::count(sizes, first.count) == std::ssize(sizes) &&
      row_kind(record.substr(start, record.find_first_of(")]}") - start)) == RowKind::crossing) {
    return &table_codec;
  }
  const bool is_gauss = record.find('-') != std::string_view::npos &&
                        std::ranges::all_of(sizes, [](int size) { return size % 2 == 0; }) && !has_only_fours;
  return is_gauss ? &gauss_codec : nullptr;
}

bool is_knotscapes(const FirstList& list, std::string_view record) {
  if (list.openers > 0 || list.count < 5 || list.evens + 2 < list.count || list.evens == list.count) return false;
  const std::optional<NumberLists> lists = lists_in(record);
  return lists && is_knotscape_row((*lists)[0]);
}

bool is_list_of_pairs(std::string_view record) {
  const std::optional<NumberLists> lists = lists_in(record);
  return lists && is_unsigned_word((*lists)[0]);
}

const Codec* detect_lone_list(const FirstList& list, std::string_view record) {
  if (list.count == 0) return nullptr;
  if (list.openers == 0 && record.find('\n') != std::string_view::npos) return nullptr;
  if (is_knotscapes(list, record)) return &dt_codec;
  if (list.openers <= 1 && list.repeats && is_list_of_pairs(record)) return &gauss_codec;
  // These may as well be a crossing of a PD code, a row of a table or a file's name, so they must look right.
  const bool is_row = list.openers == 0 && (list.count == 1 || list.count == 4 || list.count == 5);
  if (is_row || (list.openers > 1 && list.count == 4)) {
    if (list.is_small_dt()) return &dt_codec;
    return is_row && list.count == 4 && list.returns ? &gauss_codec : nullptr;
  }
  if (list.is_mostly_even()) return &dt_codec;
  return list.openers <= 1 || list.returns ? &gauss_codec : nullptr;
}

const Codec* detect_lists(std::string_view record) {
  const FirstList list(record);
  if (list.rest.empty()) return detect_lone_list(list, record);
  if (list.is_plainly_a_crossing() && (list.openers != 3 || record.find('-') == std::string_view::npos)) return nullptr;
  if (list.has_appendix() && list.count > 0 && list.evens == list.count && !list.returns) return &dt_flips_codec;
  if (!is_opening_bracket(list.rest[0])) return nullptr;
  // Only a signed PD code has plus signs.
  const bool may_be_link = list.openers > 0 && (list.count != 4 || record.find('+') == std::string_view::npos);
  if (const Codec* codec = may_be_link ? detect_several_lists(list, record) : nullptr) return codec;
  // SageMath's code ends in two brackets, and a list of PD codes in three.
  if (list.openers == 3 && !record.ends_with("]]]")) return &oriented_gauss_codec;
  return list.openers == 2 && list.count == 0 ? &oriented_gauss_codec : nullptr;
}

const Codec* detect_dt_spelling(std::string_view body) {
  const FirstList list(body);
  if (list.count == 0 && !list.rest.empty() && is_letter(list.rest[0])) {
    return body.find('.') != std::string_view::npos ? &dt_flips_codec : &dt_alpha_codec;
  }
  const std::optional<NumberLists> lists = list.rest.empty() ? std::nullopt : lists_in(body);
  return list.has_appendix() || (lists && lists->size() > lists->components()) ? &dt_flips_codec : &dt_codec;
}

}  // namespace

const Codec* detect_sequence(std::string_view record) {
  switch (take_prefix(record)) {
    case CodePrefix::dt:
      return detect_dt_spelling(record);
    case CodePrefix::gauss:
      return &gauss_codec;
    case CodePrefix::braid:
      return &braid_codec;
    case CodePrefix::none:
      break;
  }
  if (record.empty()) return nullptr;
  if (const VisitMarks marks = is_opening_bracket(record[0]) ? VisitMarks::none : marks_of_visits(record);
      marks != VisitMarks::none) {
    return marks == VisitMarks::unsigned_pyknotid ? &gauss_codec : &oriented_gauss_codec;
  }
  if (is_letter(record[0])) return is_dt_word(record) ? detect_dt_spelling(record) : nullptr;
  return ends_in_signs(record) ? &oriented_gauss_codec : detect_lists(record);
}

std::string what_it_was_taken_for(std::string_view record, const Codec& codec) {
  const FirstList list(record);
  if (list.count == 1 && list.openers == 1 && !list.rest.empty() && is_opening_bracket(list.rest[0])) {
    return " (for a number of strands and a braid word, add " + notation_option("braid") + ")";
  }
  if ((&codec != &dt_codec && &codec != &gauss_codec) || list.count == 0 || list.openers > 1 || !list.rest.empty())
    return "";
  const bool could_be_braid = (list.sizes & 2) != 0;
  const bool is_bare = &codec == &gauss_codec && list.openers == 0 && !list.has_signs;
  const bool could_be_row = is_bare && (list.count == 4 || list.count == 6);
  const bool could_be_flat = is_bare && !could_be_row && list.count % 4 == 0;
  return fmt::format(" (the list was read as a {} code{}{}{}{})", &codec == &dt_codec ? "DT" : "Gauss",
                     list.count == 4 && !could_be_row ? ", since it is not a list of crossings" : "",
                     could_be_braid ? "; for a braid word, add " + notation_option("braid") : "",
                     could_be_row ? "; for the row of a single crossing, add " + notation_option("table") : "",
                     could_be_flat ? "; for a PD code in one row, add " + notation_option("pd") : "");
}

}  // namespace knotprob::internal::io
