#pragma once

#include <absl/functional/function_ref.h>

#include "knotprob/invariants/transform/lane_cases.hpp"
#include "knotprob/shadows/knot_shadow.hpp"

namespace knotprob::internal::census {

/// A prime knot shadow as the transform takes it, and the cases of its assignments.
class ShadowCases {
 public:
  /// The shadow must outlive it, and be tagged in the order of first visits.
  explicit ShadowCases(const shadows::KnotShadow& shadow);

  [[nodiscard]] const TwistShadow& twists() const { return gathered_.shadow; }
  [[nodiscard]] invariants::CaseNumber count() const { return invariants::case_count(twists()); }
  [[nodiscard]] invariants::CaseNumber mirror(invariants::CaseNumber number) const { return last_ - number; }
  [[nodiscard]] invariants::CaseNumber number(shadows::Assignment signs) const;

  /// Calls `visit(order, case, assignments)` so as to cover what `KnotShadow::for_each_fixed_assignment` does, with
  /// many assignments of one case at a time.
  void for_each_fixed_case(absl::FunctionRef<void(int, invariants::CaseNumber, std::int64_t)> visit) const;

 private:
  const shadows::KnotShadow& shadow_;
  GatheredShadow gathered_;
  invariants::CaseNumber last_;
};

}  // namespace knotprob::internal::census
