#pragma once

#include <absl/functional/function_ref.h>

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "knotprob/growth.hpp"
#include "knotprob/sample/markov/growth.hpp"

// From growths to counts of diagrams, with errors by the jackknife.
namespace knotprob::internal::sample {

/// The estimated logarithms of one ensemble's numbers of diagrams, for a range of sizes.
struct CountCurve {
  std::vector<double> logs;
  /// For each group of growths, what leaving it out does to them, scaled so that the squares add up to the variance.
  /// That holds for any sum of multiples of them too.
  std::vector<std::vector<double>> errors;
  /// The degrees of freedom of that variance.
  double freedom = 0;
};

/// A sum of multiples of a curve's logarithms.
struct CurveTerm {
  const CountCurve* curve;
  /// The place of the first multiple.
  int first;
  std::vector<double> multiples;
};

/// For the sum of terms from different ensembles, by Student's t with Welch's degrees of freedom.
Interval interval_of(std::span<const CurveTerm> terms);

/// The growths of one ensemble.
class GrowthSums {
 public:
  explicit GrowthSums(GrowthSizes sizes) : sizes_(sizes) {}

  /// Those of one `turn` modulo 32 are left out together.
  void add(int turn, int length, const GrowthRecord& record);

  /// From `first` crossings, which is past the exact counts and no less than the knot has. `exact_rooted` has the
  /// numbers of rooted diagrams through those counts. Nothing if the growths have not yet seen enough.
  [[nodiscard]] std::optional<CountCurve> curve(int first, std::span<const double> exact_rooted) const;

 private:
  struct Group {
    GrowthRecord record;
    double length = 0;
  };

  GrowthSizes sizes_;
  std::array<Group, 32> groups_;
};

}  // namespace knotprob::internal::sample
