#pragma once

#include <algorithm>
#include <boost/math/special_functions/gamma.hpp>
#include <cmath>
#include <cstdint>

#include "knotprob/means.hpp"
#include "knotprob/sample/student.hpp"

namespace knotprob::internal::sample {

/// Of one statistic along the list of samples. Those at which it is 0 need not be added.
class SeriesSums {
 public:
  /// Only independent samples, whose order does not matter, may be added several `times` at once.
  void add(std::uint64_t index, double value, double times = 1) {
    sum_ += times * value;
    squares_ += times * value * value;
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

}  // namespace knotprob::internal::sample
