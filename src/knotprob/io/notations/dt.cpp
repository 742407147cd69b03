// Dowker and Thistlethwaite's code. Visits count from 1, and the code lists the even visit to the crossing of each odd
// one, negated where the even visit passes over. It is written in numbers, `4 6 2`; in letters, `bca`, where a stands
// for 2 and a capital is negative; or with SnapPy's flips, which fix the handedness: `DT:[(4,6,2)],[0,0,1]`.

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "knotprob/io/notations/detect.hpp"
#include "knotprob/names/identify/handedness.hpp"

namespace knotprob::internal::io {
namespace {

struct DtCode {
  Diagram diagram;
  bool has_flips;
};

/// The entry of the code for the visit at this even position.
int dt_entry(const GaussCode& code, int position) {
  return (code[position].partner + 1) * (code[position].over ? 1 : -1);
}

/// SnapPy's flip of a crossing is 1 if, at the first visit, the other strand crosses from left to right.
bool dt_flip(const GaussCode& code, int position) { return !code[GaussBuilder::id_of(code, position)].leftward(); }

constexpr int letter_value(char letter) { return (letter | 0x20) - 'a' + 1; }

/// SnapPy puts first the number of crossings, that of components, and the crossings of each. In the code itself no
/// letter comes twice, so the two cannot be confused.
std::size_t counts_before_letters(std::string_view letters) {
  if (letters.size() < 4) return 0;
  const std::size_t counts = 2 + letter_value(letters[1]);
  return counts + letter_value(letters[0]) == letters.size() && (counts > 3 || letters[0] == letters[2]) ? counts : 0;
}

bool has_first_letters_once_each(std::string_view letters) {
  if (letters.size() > max_dt_letters) return false;
  std::uint32_t seen = 0;
  for (const char letter : letters) seen |= 1U << (letter_value(letter) - 1);
  return seen == (1U << letters.size()) - 1;
}

std::string_view leading_letters(std::string_view text) {
  return {text.begin(), std::ranges::find_if_not(text, is_letter)};
}

GaussCode dt_visits(std::span<const Label> entries) {
  const int crossings = static_cast<int>(entries.size());
  GaussCode code(crossings);
  for (Visit& visit : code.visits()) visit.partner = -1;
  for (int odd = 0; const Label entry : entries) {
    const Label even = std::abs(entry);
    if (even % 2 != 0 || even < 2 || even > code.length()) {
      throw Error(fmt::format("{} is not one of the even numbers from 2 to {}, which a DT code of this length lists",
                              entry, code.length()));
    }
    const auto partner = static_cast<int>(even - 1);
    if (code[partner].partner >= 0) throw Error(fmt::format("{} occurs twice; each even number must occur once", even));
    code[odd] = {partner, Visit::fresh, entry > 0, true};
    code[partner] = {odd, Visit::fresh, entry < 0, true};
    odd += 2;
  }
  return code;
}

/// `lengths` has the number of visits of each component.
DtCode dt_diagram(std::span<const Label> entries, SmallVector<int, 4> lengths,
                  std::optional<std::span<const Label>> flips, const ParseOptions& options, Assumptions& assumptions) {
  LinkVisits visits{dt_visits(entries), std::move(lengths)};
  GaussCode& code = visits.code;
  const auto name = [&](int position) {
    std::size_t entry = position / 2;
    if (position % 2 != 0) {
      entry = std::ranges::find(entries, position + 1, [](Label even) { return std::abs(even); }) - entries.begin();
    }
    return fmt::format("({}, {})", 2 * entry + 1, entries[entry]);
  };
  if (!flips) return {names::realised_diagram(std::move(visits), name, options.convention, assumptions), false};
  if (flips->size() != entries.size()) {
    throw Error(fmt::format("{} flips for {} crossings", flips->size(), entries.size()));
  }
  for (int position = 0; position < code.length(); position += 2) {
    const Label flip = (*flips)[position / 2];
    if (flip != 0 && flip != 1) throw Error(fmt::format("a flip is 0 or 1, not {}", flip));
    if (dt_flip(code, position) != (flip == 1)) code[position].positive = code[code[position].partner].positive = false;
  }
  return {signed_diagram(visits, name, assumptions), true};
}

DtCode parse_dt_letters(std::string_view text, const ParseOptions& options, Assumptions& assumptions) {
  std::string_view letters = leading_letters(text);
  text.remove_prefix(letters.size());
  const std::size_t counts = has_first_letters_once_each(letters) ? 0 : counts_before_letters(letters);
  SmallVector<int, 4> lengths;
  for (std::size_t i = 2; i < counts; ++i) lengths.push_back(2 * letter_value(letters[i]));
  letters.remove_prefix(counts);
  if (lengths.empty()) lengths.push_back(2 * static_cast<int>(letters.size()));
  if (const int visits = std::reduce(lengths.begin(), lengths.end()); visits != 2 * std::ssize(letters)) {
    throw Error(fmt::format("the counts of the components add up to {}, not {}", visits / 2, letters.size()));
  }
  if (letters.size() > max_dt_letters) {
    throw LimitError(
        fmt::format("{} letters, but dt-alpha holds at most {} crossings", letters.size(), max_dt_letters));
  }
  if (!has_first_letters_once_each(letters)) {
    throw Error(fmt::format("{} must have each letter from a to {} once, in either case", quoted_excerpt(letters, 32),
                            static_cast<char>('a' + letters.size() - 1)));
  }
  Labels entries;
  for (const char letter : letters) entries.push_back(letter_value(letter) * (letter >= 'a' ? 2 : -2));
  if (text.empty()) return dt_diagram({entries.data(), entries.size()}, lengths, std::nullopt, options, assumptions);
  if (text[0] != '.') throw Error(fmt::format("{} follows the code", quoted_excerpt(text)));
  Labels flips;
  for (text.remove_prefix(1); !text.empty(); text.remove_prefix(1)) {
    if (!is_digit(text[0])) TextScanner(text).fail("a flip");
    flips.push_back(text[0] - '0');
  }
  return dt_diagram({entries.data(), entries.size()}, lengths, std::span(flips.data(), flips.size()), options,
                    assumptions);
}

DtCode read_dt(const NumberLists& lists, const ParseOptions& options, Assumptions& assumptions) {
  require_no_more_lists(lists, 1);
  if (lists.size() == 1 && lists.depth(0) == 0 && is_knotscape_row(lists[0])) {
    return dt_diagram(lists[0].subspan(2), {2 * static_cast<int>(lists[0][0])}, std::nullopt, options, assumptions);
  }
  const bool has_flips = lists.size() > lists.components();
  return dt_diagram(lists.joined_components(), lists.component_sizes(2),
                    has_flips ? std::optional(lists[lists.size() - 1]) : std::nullopt, options, assumptions);
}

/// Reads any spelling: numbers or letters, with or without SnapPy's prefix, counts and flips, for a knot or a link.
DtCode read_dt(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  const std::string_view body = after_prefix(record, CodePrefix::dt);
  if (!body.empty() && is_letter(body[0])) return parse_dt_letters(body, options, assumptions);
  if (body.starts_with('[') && body.ends_with(']')) {
    const std::string_view inside = trimmed(body.substr(1, body.size() - 2));
    if (!inside.empty() && is_letter(inside[0])) return parse_dt_letters(inside, options, assumptions);
  }
  return read_dt(NumberLists(body).whole(), options, assumptions);
}

template <class Source>
Item parse_dt(Source source, const ParseOptions& options, Assumptions& assumptions) {
  return read_dt(source, options, assumptions).diagram;
}

template <class Source>
Item parse_dt_flips(Source source, const ParseOptions& options, Assumptions& assumptions) {
  DtCode code = read_dt(source, options, assumptions);
  if (options.notation && !code.has_flips) {
    throw Error("the code has no flips; without them it is read with " + notation_option("dt"));
  }
  return std::move(code.diagram);
}

void append_dt_entries(std::string& out, const GaussCode& code, char separator) {
  SmallVector<char, 512> buffer((max_label_digits + 2) * code.crossings(), default_init);
  char* end = buffer.data();
  for (int position = 0; position < code.length(); position += 2) {
    *end = '-';
    end = put_label(end + (code[position].over ? 0 : 1), code[position].partner + 1);
    *end++ = separator;
  }
  if (end != buffer.data()) out.append(buffer.data(), end - buffer.data() - 1);
}

void append_dt(std::string& out, const GaussCode& code) {
  names::require_one_type(code, "dt", "dt-flips");
  if (code.length() == 0) out += "DT[]";
  append_dt_entries(out, code, ' ');
}

void append_dt_alpha(std::string& out, const GaussCode& code) {
  names::require_one_type(code, "dt-alpha", "dt-flips");
  if (code.crossings() > max_dt_letters) {
    throw LimitError(fmt::format("the diagram has {} crossings, but dt-alpha holds at most {}; dt has no limit",
                                 code.crossings(), max_dt_letters));
  }
  if (code.length() == 0) out += "DT[]";
  for (int position = 0; position < code.length(); position += 2) {
    const int half = dt_entry(code, position) / 2;
    out += static_cast<char>(half > 0 ? 'a' + half - 1 : 'A' - half - 1);
  }
}

void append_dt_flips(std::string& out, const GaussCode& code) {
  out += "DT:[(";
  append_dt_entries(out, code, ',');
  // Python's tuple of one.
  out += code.crossings() == 1 ? ",)],[" : ")],[";
  for (int position = 0; position < code.length(); position += 2) {
    if (position > 0) out += ',';
    out += dt_flip(code, position) ? '1' : '0';
  }
  out += ']';
}

}  // namespace

bool has_each_even_once(std::span<const Label> numbers) {
  SmallVector<bool> seen(numbers.size(), false);
  return std::ranges::all_of(numbers, [&](Label number) {
    const Label half = std::abs(number) / 2;
    return number % 2 == 0 && half >= 1 && half <= std::ssize(numbers) && !std::exchange(seen[half - 1], true);
  });
}

bool is_knotscape_row(std::span<const Label> numbers) {
  return numbers.size() >= 5 && numbers[0] == std::ssize(numbers) - 2 && numbers[1] > 0 &&
         has_each_even_once(numbers.subspan(2));
}

bool is_dt_word(std::string_view text) {
  const std::string_view letters = leading_letters(text);
  const std::string_view rest = text.substr(letters.size());
  if (!rest.empty() && !(rest.starts_with(".0") || rest.starts_with(".1"))) return false;
  return has_first_letters_once_each(letters) ||
         has_first_letters_once_each(letters.substr(counts_before_letters(letters)));
}

const Codec dt_codec = codec_of_visits<append_dt>(Notation::dt, "dt", parse_dt, parse_dt, false);
const Codec dt_alpha_codec =
    codec_of_visits<append_dt_alpha>(Notation::dt_alpha, "dt-alpha", parse_dt, parse_dt, false);
const Codec dt_flips_codec =
    codec_of_visits<append_dt_flips>(Notation::dt_flips, "dt-flips", parse_dt_flips, parse_dt_flips);

}  // namespace knotprob::internal::io
