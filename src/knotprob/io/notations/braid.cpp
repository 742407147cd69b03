// The closure of a braid word.

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "knotprob/diagram/braids.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/number_lists.hpp"
#include "knotprob/link.hpp"

namespace knotprob::internal::io {
namespace {

Label strands_of_word(std::span<const Label> word) {
  Label strands = 1;
  for (const Label letter : word) strands = std::max(strands, std::abs(letter) + 1);
  return strands;
}

/// Some of KnotInfo's cells hold two words for one knot, perhaps in its two directions.
void require_twin_words(const NumberLists& lists, Assumptions& assumptions) {
  constexpr std::size_t most_letters = 64;
  if (lists.size() == 2 && lists.components() == 2 && std::max(lists[0].size(), lists[1].size()) <= most_letters) {
    const LinkIdentification one = identify_link(braid_closure(lists[0], strands_of_word(lists[0])));
    const LinkIdentification other = identify_link(braid_closure(lists[1], strands_of_word(lists[1])));
    if (one.is_named() && one == other) return;
    if (one.is_named() && other.is_named() && reverse(one.type()) == other.type()) {
      return assumptions.note("twin words", [] {
        return "two braid words for one knot in its two directions, as KnotInfo gives for some: only the first is "
               "read, here and in later pairs";
      });
    }
  }
  throw Error(fmt::format(
      "{} lists, but a braid is one word, the number of strands and a word, or two short words for one knot",
      lists.size()));
}

Item braid_of_lists(const NumberLists& lists, const ParseOptions& /*options*/, Assumptions& assumptions) {
  const bool has_strands = lists.size() == 2 && lists[0].size() == 1 && lists.depth(1) > lists.depth(0);
  if (!has_strands && lists.size() > 1) require_twin_words(lists, assumptions);
  const std::span<const Label> word = lists[has_strands ? 1 : 0];
  Diagram closure = braid_closure(word, has_strands ? lists[0][0] : strands_of_word(word));
  assumptions.added_crossings = closure.crossings() - static_cast<int>(word.size());
  return closure;
}

Item parse_braid(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  return braid_of_lists(NumberLists(after_prefix(record, CodePrefix::braid)).whole(), options, assumptions);
}

}  // namespace

const Codec braid_codec{Notation::braid, "braid", nullptr, nullptr, parse_braid, braid_of_lists};

}  // namespace knotprob::internal::io
