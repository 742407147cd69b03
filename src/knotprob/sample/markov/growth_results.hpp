#pragma once

#include <map>
#include <optional>
#include <vector>

#include "knotprob/sample/markov/growth_sums.hpp"

namespace knotprob::internal::sample {

/// Names an ensemble: nothing for all diagrams, or the `merged_type` of a knot, whose forms are equally likely.
using EnsembleKey = std::optional<KnotType>;

/// All diagrams first, and then the knots of a request that need a chain. None if the exact counts answer it.
std::vector<EnsembleKey> ensembles_of(const GrowthRequest& request);

/// Turns exact counts and growths into the rows of a request.
class GrowthResults {
 public:
  using Curves = std::map<EnsembleKey, CountCurve>;

  /// Makes the exact counts.
  GrowthResults(GrowthRequest request, const RunOptions& options);

  /// As `GrowthSums::curve`, for the sizes of the request.
  [[nodiscard]] std::optional<CountCurve> curve(const EnsembleKey& key, const GrowthSums& sums) const;
  /// How far the widest interval reaches from its estimate, in the logarithm.
  [[nodiscard]] double widest(const Curves& curves) const;
  [[nodiscard]] GrowthEstimate estimate(const Curves& curves) const;

 private:
  struct Counts {
    /// By size, through the exact counts.
    std::vector<double> diagrams;
    std::vector<double> rooted;
  };

  [[nodiscard]] int first_estimated(const EnsembleKey& key) const;
  [[nodiscard]] Interval log_probability(const Curves& curves, const KnotType& key, int crossings) const;
  [[nodiscard]] GrowthRow row(const Curves& curves, const KnotType& knot, int crossings) const;

  GrowthRequest request_;
  /// The types of the rows, each once.
  std::vector<KnotType> knots_;
  std::map<EnsembleKey, Counts> counts_;
};

}  // namespace knotprob::internal::sample
