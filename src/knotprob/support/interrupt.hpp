#pragma once

#include <absl/functional/function_ref.h>

#include <optional>
#include <utility>

#include "knotprob/run.hpp"

namespace knotprob::internal {

/// Lets a caller follow and stop a function that takes no `RunOptions`. While a scope lives, long loops on its thread
/// call its `check`, and the stages of work on one large diagram call its `on_progress`. Either may throw anything but
/// an `Error`.
class InterruptScope {
 public:
  using Listener = absl::FunctionRef<void(const Progress&)>;

  explicit InterruptScope(absl::FunctionRef<void()> check, std::optional<Listener> on_progress = std::nullopt)
      : check_(check), on_progress_(on_progress), outer_(std::exchange(innermost_, this)) {}
  InterruptScope(const InterruptScope&) = delete;
  InterruptScope& operator=(const InterruptScope&) = delete;
  ~InterruptScope() { innermost_ = outer_; }

  static void poll() {
    for (const InterruptScope* scope = innermost_; scope != nullptr; scope = scope->outer_) scope->check_();
  }

  /// Only the innermost scope hears of it, so that a loop over many diagrams can keep their stages to itself.
  static void report(const Progress& progress) {
    poll();
    if (innermost_ != nullptr && innermost_->on_progress_) (*innermost_->on_progress_)(progress);
  }

 private:
  static inline thread_local const InterruptScope* innermost_ = nullptr;
  absl::FunctionRef<void()> check_;
  std::optional<Listener> on_progress_;
  const InterruptScope* outer_;
};

}  // namespace knotprob::internal
