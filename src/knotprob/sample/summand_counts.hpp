#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "knotprob/means.hpp"
#include "knotprob/sample/series_sums.hpp"

namespace knotprob::internal::sample {

/// All that is counted of one sample.
struct Outcome {
  static Outcome of(const Identification& knot);

  [[nodiscard]] std::int64_t unnamed_crossings() const;

  KnotType named;
  /// The crossings of each other summand.
  std::vector<int> unnamed{};
  /// It has such summands, and none is proved to be outside the table.
  bool is_undecided = false;

  friend auto operator<=>(const Outcome&, const Outcome&) = default;
};

/// Throws `Error` unless its types are prime.
void require_prime(const KnotSelection& selection);

/// Counts the summands of a list of samples.
class SummandCounts {
 public:
  /// The selection must outlive this.
  explicit SummandCounts(const KnotSelection& selection);

  /// As in `SeriesSums`.
  void add(const Outcome& sample, std::uint64_t times = 1);

  [[nodiscard]] std::uint64_t samples() const { return samples_; }

  /// About how many times the samples so far the precision needs: that of the selected summands of at most so many
  /// crossings, or else of the commonest.
  [[nodiscard]] double shortfall(double precision, int crossings, SampleMethod method) const;

  /// As in `SampledMeans`.
  [[nodiscard]] std::vector<NamedMean> rows(SampleMethod method) const;
  [[nodiscard]] std::vector<UnnamedMean> unnamed_rows(SampleMethod method) const;

 private:
  [[nodiscard]] KnotType row_of(const KnotType& prime) const;

  const KnotSelection& selection_;
  std::map<KnotType, SeriesSums> sums_;
  SeriesSums unnamed_;
  std::map<int, SeriesSums> unnamed_by_crossings_;
  std::uint64_t samples_ = 0;
};

}  // namespace knotprob::internal::sample
