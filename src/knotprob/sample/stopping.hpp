#pragma once

#include <chrono>
#include <optional>

#include "knotprob/means.hpp"

namespace knotprob::internal::sample {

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
