#include "knotprob/io/files/nested_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "knotprob/io/files/byte_table.hpp"
#include "knotprob/io/files/characters.hpp"
#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {
namespace {

/// The first place from `place` on that holds a bracket or may start a comment, but no later than `last` or the size.
std::size_t end_of_plain(std::string_view text, std::size_t place, std::size_t last) {
  static constexpr ByteTable stops{{"[](){}#%", 1}};
  last = std::min(last, text.size());
  while (place < last && stops[text[place]] == 0) ++place;
  return place;
}

}  // namespace

void require_nesting(int depth) {
  if (depth > max_nesting) throw LimitError(fmt::format("brackets nest past the limit of {} deep", max_nesting));
}

int NestedText::read_to(std::size_t place) {
  require_record_size(place);
  view_ = lines_.bytes().peek(place + 1);
  return place < view_.size() ? static_cast<unsigned char>(view_[place]) : end_of_input;
}

bool NestedText::has(std::size_t place, std::string_view bytes) {
  return std::ranges::all_of(bytes, [&](char c) { return at(place++) == static_cast<unsigned char>(c); });
}

bool NestedText::opens(std::size_t place) { return is_opening_bracket(static_cast<char>(at(place))); }

bool NestedText::closes(std::size_t place) {
  return is_closing_bracket(static_cast<char>(at(place))) || has(place, "|>");
}

std::size_t NestedText::skip_blanks(std::size_t place) {
  constexpr std::string_view no_break_space = "\xc2\xa0";
  for (;; ++place) {
    const int c = at(place);
    if (c == ' ' || c == '\t') continue;
    if (c < 0x80) return place;
    if (has(place, byte_order_mark)) {
      place += byte_order_mark.size() - 1;
    } else if (has(place, no_break_space)) {
      place += no_break_space.size() - 1;
    } else {
      return place;
    }
  }
}

std::size_t NestedText::end_of_line(std::size_t place, std::size_t bound) {
  while (place < bound && !ends_line(place)) ++place;
  return place;
}

/// `place` itself if no comment starts there.
std::size_t NestedText::end_of_comment(std::size_t place, std::size_t bound) {
  if (at(place) == '#' || at(place) == '%' || has(place, "//")) return end_of_line(place, bound);
  if (!has(place, "(*")) return place;
  for (std::size_t end = place + 2; end < bound && at(end) != end_of_input; ++end) {
    if (has(end, "*)")) return end + 2;
  }
  return place;
}

std::size_t NestedText::skip_gaps(std::size_t place, std::size_t bound) {
  while (place < bound) {
    place = skip_blanks(place);
    const bool is_gap = is_blank(static_cast<char>(at(place))) || (at(place) == '\\' && ends_line(place + 1));
    const std::size_t next = is_gap ? place + 1 : end_of_comment(place, bound);
    if (next == place) break;
    place = next;
  }
  return place;
}

std::size_t NestedText::skip_separators(std::size_t place) {
  for (place = skip_gaps(place); at(place) == ',' || at(place) == ';';) place = skip_gaps(place + 1);
  return place;
}

std::size_t NestedText::end_of_string(std::size_t place) {
  const int quote = at(place);
  for (++place; !ends_line(place); ++place) {
    if (at(place) == quote) return place + 1;
    if (at(place) == '\\' && !ends_line(place + 1)) ++place;
  }
  return nowhere;
}

std::size_t NestedText::scan(std::size_t place, std::size_t bound, bool as_key) {
  if (quotes(place)) return end_of_string(place);
  const bool is_word = !opens(place);
  // A bit for each open bracket that is round, and one for each that is square.
  std::uint64_t round = 0;
  std::uint64_t square = 0;
  for (int depth = 0; place < bound; ++place) {
    if (depth > 0) place = end_of_plain(view_, place, bound - 1);
    const int c = at(place);
    if (depth == 0 && (c == ',' || c == ';' || ends_line(place) || closes(place))) return place;
    if (depth == 0 && as_key && (c == ':' || has(place, "->"))) return place;
    if (c == end_of_input) return nowhere;
    if (is_opening_bracket(static_cast<char>(c))) {
      require_nesting(++depth);
      round = round << 1 | static_cast<std::uint64_t>(c == '(');
      square = square << 1 | static_cast<std::uint64_t>(c == '[');
    } else if (is_closing_bracket(static_cast<char>(c))) {
      if (c != ((round & 1) != 0 ? ')' : (square & 1) != 0 ? ']' : '}')) return nowhere;
      round >>= 1;
      square >>= 1;
      if (--depth == 0 && !is_word) return place + 1;
    } else if (depth > 0 && (c == '%' || (c == '#' && (at(place - 1) == ',' || at(place - 1) <= ' ')))) {
      place = end_of_line(place, bound) - 1;
    }
  }
  return nowhere;
}

std::string NestedText::text_of(std::size_t from, std::size_t to) const {
  const std::string_view value = trimmed(between(from, to));
  if (value.size() < 2 || (value[0] != '"' && value[0] != '\'')) return std::string(value);
  const std::string_view inside = value.substr(1, value.size() - 2);
  if (inside.find('\\') == std::string_view::npos) return std::string(inside);
  // Python's strings need their quotes escaped as JSON's are.
  std::string quoted = "\"";
  for (std::size_t i = 0; i < inside.size(); ++i) {
    const bool is_escaped = inside[i] == '\\' && i + 1 < inside.size();
    if (is_escaped) ++i;
    if (inside[i] == '"' || (is_escaped && inside[i] != '\'')) quoted += '\\';
    quoted += inside[i];
  }
  const nlohmann::json parsed = nlohmann::json::parse(as_utf8(quoted) + '"', nullptr, false);
  return parsed.is_string() ? parsed.get<std::string>() : std::string(inside);
}

std::optional<NestedText::Key> NestedText::key_at(std::size_t place) {
  constexpr std::size_t longest_bare_key = 256;
  const std::size_t end = scan(place, place + longest_bare_key, true);
  if (end == nowhere || end == place) return std::nullopt;
  const std::size_t mark = skip_blanks(end);
  if (at(mark) != ':' && !has(mark, "->")) return std::nullopt;
  return Key{end, skip_gaps(mark + (at(mark) == ':' ? 1 : 2))};
}

}  // namespace knotprob::internal::io
