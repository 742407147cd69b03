#include "knotprob/link_census.hpp"

#include <algorithm>

#include <iterator>
#include "knotprob/census/primes/link_counts.hpp"
#include "knotprob/census/series.hpp"
#include "knotprob/names/link_table.hpp"
#include "knotprob/names/link_type.hpp"
#include "knotprob/support/checked.hpp"

namespace knotprob {
namespace internal::census {
namespace {

/// The type of a long diagram of a link. A sum adds to the split piece that holds the base point, and to no other.
struct LongLink {
  LinkPiece open{};
  /// In ascending order.
  std::vector<LinkPiece> closed{};

  friend auto operator<=>(const LongLink&, const LongLink&) = default;
  friend LongLink connect_sum(const LongLink& a, const LongLink& b);
};

/// The counts of link diagrams by type, through `max_crossings`; docs/method.md derives the formulas.
class LinkSeries {
 public:
  LinkSeries(LinkCounts primes, int max_crossings);

  /// Throws `Error` if a count is not a whole number.
  Combination<LinkType> diagrams(int n);

 private:
  using Terms = Combination<LongLink>;

  /// What is still to be put into the edges of a prime diagram with a symmetry of some order.
  struct Filling {
    std::span<const PieceOrbit> orbits;
    int order;
    /// In one edge of each cycle.
    int crossings;
  };

  /// Adds each way to fill the pieces, which are then closed and laid beside `link`.
  void fill(const Filling& filling, const LongLink& link, Count count, Terms& sum);
  /// Adds each way to cut a prime diagram open at an edge, and put `added` crossings into its other edges.
  void add_indecomposable(const PieceOrbits& orbits, int crossings, int added, Count count, Terms& sum);

  LinkCounts primes_;
  LongSeries<LongLink> long_;
};

LongLink connect_sum(const LongLink& a, const LongLink& b) {
  LongLink sum{names::sum_of_pieces(a.open, b.open)};
  sum.closed.reserve(a.closed.size() + b.closed.size());
  std::ranges::merge(a.closed, b.closed, std::back_inserter(sum.closed));
  return sum;
}

LinkSeries::LinkSeries(LinkCounts primes, int max_crossings) : primes_(std::move(primes)) {
  for (int n = 1; n <= max_crossings; ++n) {
    Terms indecomposable;
    for (const auto& [index, by_type] : primes_) {
      if (index.crossings > n || index.order != 1) continue;
      for (const auto& [orbits, count] : by_type) {
        add_indecomposable(orbits, index.crossings, n - index.crossings, count, indecomposable);
      }
    }
    long_.extend(std::move(indecomposable));
  }
}

void LinkSeries::fill(const Filling& filling, const LongLink& link, Count count, Terms& sum) {
  if (filling.orbits.empty()) return filling.crossings == 0 ? add_term(sum, link, count) : void();
  const PieceOrbit& orbit = filling.orbits.front();
  // A cycle of edges has so many in each of the orbit's pieces.
  const int copies = filling.order / orbit.pieces;
  for (int here = filling.orbits.size() == 1 ? filling.crossings : 0; here <= filling.crossings; ++here) {
    for (const auto& [inserted, ways] : long_.power(orbit.edges / copies, here)) {
      LongLink one = repeated(inserted, copies);
      one.closed.push_back(names::sum_of_pieces(std::exchange(one.open, {}), orbit.piece));
      std::ranges::sort(one.closed);
      fill({filling.orbits.subspan(1), filling.order, filling.crossings - here},
           connect_sum(link, repeated(one, orbit.pieces)), checked_multiply(count, ways), sum);
    }
  }
}

// The prime count has marked any of the edges, and a piece has its share of those.
void LinkSeries::add_indecomposable(const PieceOrbits& orbits, int crossings, int added, Count count, Terms& sum) {
  for (auto marked = orbits.begin(); marked != orbits.end();) {
    const auto end = std::upper_bound(marked, orbits.end(), *marked);
    const Count share = whole_quotient(count * marked->edges * (end - marked), 2 * crossings, crossings);
    PieceOrbits others(orbits.begin(), marked);
    others.insert(others.end(), marked + 1, orbits.end());
    for (int here = others.empty() ? added : 0; here <= added; ++here) {
      for (const auto& [inserted, ways] : long_.power(marked->edges - 1, here)) {
        fill({others, 1, added - here}, {names::sum_of_pieces(inserted.open, marked->piece), inserted.closed},
             checked_multiply(share, ways), sum);
      }
    }
    marked = end;
  }
}

Combination<LinkType> LinkSeries::diagrams(int n) {
  if (n == 0) return {{LinkType(), 1}};
  Terms blocks;
  for (const auto& [index, by_type] : primes_) {
    const auto [m, d] = index;
    if (m > n || (n - m) % d != 0) continue;
    const Count scale = series_scale(n) / 4 / m;
    for (const auto& [orbits, count] : by_type)
      fill({orbits, d, (n - m) / d}, {}, checked_multiply(count, scale), blocks);
  }
  Combination<LinkType> counts;
  for (const auto& [link, count] : blocks) add_term(counts, LinkType(link.closed), count);
  for (const auto& [link, count] : long_.scaled_rings(n)) {
    std::vector<LinkPiece> pieces = link.closed;
    pieces.push_back(link.open);
    add_term(counts, LinkType(std::move(pieces)), count);
  }
  return unscaled(std::move(counts), n);
}

}  // namespace

}  // namespace internal::census

int max_link_census_crossings() { return internal::names::max_link_table_crossings; }

std::vector<LinkCensus> link_census_range(int first, int last, const RunOptions& options) {
  using namespace internal;
  using namespace internal::census;
  check_crossing_range(first, last);
  LinkSeries series(link_counts(last, options), last);
  std::vector<LinkCensus> results;
  for (int crossings = first; crossings <= last; ++crossings) {
    LinkCensus& census = results.emplace_back();
    census.crossings = crossings;
    for (const auto& [link, count] : series.diagrams(crossings)) {
      census.entries.push_back({link, count});
      census.diagrams = checked_add(census.diagrams, count);
    }
    census.entries = selected(census, {});
  }
  return results;
}

LinkCensus link_census(int crossings, const RunOptions& options) {
  return std::move(link_census_range(crossings, crossings, options).front());
}

void link_census_shard(int crossings, Shard shard, const RunOptions& options) {
  internal::census::link_census_run(crossings, options).run_shard(shard);
}

LinkCensus with_components(const LinkCensus& census, int components) {
  if (components < 0) throw Error("the number of components cannot be negative");
  if (components == LinkCensus::any_components) return census;
  LinkCensus part{census.crossings, 0, {}, components};
  for (const LinkCensusEntry& entry : census.entries) {
    if (entry.link.components() != components) continue;
    part.entries.push_back(entry);
    part.diagrams += entry.diagrams;
  }
  return part;
}

}  // namespace knotprob
