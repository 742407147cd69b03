#pragma once

#include "knotprob/census/series.hpp"
#include "knotprob/census/tallies/link_tallies.hpp"

namespace knotprob::internal::census {

/// The type of a long diagram of a link. A sum adds to the split piece that holds the base point, and to no other.
struct LongLink {
  LinkPiece open{};
  /// In ascending order.
  std::vector<LinkPiece> closed{};

  friend auto operator<=>(const LongLink&, const LongLink&) = default;
  friend LongLink connect_sum(const LongLink& a, const LongLink& b);
};

/// The counts of link diagrams by type, through `max_crossings`; docs/links.md derives the formulas.
class LinkSeries {
 public:
  LinkSeries(LinkTallies tallies, int max_crossings);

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

  LinkTallies tallies_;
  LongSeries<LongLink> long_;
};

}  // namespace knotprob::internal::census
