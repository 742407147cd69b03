#include "knotprob/shadows/cases/short_walk.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>

#include "knotprob/shadows/cases/face_graph.hpp"
#include "knotprob/shadows/cases/twist_cases.hpp"

namespace knotprob::internal::shadows {
namespace {

/// A bit for each visit at which a strand of two starts.
std::uint64_t strand_starts(const GaussCode& code) {
  std::uint64_t starts = 0;
  for (int position = 0; position < code.length(); ++position) {
    starts |= static_cast<std::uint64_t>(code[position].over == code[code.after(position)].over) << position;
  }
  return starts;
}

/// Makes a pass move that removes crossings, if it finds one. Shorter strands go first, as `shortcut` needs.
bool take_shortcut(GaussCode& code) {
  FaceGraph faces(code);
  const std::uint64_t starts = strand_starts(code);
  std::uint64_t firsts = (std::uint64_t{1} << code.length()) - 1;
  for (int length = 1; firsts != 0; ++length) {
    for (std::uint64_t left = firsts; left != 0; left &= left - 1) {
      const moves::Strand strand{std::countr_zero(left), length};
      if (!faces.joins(code.before(strand.first), code.ahead(strand.first, length - 1), length - 1)) continue;
      code = moves::apply_pass(code, strand, faces.shortcut(strand));
      return true;
    }
    firsts = starts & (firsts >> 1 | firsts << (code.length() - 1));
  }
  return false;
}

/// Makes a random pass move that leaves at most `ceiling` crossings, if a few tries find one.
void take_detour(GaussCode& code, int ceiling, Random& random) {
  const FaceGraph faces(code);
  const int room = std::min(ceiling - code.crossings(), 2);
  for (int tries = 0; tries < 2 * code.length(); ++tries) {
    moves::Strand strand = moves::strand_from(code, random.below(code.length()));
    if (strand.length == 1) continue;
    strand.length = 2 + random.below(strand.length - 1);
    if (const std::optional<moves::Route> route = faces.random_detour(strand, strand.length + room, random)) {
      code = moves::apply_pass(code, strand, *route);
      return;
    }
  }
}

}  // namespace

std::optional<GaussCode> short_walk(GaussCode code, int number, Random& random) {
  constexpr int most_reach = 3;
  static_assert(max_case_crossings + 1 + most_reach <= FaceGraph::most_crossings);
  const int crossings = code.crossings();
  const int reach = 1 + random.below(std::min(1 + number / 16, most_reach));
  for (int move = 0; move < 8 * reach; ++move) take_detour(code, crossings + 1 + reach, random);
  for (int stalls = 0; code.crossings() > crossings;) {
    if (take_shortcut(code)) continue;
    if (++stalls == 6 * reach) return std::nullopt;
    for (int move = 0; move < 3; ++move) take_detour(code, code.crossings(), random);
  }
  return code;
}

}  // namespace knotprob::internal::shadows
