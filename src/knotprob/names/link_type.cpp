#include "knotprob/names/link_type.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <iterator>

#include "knotprob/diagram/connect_sum.hpp"
#include "knotprob/names/knot_type.hpp"

namespace knotprob {
namespace internal::names {

LinkPiece sum_of_pieces(const LinkPiece& a, const LinkPiece& b) {
  LinkPiece sum{{}, connect_sum(a.knots, b.knots)};
  sum.links.reserve(a.links.size() + b.links.size());
  std::ranges::merge(a.links, b.links, std::back_inserter(sum.links));
  return sum;
}

LinkType in_form(const LinkType& link, Form change) {
  std::vector<LinkPiece> pieces(link.pieces().begin(), link.pieces().end());
  for (LinkPiece& piece : pieces) {
    piece.knots = in_form(piece.knots, change);
    for (PrimeLink& prime : piece.links) prime = PrimeLink(prime.index(), prime.orientation(), prime.form() ^ change);
  }
  return LinkType(std::move(pieces));
}

Partition colours_by_piece(int colours, std::span<const PlacedPrime> primes, std::span<const moves::Factor> others) {
  boost::disjoint_sets_with_storage<> sets(colours);
  const auto join = [&](std::span<const int> joined) {
    for (const int colour : joined) sets.union_set(joined.front(), colour);
  };
  for (const PlacedPrime& prime : primes) join(std::span(prime.placement.colours).first(prime.placement.components));
  for (const moves::Factor& factor : others) join(factor.colours);
  Partition pieces{std::vector<int>(colours, -1)};
  for (int colour = 0; colour < colours; ++colour) {
    int& piece = pieces.part_of[sets.find_set(colour)];
    if (piece < 0) piece = pieces.parts++;
    pieces.part_of[colour] = piece;
  }
  return pieces;
}

Diagram checked_sum(std::vector<moves::Factor> summands, int colours) {
  if (summands.size() < 2) return summands.empty() ? Diagram() : std::move(summands[0].diagram);
  std::size_t strands = 0;
  for (const moves::Factor& summand : summands) {
    if (colours > 0 && summand.colours.empty()) throw Error("only some of the table's summands have colours");
    strands += components(summand.diagram).size();
  }
  if (colours == 0) {
    if (strands > summands.size())
      throw Error("a summand is a link, so without colours the table does not fix the sum");
    std::vector<Diagram> knots(summands.size());
    std::ranges::transform(summands, knots.begin(), &moves::Factor::diagram);
    return sum_of_all(std::move(knots));
  }
  // Unless it closes a ring, each join leaves one piece fewer.
  if (strands - colours != summands.size() - colours_by_piece(colours, {}, summands).parts) {
    throw Error("the colours join the summands in a ring, so they fix no sum");
  }
  return moves::sum_of_factors(summands, colours);
}

std::vector<LinkPiece> pieces_of(std::span<const PlacedPrime> primes, const Partition& pieces) {
  std::vector<LinkPiece> result(pieces.parts);
  std::vector<std::vector<PrimeKnot>> knots(pieces.parts);
  for (const PlacedPrime& prime : primes) {
    const int piece = pieces.part_of[prime.placement.colours.front()];
    prime.placement.components == 1 ? knots[piece].push_back(knot_of(prime))
                                    : result[piece].links.push_back(link_of(prime));
  }
  for (int piece = 0; piece < pieces.parts; ++piece) {
    result[piece].knots = KnotType(std::move(knots[piece]));
    std::ranges::sort(result[piece].links);
  }
  return result;
}

}  // namespace internal::names

LinkType::LinkType(KnotType knot) : pieces_(1) { pieces_.front().knots = std::move(knot); }
LinkType::LinkType(PrimeLink link) : pieces_(1) { pieces_.front().links = {link}; }

LinkType::LinkType(std::vector<LinkPiece> pieces) : pieces_(std::move(pieces)) {
  if (pieces_.empty()) throw Error("a link has at least one piece");
  for (LinkPiece& piece : pieces_) std::ranges::sort(piece.links);
  std::ranges::sort(pieces_);
}

int LinkType::components() const {
  int total = 0;
  for (const LinkPiece& piece : pieces_) {
    ++total;
    for (const PrimeLink link : piece.links) total += link.components() - 1;
  }
  return total;
}

int LinkType::crossings() const {
  int total = 0;
  for (const LinkPiece& piece : pieces_) {
    total += piece.knots.crossings();
    for (const PrimeLink link : piece.links) total += link.crossings();
  }
  return total;
}

LinkType mirror(const LinkType& link) { return internal::names::in_form(link, Form::mirror); }
LinkType reverse(const LinkType& link) { return internal::names::in_form(link, Form::reverse); }

Diagram table_diagram(const LinkType& link) {
  using namespace internal;
  using namespace internal::names;
  if (link.pieces().size() == 1 && link.pieces()[0].links.empty()) return table_diagram(link.pieces()[0].knots);
  std::vector<moves::Factor> factors;
  int colours = 0;
  for (const LinkPiece& piece : link.pieces()) {
    const int joint = colours++;
    factors.push_back(moves::coloured_knot(table_diagram(piece.knots), joint));
    for (const PrimeLink prime : piece.links) {
      const int components = prime.components();
      Placement placement =
          placement_of(static_cast<int>(prime.form()) << (components - 1) | prime.orientation(), components);
      for (int component = 0; component < components; ++component) {
        placement.colours[component] = component == 0 ? joint : colours++;
      }
      factors.push_back(factor_of({prime.index(), placement}));
    }
  }
  return sum_of_factors(factors, colours);
}

}  // namespace knotprob
