#include "knotprob/means.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <limits>

#include "knotprob/identify.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/names/identify/search_budget.hpp"
#include "knotprob/sample/blocks.hpp"
#include "knotprob/sample/cost.hpp"
#include "knotprob/sample/stopping.hpp"
#include "knotprob/sample/summand_counts.hpp"

namespace knotprob {
namespace internal::sample {
namespace {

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
  internal::sample::require_prime(request.selection);
}

SampledMeans summand_means(int crossings, std::uint64_t seed, const SummandRequest& request,
                           const RunOptions& options) {
  using namespace internal::sample;
  check_summand_request(crossings, request);
  const Stopping stopping(request.stop);
  const Sampler sampler(crossings, {.method = request.method});
  SummandCounts counts(request.selection);
  internal::ProgressMeter meter(options, "sampling", static_cast<double>(request.samples));
  using Block = std::vector<Outcome>;
  struct Enough : std::exception {};
  CostNotice notice;
  std::atomic<bool> has_samples = false;
  const auto measure = [&](Block& block, const Diagram& diagram) {
    if (request.samples == 0 && has_samples && stopping.is_late()) throw Enough();
    block.push_back(Outcome::of(identify(diagram, request.effort)));
  };
  // The blocks come in order, so the precision stops it at the same sample on any number of threads.
  const auto take = [&](const Block& block) {
    for (const Outcome& sample : block) counts.add(sample);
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
  const SampleMethod method = sampler.method();
  return {crossings, counts.samples(), seed, method, counts.rows(method), counts.unnamed_rows(method)};
}

}  // namespace knotprob
