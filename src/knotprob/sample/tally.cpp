#include "knotprob/tally.hpp"

#include <algorithm>
#include <boost/math/special_functions/beta.hpp>

#include "knotprob/census.hpp"
#include "knotprob/names/link_type.hpp"
#include "knotprob/names/selection.hpp"

namespace knotprob::internal::sample {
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
  return names::sum_of_pieces(all_factors(pieces.first(half)), all_factors(pieces.subspan(half)));
}

bool may_be(const LinkType& undecided, const LinkType& type) {
  if (undecided.components() != type.components()) return false;
  const LinkPiece known = all_factors(undecided.pieces());
  const LinkPiece factors = all_factors(type.pieces());
  return may_be(known.knots, factors.knots) && std::ranges::includes(factors.links, known.links);
}

/// How many undecided samples may belong in the row of a type.
template <class Type>
std::uint64_t count_doubtful(const TallyOf<Type>& tally, const Type& row, bool merge) {
  const std::vector<Type> types = names::types_in_row(row, merge);
  std::uint64_t doubtful = 0;
  for (const auto& entry : tally.undecided) {
    if (std::ranges::any_of(types, [&](const Type& type) { return may_be(entry.first, type); })) {
      doubtful += entry.second;
    }
  }
  return doubtful;
}

/// What the search has left of a sample.
struct Remainder {
  bool has_unnamed = false;
  bool is_outside_table = false;

  void add(const UnnamedSummand& summand) {
    has_unnamed = true;
    is_outside_table = is_outside_table || summand.outside_table;
  }
};

// The named factors of a sample, with a circle for each other component.

const KnotType& named_part(const Identification& knot, Remainder& rest) {
  for (const UnnamedSummand& summand : knot.unnamed) rest.add(summand);
  return knot.named;
}

LinkType named_part(const LinkIdentification& link, Remainder& rest) {
  std::vector<LinkPiece> pieces;
  for (const IdentifiedPiece& piece : link.pieces) {
    pieces.push_back(piece.named);
    for (const UnnamedSummand& summand : piece.unnamed) {
      rest.add(summand);
      if (!rest.is_outside_table) pieces.resize(pieces.size() + components(summand.diagram).size() - 1);
    }
  }
  return LinkType(std::move(pieces));
}

}  // namespace
}  // namespace knotprob::internal::sample

namespace knotprob {

template <class Type>
void TallyOf<Type>::add(const Sample& sample) {
  internal::sample::Remainder rest;
  const Type& type = internal::sample::named_part(sample, rest);
  ++samples;
  ++(rest.has_unnamed ? unnamed : named[type]);
  if (rest.has_unnamed && !rest.is_outside_table) ++undecided[type];
}

template <class Type>
void TallyOf<Type>::add(const TallyOf& other) {
  samples += other.samples;
  for (const auto& [type, hits] : other.named) named[type] += hits;
  unnamed += other.unnamed;
  for (const auto& [type, hits] : other.undecided) undecided[type] += hits;
}

template <class Type>
Share TallyOf<Type>::share(const Type& type) const {
  const auto found = named.find(type);
  return internal::sample::share_of(found == named.end() ? 0 : found->second,
                                    internal::sample::count_doubtful(*this, type, false), samples);
}

template <class Type>
Share TallyOf<Type>::unnamed_share() const {
  return internal::sample::share_of(unnamed, 0, samples);
}

template <class Type>
std::vector<TallyEntryOf<Type>> selected(const TallyOf<Type>& tally, const SelectionOf<Type>& selection) {
  CensusOf<Type> hits;
  for (const auto& [type, count] : tally.named) hits.entries.push_back({type, count});
  std::vector<TallyEntryOf<Type>> rows;
  // An interval is slow to compute, and most rows have the same counts as another.
  std::map<std::pair<std::uint64_t, std::uint64_t>, Share> shares;
  for (const auto& [type, count] : selected(hits, selection)) {
    const std::pair counts(static_cast<std::uint64_t>(count),
                           internal::sample::count_doubtful(tally, type, selection.merge));
    const auto [place, is_new] = shares.try_emplace(counts);
    if (is_new) place->second = internal::sample::share_of(counts.first, counts.second, tally.samples);
    rows.push_back({type, place->second});
  }
  return rows;
}

template struct TallyOf<KnotType>;
template struct TallyOf<LinkType>;
template std::vector<EstimateEntry> selected(const Tally&, const KnotSelection&);
template std::vector<LinkShare> selected(const LinkTally&, const LinkSelection&);

}  // namespace knotprob
