#pragma once

#include <cstdint>
#include <string>

#include "knotprob/error.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::invariants {

/// Counts the work of one invariant, so that whether it is refused does not depend on the machine. A step is about
/// one addition or multiplication of machine integers.
class Budget {
 public:
  static constexpr std::int64_t default_steps = 2'000'000'000;

  /// `what` names the invariant in messages.
  explicit Budget(const char* what, std::int64_t steps = default_steps) : what_(what), limit_(steps) {}

  void spend(std::int64_t steps) {
    constexpr int poll_bits = 20;
    if ((spent_ + steps) >> poll_bits != spent_ >> poll_bits) InterruptScope::poll();
    spent_ += steps;
    require_at_most(spent_, limit_, "steps of work");
  }

  /// Throws `LimitError` if the amount of something passes its limit.
  void require_at_most(std::int64_t amount, std::int64_t limit, const char* unit) const {
    if (amount > limit) refuse(limit, unit);
  }

  [[noreturn, gnu::cold]] void refuse(std::int64_t limit, const char* unit) const {
    throw LimitError(std::string("the diagram is too large for the ") + what_ + ": the limit is " +
                     std::to_string(limit) + " " + unit);
  }

 private:
  const char* what_;
  std::int64_t limit_;
  std::int64_t spent_ = 0;
};

}  // namespace knotprob::internal::invariants
