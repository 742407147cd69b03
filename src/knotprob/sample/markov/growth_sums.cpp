#include "knotprob/sample/markov/growth_sums.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "knotprob/sample/markov/curls.hpp"
#include "knotprob/sample/student.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::sample {
namespace {

/// The weights of the pruned diagrams, from the numbers of rooted ones.
std::vector<double> pruned_weights(std::span<const double> rooted) {
  std::vector<double> weights(rooted.size());
  for (int crossings = 1; crossings < std::ssize(rooted); ++crossings) {
    double rest = rooted[crossings];
    for (int size = 1; size < crossings; ++size) rest -= std::exp(log_ways(crossings, size)) * weights[size];
    weights[crossings] = rest / std::exp(log_ways(crossings, crossings));
  }
  return weights;
}

/// Their logarithms at all sizes: exact, then by the base, then by the ascent.
std::vector<double> log_weights(const GrowthRecord& record, GrowthSizes sizes, std::span<const double> exact) {
  const double base_unit = sizes.least > sizes.exact
                               ? record.at(GrowthRecord::anchor, sizes.least)
                               : record.at(GrowthRecord::base, sizes.exact) - std::log(exact[sizes.exact]);
  const int top = std::max(sizes.join(), static_cast<int>(record.logs[GrowthRecord::ascent].size()) - 1);
  std::vector<double> logs(top + 1);
  for (int size = 1; size <= top; ++size) {
    if (size <= sizes.exact) {
      logs[size] = std::log(exact[size]);
    } else if (size <= sizes.join()) {
      logs[size] = record.at(GrowthRecord::base, size) - base_unit;
    } else {
      logs[size] =
          logs[sizes.join()] + record.at(GrowthRecord::ascent, size) - record.at(GrowthRecord::ascent, sizes.join());
    }
  }
  return logs;
}

/// The logarithm of the mean number of automorphisms of a rooted diagram.
double log_symmetry(const GrowthRecord& record, GrowthSizes sizes, int crossings) {
  if (!sizes.has_symmetry(crossings)) return 0;
  return std::log1p(std::exp(record.at(GrowthRecord::excess, crossings) - record.at(GrowthRecord::rooted, crossings)));
}

}  // namespace

Interval interval_of(std::span<const CurveTerm> terms) {
  double value = 0;
  double variance = 0;
  double doubt = 0;
  for (const CurveTerm& term : terms) {
    const auto sum_of = [&](const std::vector<double>& logs) {
      return std::inner_product(term.multiples.begin(), term.multiples.end(), logs.begin() + term.first, 0.);
    };
    value += sum_of(term.curve->logs);
    double own = 0;
    for (const std::vector<double>& errors : term.curve->errors) own += std::pow(sum_of(errors), 2);
    variance += own;
    doubt += own * own / term.curve->freedom;
  }
  const double margin = doubt == 0 ? 0 : student_quantile(variance * variance / doubt) * std::sqrt(variance);
  return {value, value - margin, value + margin};
}

void GrowthSums::add(int turn, int length, const GrowthRecord& record) {
  Group& group = groups_[turn % groups_.size()];
  group.record.add(record);
  group.length += length;
}

std::optional<CountCurve> GrowthSums::curve(int first, std::span<const double> exact_rooted) const {
  // The first record is of all groups, and each other leaves one out.
  std::vector<GrowthRecord> records(1);
  double length = 0;
  double squares = 0;
  for (const Group& group : groups_) {
    if (group.length == 0) continue;
    InterruptScope::poll();
    records.push_back(records.front());
    for (std::size_t place = 0; place + 1 < records.size(); ++place) records[place].add(group.record);
    length += group.length;
    squares += group.length * group.length;
  }
  const std::size_t groups = records.size() - 1;
  if (groups < 2) return std::nullopt;

  const std::vector<double> exact = pruned_weights(exact_rooted);
  const std::vector<double> logs = log_weights(records.front(), sizes_, exact);
  // By size, what leaving out each group multiplies the weight by.
  std::vector<std::vector<double>> factors(logs.size(), std::vector<double>(groups));
  for (std::size_t group = 0; group < groups; ++group) {
    const std::vector<double> others = log_weights(records[group + 1], sizes_, exact);
    for (std::size_t size = 1; size < others.size(); ++size) factors[size][group] = std::exp(others[size] - logs[size]);
  }

  CountCurve curve{{}, std::vector<std::vector<double>>(groups), length * length / squares - 1};
  for (int crossings = first; crossings <= sizes_.last; ++crossings) {
    InterruptScope::poll();
    std::vector<double> terms;
    for (int size = 1; size <= crossings && size < std::ssize(logs); ++size) {
      terms.push_back(log_ways(crossings, size) + logs[size]);
    }
    const double peak = *std::ranges::max_element(terms);
    double sum = 0;
    std::vector<double> changes(groups);
    for (int size = 1; size <= std::ssize(terms); ++size) {
      if (terms[size - 1] < peak - 40) continue;
      const double term = std::exp(terms[size - 1] - peak);
      sum += term;
      for (std::size_t group = 0; group < groups; ++group) changes[group] += term * factors[size][group];
    }
    curve.logs.push_back(peak + std::log(sum / (4 * crossings)) + log_symmetry(records.front(), sizes_, crossings));
    for (std::size_t group = 0; group < groups; ++group) {
      changes[group] = std::log(changes[group]) + log_symmetry(records[group + 1], sizes_, crossings);
    }
    const double mean = std::accumulate(changes.begin(), changes.end(), 0.) / static_cast<double>(groups);
    if (!std::isfinite(mean + curve.logs.back())) return std::nullopt;
    const double scale = std::sqrt(1 - 1 / static_cast<double>(groups));
    for (std::size_t group = 0; group < groups; ++group) curve.errors[group].push_back(scale * (changes[group] - mean));
  }
  return curve;
}

}  // namespace knotprob::internal::sample
