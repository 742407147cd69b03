#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/means.hpp"

// The probabilities of named knots, however small. Markov chains grow diagrams from sizes that are counted exactly, and
// measure how their numbers grow. See docs/large.md.
namespace knotprob {

namespace internal::sample {
class GrowthRounds;
}  // namespace internal::sample

constexpr int default_exact_crossings = 12;

struct GrowthRequest {
  /// Both ends are included.
  int first = 0;
  int last = 0;
  /// It must name its knots.
  KnotSelection selection{};
  std::uint64_t seed = 0;
  /// A run for a time is not repeated by its seed.
  StopRule stop{};
  /// Diagrams through so many crossings are counted exactly: from 10 to 16, or for the unknot alone to 21.
  int exact = default_exact_crossings;
  /// Whether to fit `GrowthEstimate::decay`. The range must start past the exact counts and the knots' own crossings,
  /// and end at least twice as far on.
  bool fits = false;
};

struct GrowthRow {
  int crossings = 0;
  KnotType knot;
  /// Where it is exact, the interval is a point.
  Interval probability;
  bool is_exact = false;
};

/// A parameter of the fit of log P = a - rate × n + exponent × log n + b / n. For each knot but the first there are
/// also those of its probability over the first's: `rate_over_first`, and `exponent_over_first` with that rate set to
/// 0.
struct DecayRow {
  KnotType knot;
  std::string parameter;
  /// The interval allows for the sampling, and not for the terms that the formula lacks.
  Interval value;
};

struct GrowthEstimate {
  GrowthRequest request;
  /// How many independent runs of the chains it rests on.
  std::uint64_t growths = 0;
  /// By size, and then commonest first.
  std::vector<GrowthRow> rows{};
  std::vector<DecayRow> decay{};
};

/// Throws at once what `growth_estimate` would for a request that it refuses.
void check_growth_request(const GrowthRequest& request);

/// With `RunOptions::work_directory` it saves each growth there, and uses all that the directory has of this seed and
/// last size. Throws `LimitError` at once if the time is far too short for an interval.
GrowthEstimate growth_estimate(const GrowthRequest& request, const RunOptions& options = {});

/// Computes one share of the growths into `options.work_directory`, which is required: for the time, or as many as
/// would give the precision if each share had so many.
void growth_shard(const GrowthRequest& request, Shard shard, const RunOptions& options);

/// A `LongRun` whose parts are growths. They come in rounds, since what is found decides how many more are needed.
class GrowthRun {
 public:
  /// The time of the stop rule counts from here.
  explicit GrowthRun(const GrowthRequest& request, const RunOptions& options = {});

  /// The parts that the directory lacks of the first round that is not complete. None once the stop rule is met.
  std::vector<std::size_t> missing();
  /// Whether the time is up, and the directory has enough for an interval. Then the missing parts may be dropped.
  bool is_out_of_time();
  std::string compute(std::size_t number);
  void store(std::string_view text);

  /// From all that the directory has. It computes whatever more the stop rule asks for.
  GrowthEstimate result();

 private:
  std::shared_ptr<internal::sample::GrowthRounds> rounds_;
};

}  // namespace knotprob
