#include "knotprob/sample/summand_counts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "knotprob/sample/stopping.hpp"

namespace knotprob::internal::sample {

Outcome Outcome::of(const Identification& knot) {
  Outcome outcome{knot.named};
  outcome.unnamed.reserve(knot.unnamed.size());
  for (const UnnamedSummand& summand : knot.unnamed) outcome.unnamed.push_back(summand.diagram.crossings());
  outcome.is_undecided = !knot.unnamed.empty() && std::ranges::none_of(knot.unnamed, &UnnamedSummand::outside_table);
  return outcome;
}

std::int64_t Outcome::unnamed_crossings() const {
  return std::accumulate(unnamed.begin(), unnamed.end(), std::int64_t{0});
}

void require_prime(const KnotSelection& selection) {
  for (const KnotType& knot : selection.knots) {
    if (knot.summands().size() == 1) continue;
    throw Error(fmt::format("summands are prime knots, and {} is not one", name(knot, selection.convention)));
  }
}

SummandCounts::SummandCounts(const KnotSelection& selection) : selection_(selection) {
  for (const KnotType& knot : selection.knots) sums_[row_of(knot)];
}

KnotType SummandCounts::row_of(const KnotType& prime) const {
  return selection_.merge ? merged_type(prime, selection_.convention) : prime;
}

void SummandCounts::add(const Outcome& sample, std::uint64_t times) {
  const auto weight = static_cast<double>(times);
  std::map<KnotType, int> named;
  for (const PrimeKnot summand : sample.named.summands()) ++named[row_of(KnotType({summand}))];
  for (const auto& [row, count] : named) {
    if (selection_.knots.empty() || sums_.contains(row)) sums_[row].add(samples_, count, weight);
  }
  std::map<int, int> unnamed;
  for (const int crossings : sample.unnamed) ++unnamed[crossings];
  for (const auto& [crossings, count] : unnamed) unnamed_by_crossings_[crossings].add(samples_, count, weight);
  unnamed_.add(samples_, static_cast<double>(sample.unnamed.size()), weight);
  samples_ += times;
}

double SummandCounts::shortfall(double precision, int crossings, SampleMethod method) const {
  const auto of_row = [&](const SeriesSums& sums) {
    const Interval mean = sums.mean_count(samples_, method);
    return shortfall_of(mean.value, mean.high, precision);
  };
  double most = 0;
  SeriesSums commonest;
  for (const auto& [row, sums] : sums_) {
    if (row.crossings() > crossings) continue;
    if (!selection_.knots.empty()) most = std::max(most, of_row(sums));
    if (sums.sum() > commonest.sum()) commonest = sums;
  }
  // A tightly confined polygon may never have a summand with a name.
  if (commonest.sum() == 0) commonest = unnamed_;
  return !selection_.knots.empty() || crossings < 3 ? most : of_row(commonest);
}

std::vector<NamedMean> SummandCounts::rows(SampleMethod method) const {
  std::vector<std::pair<double, KnotType>> order;
  order.reserve(sums_.size());
  for (const auto& [row, sums] : sums_) order.emplace_back(-sums.sum(), row);
  std::ranges::sort(order);
  if (selection_.top > 0 && order.size() > selection_.top) order.resize(selection_.top);
  std::vector<NamedMean> means;
  means.reserve(order.size() + 1);
  for (const auto& entry : order) {
    means.push_back({name(entry.second, selection_.convention), sums_.at(entry.second).mean_count(samples_, method)});
  }
  if (selection_.knots.empty()) means.push_back({"?", unnamed_.mean_count(samples_, method)});
  return means;
}

std::vector<UnnamedMean> SummandCounts::unnamed_rows(SampleMethod method) const {
  std::vector<UnnamedMean> means;
  means.reserve(unnamed_by_crossings_.size());
  for (const auto& [crossings, sums] : unnamed_by_crossings_) {
    means.push_back({crossings, sums.mean_count(samples_, method)});
  }
  return means;
}

}  // namespace knotprob::internal::sample
