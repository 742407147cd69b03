#include <algorithm>
#include <boost/math/special_functions/beta.hpp>

#include "knotprob/knots/selection.hpp"
#include "knotprob/sample.hpp"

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

/// The undecided samples that may belong in the row of `knot`.
std::uint64_t doubtful_hits(const Tally& tally, const KnotType& knot, bool merge) {
  const std::vector<KnotType> types = internal::types_in_row(knot, merge);
  std::uint64_t doubtful = 0;
  for (const auto& entry : tally.undecided) {
    const auto holds = [&](const KnotType& type) {
      return std::ranges::includes(type.summands(), entry.first.summands());
    };
    if (std::ranges::any_of(types, holds)) doubtful += entry.second;
  }
  return doubtful;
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

void Tally::add(const Tally& other) {
  samples += other.samples;
  for (const auto& [knot, hits] : other.named) named[knot] += hits;
  unnamed += other.unnamed;
  for (const auto& [knot, hits] : other.undecided) undecided[knot] += hits;
}

Share Tally::share(const KnotType& knot) const {
  const auto found = named.find(knot);
  return share_of(found == named.end() ? 0 : found->second, doubtful_hits(*this, knot, false), samples);
}

Share Tally::unnamed_share() const { return share_of(unnamed, 0, samples); }

std::vector<EstimateEntry> selected(const Tally& tally, const KnotSelection& selection) {
  std::vector<CensusEntry> hits;
  hits.reserve(tally.named.size());
  for (const auto& [knot, count] : tally.named) hits.push_back({knot, count});
  std::vector<EstimateEntry> rows;
  for (const auto& [knot, count] : internal::selected_counts(hits, selection)) {
    const std::uint64_t doubtful = doubtful_hits(tally, knot, selection.merge);
    rows.push_back({knot, share_of(static_cast<std::uint64_t>(count), doubtful, tally.samples)});
  }
  return rows;
}

}  // namespace knotprob
