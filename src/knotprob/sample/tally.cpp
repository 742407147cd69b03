#include <algorithm>
#include <boost/math/special_functions/beta.hpp>

#include "knotprob/link_census.hpp"
#include "knotprob/names/link_type.hpp"
#include "knotprob/names/selection.hpp"

namespace knotprob {
namespace {

/// Clopper and Pearson's interval, whose upper end allows for `doubtful` further hits.
Share share_of(std::uint64_t hits, std::uint64_t doubtful, std::uint64_t samples) {
  constexpr double tail = 0.025;
  const auto all = static_cast<double>(samples);
  const auto least = static_cast<double>(hits);
  const auto most = static_cast<double>(hits + doubtful);
  return {hits, hits == 0 ? 0 : least / all, hits == 0 ? 0 : boost::math::ibeta_inv(least, all - least + 1, tail),
          most == all ? 1 : boost::math::ibeta_inv(most + 1, all - most, 1 - tail)};
}

/// Whether an undecided sample may be of this type.
bool may_be(const KnotType& undecided, const KnotType& type) {
  return std::ranges::includes(type.summands(), undecided.summands());
}

LinkPiece all_factors(std::span<const LinkPiece> pieces) {
  if (pieces.size() == 1) return pieces.front();
  const std::size_t half = pieces.size() / 2;
  return internal::names::sum_of_pieces(all_factors(pieces.first(half)), all_factors(pieces.subspan(half)));
}

bool may_be(const LinkType& undecided, const LinkType& type) {
  if (undecided.components() != type.components()) return false;
  const LinkPiece known = all_factors(undecided.pieces());
  const LinkPiece factors = all_factors(type.pieces());
  return may_be(known.knots, factors.knots) && std::ranges::includes(factors.links, known.links);
}

/// The row of a type, with its interval widened by the undecided samples that may belong there.
template <class AnyTally, class Type>
Share share_of_row(const AnyTally& tally, const Type& row, std::uint64_t hits, bool merge) {
  const std::vector<Type> types = internal::names::types_in_row(row, merge);
  std::uint64_t doubtful = 0;
  for (const auto& entry : tally.undecided) {
    if (std::ranges::any_of(types, [&](const Type& type) { return may_be(entry.first, type); })) {
      doubtful += entry.second;
    }
  }
  return share_of(hits, doubtful, tally.samples);
}

template <class AnyTally, class Type>
Share share_of_type(const AnyTally& tally, const Type& type) {
  const auto found = tally.named.find(type);
  return share_of_row(tally, type, found == tally.named.end() ? 0 : found->second, false);
}

template <class AnyTally>
void add_tally(AnyTally& sum, const AnyTally& other) {
  sum.samples += other.samples;
  for (const auto& [type, hits] : other.named) sum.named[type] += hits;
  sum.unnamed += other.unnamed;
  for (const auto& [type, hits] : other.undecided) sum.undecided[type] += hits;
}

template <class Row, class Entry, class AnyTally, class Selection>
std::vector<Row> selected_shares(const AnyTally& tally, const Selection& selection) {
  std::vector<Entry> hits;
  hits.reserve(tally.named.size());
  for (const auto& [type, count] : tally.named) hits.push_back({type, count});
  std::vector<Row> rows;
  for (const auto& [type, count] : internal::names::selected_counts(hits, selection)) {
    rows.push_back({type, share_of_row(tally, type, static_cast<std::uint64_t>(count), selection.merge)});
  }
  return rows;
}

}  // namespace

void Tally::add(const Identification& knot) {
  ++samples;
  if (knot.unnamed.empty()) {
    ++named[knot.named];
    return;
  }
  ++unnamed;
  if (std::ranges::none_of(knot.unnamed, &UnnamedSummand::outside_table)) ++undecided[knot.named];
}

void LinkTally::add(const LinkIdentification& link) {
  ++samples;
  if (link.is_named()) {
    ++named[link.type()];
    return;
  }
  ++unnamed;
  std::vector<LinkPiece> pieces;
  for (const IdentifiedPiece& piece : link.pieces) {
    pieces.push_back(piece.named);
    for (const UnnamedSummand& summand : piece.unnamed) {
      if (summand.outside_table) return;
      pieces.resize(pieces.size() + components(summand.diagram).size() - 1);
    }
  }
  ++undecided[LinkType(std::move(pieces))];
}

void Tally::add(const Tally& other) { add_tally(*this, other); }
void LinkTally::add(const LinkTally& other) { add_tally(*this, other); }

Share Tally::share(const KnotType& knot) const { return share_of_type(*this, knot); }
Share LinkTally::share(const LinkType& link) const { return share_of_type(*this, link); }

Share Tally::unnamed_share() const { return share_of(unnamed, 0, samples); }
Share LinkTally::unnamed_share() const { return share_of(unnamed, 0, samples); }

std::vector<EstimateEntry> selected(const Tally& tally, const KnotSelection& selection) {
  return selected_shares<EstimateEntry, CensusEntry>(tally, selection);
}

std::vector<LinkShare> selected(const LinkTally& tally, const LinkSelection& selection) {
  return selected_shares<LinkShare, LinkCensusEntry>(tally, selection);
}

}  // namespace knotprob
