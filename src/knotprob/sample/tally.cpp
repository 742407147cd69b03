#include "knotprob/tally.hpp"

#include <algorithm>
#include <boost/math/special_functions/beta.hpp>
#include <cmath>

#include "knotprob/census.hpp"
#include "knotprob/names/link_type.hpp"
#include "knotprob/names/selection.hpp"

namespace knotprob::internal::sample {
namespace {

/// All that a row's interval depends on, besides the number of samples.
struct RowCounts {
  std::uint64_t hits = 0;
  /// The undecided samples that may be further hits.
  std::uint64_t doubtful = 0;
  std::uint64_t effective = 0;

  friend auto operator<=>(const RowCounts&, const RowCounts&) = default;
};

/// Clopper and Pearson's interval, from the counts scaled to the effective number of samples.
Share share_of(const RowCounts& row, std::uint64_t samples) {
  if (samples == 0) return {.high = 1};
  constexpr double tail = 0.025;
  const auto all = static_cast<double>(row.effective);
  const double scale = all / static_cast<double>(samples);
  const double least = static_cast<double>(row.hits) * scale;
  const double most = static_cast<double>(row.hits + row.doubtful) * scale;
  return {row.hits, static_cast<double>(row.hits) / static_cast<double>(samples),
          row.hits == 0 ? 0 : boost::math::ibeta_inv(least, all - least + 1, tail),
          row.hits + row.doubtful == samples ? 1 : boost::math::ibeta_inv(most + 1, all - most, 1 - tail),
          row.effective};
}

template <class Type>
std::uint64_t effective_samples(const TallyOf<Type>& tally, double estimated_time) {
  const double time = tally.correlation_time.value_or(estimated_time);
  if (std::isnan(time) || time < 1) throw Error("a correlation time must be at least 1");
  if (time == 1 || tally.samples == 0) return tally.samples;
  return static_cast<std::uint64_t>(std::max(1., std::round(static_cast<double>(tally.samples) / time)));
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

template <class Type>
RowCounts row_counts(const TallyOf<Type>& tally, const Type& row, bool merge, std::uint64_t hits) {
  const std::uint64_t doubtful = count_doubtful(tally, row, merge);
  if (hits == 0) return {hits, doubtful, tally.effective_if_unseen()};
  double time = tally.order.time(row, merge);
  if (doubtful > 0) {
    // The undecided samples may come in longer runs than the hits.
    const double part = static_cast<double>(doubtful) / static_cast<double>(hits + doubtful);
    time += part * std::max(0., tally.order.unnamed_time() - time);
  }
  return {hits, doubtful, effective_samples(tally, time)};
}

/// What the search has left of a sample.
struct Remainder {
  bool has_unnamed = false;
  bool is_outside_table = false;
  int crossings = 0;

  void add(const UnnamedSummand& summand) {
    has_unnamed = true;
    crossings += summand.diagram.crossings();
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
void TallyOf<Type>::add(const Sample& sample, std::string_view series) {
  internal::sample::Remainder rest;
  const Type& type = internal::sample::named_part(sample, rest);
  ++samples;
  ++(rest.has_unnamed ? unnamed : named[type]);
  if (rest.has_unnamed) ++unnamed_by_crossings[rest.crossings];
  if (rest.has_unnamed && !rest.is_outside_table) ++undecided[type];
  if (!correlation_time) order.add(rest.has_unnamed ? nullptr : &type, series);
}

template <class Type>
void TallyOf<Type>::add(const Spectrum& chain, std::string_view series) {
  if (const std::optional<Identification> type = chain.type()) {
    if constexpr (std::is_same_v<Type, KnotType>) {
      return add(*type, series);
    } else {
      return add(as_link(*type), series);
    }
  }
  ++samples;
  ++mixed;
  if (!correlation_time) order.add_mixed(series);
}

template <class Type>
void TallyOf<Type>::add(const TallyOf& other) {
  mixed += other.mixed;
  samples += other.samples;
  for (const auto& [type, hits] : other.named) named[type] += hits;
  unnamed += other.unnamed;
  for (const auto& [crossings, hits] : other.unnamed_by_crossings) unnamed_by_crossings[crossings] += hits;
  for (const auto& [type, hits] : other.undecided) undecided[type] += hits;
  if (!correlation_time) order.add(other.order);
}

template <class Type>
Share TallyOf<Type>::share(const Type& type) const {
  const auto found = named.find(type);
  const std::uint64_t hits = found == named.end() ? 0 : found->second;
  return internal::sample::share_of(internal::sample::row_counts(*this, type, false, hits), samples);
}

template <class Type>
Share TallyOf<Type>::unnamed_share() const {
  return internal::sample::share_of({unnamed, 0, internal::sample::effective_samples(*this, order.unnamed_time())},
                                    samples);
}

template <class Type>
std::map<int, Share> TallyOf<Type>::unnamed_shares() const {
  const std::uint64_t effective = internal::sample::effective_samples(*this, order.unnamed_time());
  std::map<int, Share> shares;
  for (const auto& [crossings, hits] : unnamed_by_crossings) {
    shares[crossings] = internal::sample::share_of({hits, 0, effective}, samples);
  }
  return shares;
}

template <class Type>
Share TallyOf<Type>::mixed_share() const {
  return internal::sample::share_of({mixed, 0, internal::sample::effective_samples(*this, order.mixed_time())},
                                    samples);
}

template <class Type>
std::uint64_t TallyOf<Type>::effective_if_unseen() const {
  const double time = std::max(order.unseen_time(), undecided.empty() ? 1 : order.unnamed_time());
  return internal::sample::effective_samples(*this, time);
}

template <class Type>
std::vector<TallyEntryOf<Type>> selected(const TallyOf<Type>& tally, const SelectionOf<Type>& selection) {
  CensusOf<Type> hits;
  for (const auto& [type, count] : tally.named) hits.entries.push_back({type, count});
  std::vector<TallyEntryOf<Type>> rows;
  // An interval is slow to compute, and most rows have the same counts as another.
  std::map<internal::sample::RowCounts, Share> shares;
  for (const auto& [type, count] : selected(hits, selection)) {
    const auto counts = internal::sample::row_counts(tally, type, selection.merge, static_cast<std::uint64_t>(count));
    const auto [place, is_new] = shares.try_emplace(counts);
    if (is_new) place->second = internal::sample::share_of(counts, tally.samples);
    rows.push_back({type, place->second});
  }
  return rows;
}

template struct TallyOf<KnotType>;
template struct TallyOf<LinkType>;
template std::vector<EstimateEntry> selected(const Tally&, const KnotSelection&);
template std::vector<LinkShare> selected(const LinkTally&, const LinkSelection&);

}  // namespace knotprob
