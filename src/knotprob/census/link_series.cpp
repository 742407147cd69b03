#include "knotprob/census/link_series.hpp"

#include <algorithm>
#include <iterator>

#include "knotprob/names/link_type.hpp"

namespace knotprob::internal::census {

LongLink connect_sum(const LongLink& a, const LongLink& b) {
  LongLink sum{names::sum_of_pieces(a.open, b.open)};
  sum.closed.reserve(a.closed.size() + b.closed.size());
  std::ranges::merge(a.closed, b.closed, std::back_inserter(sum.closed));
  return sum;
}

LinkSeries::LinkSeries(LinkTallies tallies, int max_crossings) : tallies_(std::move(tallies)) {
  for (int n = 1; n <= max_crossings; ++n) {
    Terms indecomposable;
    for (const auto& [index, tally] : tallies_) {
      if (index.crossings > n || index.order != 1) continue;
      for (const auto& [orbits, count] : tally) {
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

// The tally has marked any of the edges, and a piece has its share of those.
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
  for (const auto& [index, tally] : tallies_) {
    const auto [m, d] = index;
    if (m > n || (n - m) % d != 0) continue;
    const Count scale = series_scale(n) / 4 / m;
    for (const auto& [orbits, count] : tally)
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

}  // namespace knotprob::internal::census
