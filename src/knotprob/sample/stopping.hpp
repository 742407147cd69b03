#pragma once

#include <chrono>
#include <cmath>
#include <optional>

#include "knotprob/means.hpp"

namespace knotprob::internal::sample {

/// About how many times the samples so far a precision needs, for an estimate whose interval reaches up to `high`.
/// What has not been seen counts as seen once.
inline double shortfall_of(double value, double high, double precision) {
  return std::pow((value > 0 ? std::log(high / value) : 2 + precision) / std::log1p(precision), 2);
}

/// A `StopRule`, from the start of a run.
class Stopping {
 public:
  explicit Stopping(const StopRule& rule) : rule_(rule) {}

  /// Nothing for a run that only the time ends.
  [[nodiscard]] std::optional<double> precision() const {
    return rule_.seconds ? rule_.precision : rule_.precision.value_or(0.1);
  }
  [[nodiscard]] std::optional<double> seconds() const { return rule_.seconds; }
  [[nodiscard]] double elapsed() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }
  [[nodiscard]] bool is_late() const { return rule_.seconds && elapsed() >= *rule_.seconds; }

 private:
  StopRule rule_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace knotprob::internal::sample
