#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "knotprob/sample.hpp"

// Means over random knot diagrams of any size. Their intervals allow for what correlation the Markov chain leaves.
namespace knotprob {

/// An estimate, with a 95% interval.
struct Interval {
  double value = 0;
  double low = 0;
  double high = 0;

  friend bool operator==(const Interval&, const Interval&) = default;
};

/// When a run with no set number of samples ends: at the first of these. With neither, `precision` is 0.1.
struct StopRule {
  /// Each interval reaches no further from its estimate than this fraction of it. From 0.0001 to 10.
  std::optional<double> precision{};
  /// Of wall time.
  std::optional<double> seconds{};
};

/// Throws `Error` for values out of range.
void check_stop_rule(const StopRule& rule);

struct NamedMean {
  std::string name;
  Interval mean;
};

/// Of the summands that were not named, and were simplified to so many crossings.
struct UnnamedMean {
  int crossings = 0;
  Interval mean;
};

/// Means over the first `samples` diagrams of a seed.
struct SampledMeans {
  int crossings = 0;
  std::uint64_t samples = 0;
  std::uint64_t seed = 0;
  /// `exact` or `chain`.
  SampleMethod method = SampleMethod::exact;
  std::vector<NamedMean> means{};
  /// For summands, what the row `?` is made of, the smallest first.
  std::vector<UnnamedMean> unnamed{};
};

/// The faces by degree, the shadow's prime factors, v2, the writhe, and the crossings that `simplify` leaves at this
/// effort. docs/large.md lists the names. It needs two samples, and diagrams of knots.
SampledMeans sampled_statistics(int crossings, std::uint64_t samples, std::uint64_t seed,
                                const SampleRequest& request = {}, int effort = 0, const RunOptions& options = {});

struct SummandRequest {
  /// 0 to go on until `stop`, whose precision is that of the selected summands, or else of the commonest.
  std::uint64_t samples = 0;
  StopRule stop{};
  /// Its types must be prime.
  KnotSelection selection{};
  SampleMethod method = SampleMethod::automatic;
  int effort = default_effort;
};

/// Throws at once what `summand_means` would for a request that it refuses.
void check_summand_request(int crossings, const SummandRequest& request);

/// The mean number of each prime summand, commonest first, and then unless the selection names its types that of `?`,
/// the parts that were not named. One of those may hide summands, which are not counted.
SampledMeans summand_means(int crossings, std::uint64_t seed, const SummandRequest& request,
                           const RunOptions& options = {});

}  // namespace knotprob
