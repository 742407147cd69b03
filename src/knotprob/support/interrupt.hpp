#pragma once

#include <absl/functional/function_ref.h>

#include <cstddef>
#include <utility>

#include "knotprob/run.hpp"

namespace knotprob::internal::inline support {

/// Lets a caller follow and stop a function that takes no `RunOptions`. While a scope lives, long loops on its thread
/// call its `check`, which may throw anything but an `Error`.
class InterruptScope {
 public:
  explicit InterruptScope(absl::FunctionRef<void()> check) : check_(check), outer_(std::exchange(innermost_, this)) {}
  InterruptScope(const InterruptScope&) = delete;
  InterruptScope& operator=(const InterruptScope&) = delete;
  ~InterruptScope() { innermost_ = outer_; }

  static void poll() {
    for (const InterruptScope* scope = innermost_; scope != nullptr; scope = scope->outer_) scope->check_();
  }

  /// For a loop of nanoseconds a step, which is long only on a huge diagram.
  static void poll_at(std::ptrdiff_t step) {
    constexpr std::ptrdiff_t mask = (1 << 16) - 1;
    if ((step & mask) == mask) [[unlikely]]
      poll();
  }

  /// Polls in a stage of the work on one large diagram, whose name must be a literal. Only the innermost scope hears of
  /// it, so that a loop over many diagrams can keep their stages to itself.
  static void report(const Progress& progress) {
    if (innermost_ != nullptr) innermost_->latest_ = progress;
    poll();
  }
  static void end_stage() {
    if (innermost_ != nullptr) innermost_->latest_ = no_stage;
  }

  /// Outside a stage its total is 0.
  [[nodiscard]] const Progress& latest() const { return latest_; }

 private:
  static constexpr Progress no_stage{"working"};
  static inline thread_local const InterruptScope* innermost_ = nullptr;
  absl::FunctionRef<void()> check_;
  const InterruptScope* outer_;
  mutable Progress latest_ = no_stage;
};

}  // namespace knotprob::internal::inline support
