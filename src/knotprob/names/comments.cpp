// Where a sum of names ends, and a comment starts.

#include <algorithm>
#include <vector>

#include "knotprob/link.hpp"
#include "knotprob/names/spelling.hpp"
#include "knotprob/support/characters.hpp"

namespace knotprob::internal::names {
namespace {

/// Whether the words only say what the name does, as in `3_1 # trefoil`.
bool restates(std::string_view words, std::string_view name) {
  const auto is_in_words = [](std::string_view text) { return style_of_name(text) == NameStyle::word; };
  if (!is_in_words(words) || is_in_words(name) || words.find_first_of("([") != std::string_view::npos) return false;
  try {
    const auto primes_of = [](std::string_view text) {
      std::vector<int> indices;
      for (const LinkType link = parse_link(text); const LinkPiece& piece : link.pieces()) {
        for (const PrimeKnot prime : piece.knots.summands()) indices.push_back(prime.index());
        for (const PrimeLink prime : piece.links) indices.push_back(~prime.index());
      }
      return indices;
    };
    return primes_of(name) == primes_of(words);
  } catch (const Error&) {
    return false;
  }
}

/// The next `#` outside brackets.
std::size_t next_joint(std::string_view line, std::size_t from) {
  int open = 0;
  for (std::size_t mark = line.find('#', from); mark != std::string_view::npos; mark = line.find('#', mark + 1)) {
    open += open_brackets(line.substr(from, mark - from));
    if (open <= 0) return mark;
    from = mark;
  }
  return std::string_view::npos;
}

}  // namespace

std::size_t hash_comment_start(std::string_view line) {
  const std::size_t first = line.find('#');
  if (first == std::string_view::npos || first == 0) return first;
  std::size_t mark = next_joint(line, 0);
  if (!looks_like_knot_name(line.substr(0, mark))) {
    // The name may follow a label.
    const std::size_t name = trimmed(line.substr(0, first)).find_last_of("=:>\t") + 1;
    return name == 0 ? first : name + std::min(hash_comment_start(line.substr(name)), line.size() - name);
  }
  // A longer sum is refused as it stands.
  for (std::size_t summands = 1; mark != std::string_view::npos && summands <= max_summands; ++summands) {
    const std::size_t next = next_joint(line, mark + 1);
    const std::string_view part = trimmed(line.substr(mark + 1, next - mark - 1));
    if (is_blank(line[mark - 1])) {
      const bool is_summand = !part.empty() && (is_digit(part.front()) || looks_like_knot_name(part));
      const bool is_last = next == std::string_view::npos;
      if (!is_summand || (is_last && restates(part, line.substr(0, mark)))) return mark;
    }
    mark = next;
  }
  return std::string_view::npos;
}

bool mentions_name(std::string_view text) {
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    const bool joins = std::string_view("_an,").find(text[at]) != std::string_view::npos;
    if (joins && is_digit(text[at - 1]) && (is_digit(text[at + 1]) || text[at + 1] == '_' || text[at + 1] == '{'))
      return true;
  }
  return text.find("not[") != std::string_view::npos || text.find("T(") != std::string_view::npos ||
         starts_with_word(text, "mirror") || starts_with_word(text, "reverse");
}

}  // namespace knotprob::internal::names
