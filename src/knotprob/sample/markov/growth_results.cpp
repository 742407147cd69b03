#include "knotprob/sample/markov/growth_results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "knotprob/census/partial_sums.hpp"
#include "knotprob/moves/untangle.hpp"
#include "knotprob/names/selection.hpp"
#include "knotprob/sample/markov/decay.hpp"

namespace knotprob::internal::sample {
namespace {

/// A sum of alternating knots has no smaller diagram (Kauffman, Murasugi, Thistlethwaite), nor has any knot that the
/// census through 16 crossings lacks.
void warn_of_conjecture(const GrowthRequest& request, const KnotType& knot, const RunOptions& options) {
  const auto is_alternating = [](PrimeKnot prime) { return moves::is_alternating(table_diagram(KnotType({prime}))); };
  const bool has_doubtful_size = std::max(request.first, 17) <= std::min(request.last, knot.crossings() - 1);
  if (!has_doubtful_size || std::ranges::all_of(knot.summands(), is_alternating) || !options.on_warning) return;
  options.on_warning(
      fmt::format("below {} crossings {} is given the probability 0, on the conjecture that crossing numbers add",
                  knot.crossings(), name(knot, request.selection.convention)));
}

}  // namespace

std::vector<EnsembleKey> ensembles_of(const GrowthRequest& request) {
  std::set<EnsembleKey> keys;
  for (const KnotType& knot : request.selection.knots) {
    if (request.last > request.exact && request.last >= knot.crossings())
      keys.insert({std::nullopt, merged_type(knot)});
  }
  return {keys.begin(), keys.end()};
}

GrowthResults::GrowthResults(GrowthRequest request, const RunOptions& options) : request_(std::move(request)) {
  const KnotSelection& selection = request_.selection;
  const int exact = std::min(request_.exact, request_.last);
  std::vector<census::PartialSums> targets{census::PartialSums(KnotType())};
  for (const KnotType& knot : selection.knots) {
    const KnotType type = selection.merge ? merged_type(knot, selection.convention) : knot;
    if (std::ranges::count(knots_, type) > 0) continue;
    knots_.push_back(type);
    warn_of_conjecture(request_, type, options);
    counts_[merged_type(knot)] = {std::vector<double>(exact + 1), std::vector<double>(exact + 1)};
    if (knot.crossings() <= exact) targets.emplace_back(merged_type(knot));
  }
  const census::ExactCounts primes = census::exact_counts(targets, exact, options);
  for (const census::PartialSums& target : targets) {
    const KnotType& knot = target.knots().back();
    census::DiagramSeries<census::PartialSums::Type, BigInteger> series(census::counts_for(target, primes), exact);
    Counts& own = counts_[knot] = {};
    Counts& all = counts_[std::nullopt] = {};
    const auto add = [&](auto terms, std::vector<double>& of_knot, std::vector<double>& of_all) {
      BigInteger total = 0;
      for (const auto& term : terms) total += term.second;
      of_all.push_back(static_cast<double>(total));
      of_knot.push_back(static_cast<double>(terms[target.type_of(knot)]));
    };
    for (int crossings = 0; crossings <= exact; ++crossings) {
      add(series.diagrams(crossings), own.diagrams, all.diagrams);
      add(series.rooted(crossings), own.rooted, all.rooted);
    }
  }
}

int GrowthResults::first_estimated(const EnsembleKey& key) const {
  return std::max({request_.first, request_.exact + 1, key ? key->crossings() : 0});
}

std::optional<CountCurve> GrowthResults::curve(const EnsembleKey& key, const GrowthSums& sums) const {
  return sums.curve(first_estimated(key), counts_.at(key).rooted);
}

Interval GrowthResults::log_probability(const Curves& curves, const KnotType& key, int crossings) const {
  const std::array terms{CurveTerm{&curves.at(key), crossings - first_estimated(key), {1}},
                         CurveTerm{&curves.at(std::nullopt), crossings - first_estimated(std::nullopt), {-1}}};
  return interval_of(terms);
}

double GrowthResults::widest(const Curves& curves) const {
  double reach = 0;
  for (const auto& entry : curves) {
    const EnsembleKey& key = entry.first;
    if (!key) continue;
    const KnotType& knot = *key;
    for (int crossings = first_estimated(key); crossings <= request_.last; ++crossings) {
      const Interval logs = log_probability(curves, knot, crossings);
      reach = std::max(reach, logs.high - logs.value);
    }
  }
  return reach;
}

GrowthRow GrowthResults::row(const Curves& curves, const KnotType& knot, int crossings) const {
  const KnotType key = merged_type(knot);
  const auto forms = static_cast<double>(names::types_in_row(knot, request_.selection.merge).size());
  if (crossings < knot.crossings()) return {crossings, knot, {}, true};
  if (crossings <= request_.exact) {
    const double share = forms * counts_.at(key).diagrams[crossings] / counts_.at(std::nullopt).diagrams[crossings];
    return {crossings, knot, {share, share, share}, true};
  }
  const Interval logs = log_probability(curves, key, crossings);
  const auto share = [&](double logarithm) { return std::min(1., forms * std::exp(logarithm)); };
  return {crossings, knot, {share(logs.value), share(logs.low), share(logs.high)}};
}

GrowthEstimate GrowthResults::estimate(const Curves& curves) const {
  GrowthEstimate result{request_};
  for (int crossings = request_.first; crossings <= request_.last; ++crossings) {
    std::vector<GrowthRow> rows;
    rows.reserve(knots_.size());
    for (const KnotType& knot : knots_) rows.push_back(row(curves, knot, crossings));
    std::ranges::sort(rows, {}, [](const GrowthRow& each) { return std::pair(-each.probability.value, each.knot); });
    if (request_.selection.top > 0) rows.resize(std::min(rows.size(), request_.selection.top));
    result.rows.insert(result.rows.end(), rows.begin(), rows.end());
  }
  if (!request_.fits) return result;
  std::vector<const CountCurve*> of_knots;
  of_knots.reserve(knots_.size());
  for (const KnotType& knot : knots_) of_knots.push_back(&curves.at(merged_type(knot)));
  result.decay = fit_decay(knots_, of_knots, curves.at(std::nullopt), request_.first, request_.last);
  return result;
}

}  // namespace knotprob::internal::sample
