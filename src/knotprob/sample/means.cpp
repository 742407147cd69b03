#include "knotprob/means.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <boost/math/special_functions/gamma.hpp>
#include <cmath>
#include <limits>
#include <map>

#include "knotprob/identify.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/names/identify/search_budget.hpp"
#include "knotprob/sample/blocks.hpp"
#include "knotprob/sample/cost.hpp"
#include "knotprob/sample/stopping.hpp"
#include "knotprob/sample/student.hpp"

namespace knotprob {
namespace internal::sample {
namespace {

/// Of one statistic along the list of samples. Those at which it is 0 need not be added.
class SeriesSums {
 public:
  void add(std::uint64_t index, double value) {
    sum_ += value;
    squares_ += value * value;
    if (index == next_index_) products_ += value * last_;
    if (index == 0) first_ = value;
    last_ = value;
    next_index_ = index + 1;
  }

  [[nodiscard]] double sum() const { return sum_; }

  /// By Student's t. If all samples were equal, it reaches as far as a rare step of 1 could move the mean.
  [[nodiscard]] Interval mean(std::uint64_t samples, SampleMethod method) const {
    const auto count = static_cast<double>(samples);
    const double variance = variance_of_sum(samples, method);
    const double margin = (variance > 0 ? student_quantile(count - 1) * std::sqrt(variance) : -std::log(0.025)) / count;
    return {sum_ / count, sum_ / count - margin, sum_ / count + margin};
  }

  /// For a count that may be rare, or never seen: Garwood's interval for a Poisson mean, widened for clusters.
  [[nodiscard]] Interval mean_count(std::uint64_t samples, SampleMethod method) const {
    const double cluster = sum_ == 0 ? 1 : std::max(1., variance_of_sum(samples, method) / sum_);
    const double scale = cluster / static_cast<double>(samples);
    const double hits = sum_ / cluster;
    return {hits * scale, hits == 0 ? 0 : scale * boost::math::gamma_p_inv(hits, 0.025),
            scale * boost::math::gamma_p_inv(hits + 1, 0.975)};
  }

 private:
  /// The chain's correlations are small, but fall slowly: they add up to about twice the first.
  [[nodiscard]] double variance_of_sum(std::uint64_t samples, SampleMethod method) const {
    const auto count = static_cast<double>(samples);
    const double mean = sum_ / count;
    const double spread = squares_ - sum_ * mean;
    if (samples < 2 || spread <= 1e-12 * squares_) return 0;
    const double ends = first_ + (next_index_ == samples ? last_ : 0);
    const double lagged = products_ - mean * (2 * sum_ - ends) + (count - 1) * mean * mean;
    const double correlation = method == SampleMethod::exact ? 0 : std::clamp(lagged / spread, 0., 0.9);
    return spread * count / (count - 1) * (1 + 3 * correlation) / (1 - correlation);
  }

  double sum_ = 0;
  double squares_ = 0;
  double products_ = 0;
  double first_ = 0;
  double last_ = 0;
  std::uint64_t next_index_ = 0;
};

constexpr int largest_listed_face = 10;
constexpr std::array statistic_names{"mean_monogons",
                                     "mean_bigons",
                                     "mean_triangles",
                                     "mean_faces_4",
                                     "mean_faces_5",
                                     "mean_faces_6",
                                     "mean_faces_7",
                                     "mean_faces_8",
                                     "mean_faces_9",
                                     "mean_faces_10_or_more",
                                     "mean_largest_face",
                                     "mean_factors",
                                     "mean_largest_factor",
                                     "mean_v2",
                                     "mean_writhe",
                                     "mean_squared_writhe",
                                     "mean_simplified_crossings"};
using StatisticValues = std::array<double, statistic_names.size()>;

/// With `has_free_signs` it takes the mean of v2 over all signs, which varies less.
StatisticValues statistics_of(const Diagram& diagram, bool has_free_signs, int effort) {
  StatisticValues values{};
  std::int64_t largest_face = 0;
  for (const std::vector<Dart>& face : faces(diagram.shadow())) {
    if (!face.empty()) ++values[std::min<std::size_t>(face.size(), largest_listed_face) - 1];
    largest_face = std::max<std::int64_t>(largest_face, std::ssize(face));
  }
  const std::vector<Shadow> factors = prime_factors(diagram.shadow());
  int largest_factor = 0;
  for (const Shadow& factor : factors) largest_factor = std::max(largest_factor, factor.crossings());
  const double turns = writhe(diagram);
  const std::array others{
      static_cast<double>(largest_face),
      static_cast<double>(factors.size()),
      static_cast<double>(largest_factor),
      has_free_signs ? static_cast<double>(arnold_defect(diagram.shadow())) / 8 : static_cast<double>(v2(diagram)),
      turns,
      turns * turns,
      static_cast<double>(simplify(diagram, effort).crossings())};
  std::ranges::copy(others, values.begin() + largest_listed_face);
  return values;
}

/// Counts the summands of a list of samples. The unknot stands for a part that was not named.
class SummandCounts {
 public:
  using Sample = std::map<KnotType, int>;

  explicit SummandCounts(const KnotSelection& selection) : selection_(selection) {
    for (const KnotType& knot : selection.knots) sums_[row_of(knot)];
  }

  [[nodiscard]] Sample summands_of(const Identification& knot) const {
    Sample counts;
    for (const PrimeKnot summand : knot.named.summands()) ++counts[row_of(KnotType({summand}))];
    if (!knot.unnamed.empty()) counts[KnotType()] = static_cast<int>(knot.unnamed.size());
    return counts;
  }

  void add(const Sample& sample) {
    for (const auto& [row, count] : sample) {
      if (selection_.knots.empty() || sums_.contains(row)) sums_[row].add(samples_, count);
    }
    ++samples_;
  }

  [[nodiscard]] std::uint64_t samples() const { return samples_; }

  /// About how many times the samples so far the precision needs: that of the selected summands that a diagram of this
  /// size can have, or else of the commonest. One that has not been seen counts as seen once.
  [[nodiscard]] double shortfall(double precision, int crossings, SampleMethod method) const {
    const auto of_row = [&](const SeriesSums& sums) {
      const Interval mean = sums.mean_count(samples_, method);
      return std::pow((mean.value > 0 ? std::log(mean.high / mean.value) : 2 + precision) / std::log1p(precision), 2);
    };
    double most = 0;
    SeriesSums commonest;
    for (const auto& [row, sums] : sums_) {
      if (row == KnotType() || row.crossings() > crossings) continue;
      if (!selection_.knots.empty()) most = std::max(most, of_row(sums));
      if (sums.sum() > commonest.sum()) commonest = sums;
    }
    return !selection_.knots.empty() || crossings < 3 ? most : of_row(commonest);
  }

  [[nodiscard]] std::vector<NamedMean> rows(SampleMethod method) const {
    std::vector<std::pair<double, KnotType>> order;
    for (const auto& [row, sums] : sums_) {
      if (row != KnotType()) order.emplace_back(-sums.sum(), row);
    }
    std::ranges::sort(order);
    if (selection_.top > 0 && order.size() > selection_.top) order.resize(selection_.top);
    std::vector<NamedMean> means;
    means.reserve(order.size() + 1);
    for (const auto& entry : order) {
      means.push_back({name(entry.second, selection_.convention), sums_.at(entry.second).mean_count(samples_, method)});
    }
    if (!selection_.knots.empty()) return means;
    const auto unnamed = sums_.find(KnotType());
    means.push_back({"?", (unnamed == sums_.end() ? SeriesSums() : unnamed->second).mean_count(samples_, method)});
    return means;
  }

 private:
  [[nodiscard]] KnotType row_of(const KnotType& prime) const {
    return selection_.merge ? merged_type(prime, selection_.convention) : prime;
  }

  const KnotSelection& selection_;
  std::map<KnotType, SeriesSums> sums_;
  std::uint64_t samples_ = 0;
};

}  // namespace
}  // namespace internal::sample

void check_stop_rule(const StopRule& rule) {
  if (rule.precision && (std::isnan(*rule.precision) || *rule.precision < 1e-4 || *rule.precision > 10)) {
    throw Error(fmt::format("the precision is a fraction from 0.0001 to 10, such as 0.1, not {}", *rule.precision));
  }
  if (rule.seconds && (!std::isfinite(*rule.seconds) || *rule.seconds < 0)) {
    throw Error(fmt::format("the time is a number of seconds, not {}", *rule.seconds));
  }
}

SampledMeans sampled_statistics(int crossings, std::uint64_t samples, std::uint64_t seed, const SampleRequest& request,
                                int effort, const RunOptions& options) {
  using namespace internal::sample;
  if (request.components != 1) throw Error("these statistics are of knot diagrams");
  check_estimate_size(crossings, samples, 1, request.method);
  if (samples < 2) throw Error("the interval of a mean needs at least two samples");
  internal::names::require_valid_effort(effort);
  const Sampler sampler(crossings, request);
  // A symmetry ties a small diagram's signs together.
  const bool has_free_signs = !request.knot && (crossings > 40 || request.sampling == Sampling::rooted);
  std::array<SeriesSums, statistic_names.size()> sums;
  std::uint64_t index = 0;
  internal::ProgressMeter meter(options, "sampling", static_cast<double>(samples));
  using Block = std::vector<StatisticValues>;
  const auto take = [&](const Block& block) {
    for (const StatisticValues& values : block) {
      for (std::size_t kind = 0; kind < values.size(); ++kind) sums[kind].add(index, values[kind]);
      ++index;
    }
  };
  measure_blocks(
      sampler, seed, 0, samples, Block(), meter, options,
      [&](Block& block, const Diagram& diagram) { block.push_back(statistics_of(diagram, has_free_signs, effort)); },
      take);

  SampledMeans result{crossings, samples, seed, sampler.method()};
  for (std::size_t kind = 0; kind < sums.size(); ++kind) {
    const std::string_view statistic = statistic_names[kind];
    const bool is_rare_count = statistic != "mean_v2" && statistic != "mean_writhe" && sums[kind].sum() < 30;
    Interval mean =
        is_rare_count ? sums[kind].mean_count(samples, result.method) : sums[kind].mean(samples, result.method);
    if (statistic == "mean_v2" && request.knot) mean.low = mean.high = mean.value;
    result.means.push_back({std::string(statistic), mean});
  }
  return result;
}

void check_summand_request(int crossings, const SummandRequest& request) {
  check_estimate_size(crossings, std::max<std::uint64_t>(1, request.samples), 1, request.method);
  check_stop_rule(request.stop);
  internal::names::require_valid_effort(request.effort);
  for (const KnotType& knot : request.selection.knots) {
    if (knot.summands().size() == 1) continue;
    throw Error(fmt::format("summands are prime knots, and {} is not one", name(knot, request.selection.convention)));
  }
}

SampledMeans summand_means(int crossings, std::uint64_t seed, const SummandRequest& request,
                           const RunOptions& options) {
  using namespace internal::sample;
  check_summand_request(crossings, request);
  const Stopping stopping(request.stop);
  const Sampler sampler(crossings, {.method = request.method});
  SummandCounts counts(request.selection);
  internal::ProgressMeter meter(options, "sampling", static_cast<double>(request.samples));
  using Block = std::vector<SummandCounts::Sample>;
  struct Enough : std::exception {};
  CostNotice notice;
  std::atomic<bool> has_samples = false;
  const auto measure = [&](Block& block, const Diagram& diagram) {
    if (request.samples == 0 && has_samples && stopping.is_late()) throw Enough();
    block.push_back(counts.summands_of(identify(diagram, request.effort)));
  };
  // The blocks come in order, so the precision stops it at the same sample on any number of threads.
  const auto take = [&](const Block& block) {
    for (const SummandCounts::Sample& sample : block) counts.add(sample);
    has_samples = true;
    if (request.samples > 0) return;
    if (stopping.is_late()) throw Enough();
    const std::optional<double> precision = stopping.precision();
    if (!precision) return;
    const double shortfall = counts.shortfall(*precision, crossings, sampler.method());
    if (shortfall <= 1) throw Enough();
    // The first blocks say little of the cost.
    if (stopping.seconds() || stopping.elapsed() < 2) return;
    notice.tell((shortfall - 1) * stopping.elapsed() * internal::thread_count(options), options);
  };
  try {
    const std::uint64_t end = request.samples > 0 ? request.samples : std::numeric_limits<std::uint64_t>::max();
    measure_blocks(sampler, seed, 0, end, Block(), meter, options, measure, take);
  } catch (const Enough&) {  // NOLINT(bugprone-empty-catch): the counts are complete
  }
  return {crossings, counts.samples(), seed, sampler.method(), counts.rows(sampler.method())};
}

}  // namespace knotprob
