#include "knotprob/distances/lower_bound.hpp"

#include <algorithm>
#include <cstdlib>

#include "knotprob/distances/chain.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/invariants/double_cover.hpp"
#include "knotprob/names/identify/identify.hpp"

// Signatures and homology add under connect sum, so they are added up before any bound is drawn. The bounds
// themselves must not be: unknotting number is not additive (Brittenham and Hermiller).

namespace knotprob::internal::distances {
namespace {

bool is_outside_table(const Identification& knot) {
  return std::ranges::any_of(knot.unnamed, &UnnamedSummand::outside_table);
}

/// False if the Jones polynomials are equal, or are past their limits.
bool polynomials_differ(const Identification& a, const Identification& b) {
  try {
    return jones(smallest_diagram(a)) != jones(smallest_diagram(b));
  } catch (const LimitError&) {
    return false;
  }
}

/// Of two knots that are not proved equal.
bool are_told_apart(const Identification& a, const Identification& b) {
  // A knot is a sum of primes in one way.
  if (std::ranges::equal(a.unnamed, b.unnamed, {}, &UnnamedSummand::diagram, &UnnamedSummand::diagram)) return true;
  if ((a.unnamed.empty() && is_outside_table(b)) || (b.unnamed.empty() && is_outside_table(a))) return true;
  return polynomials_differ(a, b);
}

/// What the summands of a knot show.
struct KnotEvidence {
  explicit KnotEvidence(const Identification& knot) {
    const std::vector<Identification> summands = summands_of(knot);
    for (const Identification& summand : summands) {
      const invariants::DoubleCover cover = invariants::double_cover(smallest_diagram(summand));
      signature += cover.signature;
      for (const auto& [prime, rank] : cover.ranks) ranks[prime] += rank;
      if (summands.size() == 1) passes_lickorish = cover.passes_lickorish;
      if (summands.size() > 1 && (!cover.ranks.empty() || are_told_apart(summand, {}))) ++knotted_summands;
    }
  }

  int signature = 0;
  std::map<std::uint32_t, int> ranks;
  /// Counted only if there are several summands.
  int knotted_summands = 0;
  bool passes_lickorish = true;
};

/// The most by which a rank of `a` exceeds that of `b`.
int rank_excess(const KnotEvidence& a, const KnotEvidence& b) {
  int most = 0;
  for (const auto& [prime, rank] : a.ranks) {
    const auto other = b.ranks.find(prime);
    most = std::max(most, rank - (other == b.ranks.end() ? 0 : other->second));
  }
  return most;
}

}  // namespace

LowerBound fewest_changes(const Identification& from, const Identification& to) {
  if (!KnotOrder()(from, to) && !KnotOrder()(to, from)) return {0, Reason::same_type};
  LowerBound best{0, Reason::none};
  const auto offer = [&](int changes, Reason reason) {
    if (changes > best.changes) best = {changes, reason};
  };
  const KnotEvidence a(from);
  const KnotEvidence b(to);
  offer(std::abs(a.signature - b.signature) / 2, Reason::signature);
  offer(std::max(rank_excess(a, b), rank_excess(b, a)), Reason::wendt);
  if (crossings_of(from) == 0 || crossings_of(to) == 0) {
    if (a.knotted_summands + b.knotted_summands > 1) offer(2, Reason::scharlemann);
    if (!a.passes_lickorish || !b.passes_lickorish) offer(2, Reason::lickorish);
  }
  // An invariant that proves one change proves only that the types differ.
  if (best.changes == 1 || (best.changes == 0 && are_told_apart(from, to))) return {1, Reason::types_differ};
  return best;
}

}  // namespace knotprob::internal::distances
