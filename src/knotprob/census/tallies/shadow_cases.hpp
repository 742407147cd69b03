#pragma once

#include <absl/functional/function_ref.h>

#include "knotprob/shadows/knot_shadow.hpp"
#include "knotprob/invariants/transform/lane_cases.hpp"

namespace knotprob::internal {

/// A prime knot shadow as the transform takes it, and the cases of its assignments.
class ShadowCases {
 public:
  /// The shadow must outlive it, and be tagged in the order of first visits.
  explicit ShadowCases(const KnotShadow& shadow);

  [[nodiscard]] const TwistShadow& twists() const { return gathered_.shadow; }
  [[nodiscard]] CaseNumber count() const { return case_count(twists()); }
  [[nodiscard]] CaseNumber mirror(CaseNumber number) const { return last_ - number; }
  [[nodiscard]] CaseNumber number(Assignment signs) const;

  /// Calls `visit(order, case, assignments)` so as to cover what `KnotShadow::for_each_fixed_assignment` does, with
  /// many assignments of one case at a time.
  void for_each_fixed_case(absl::FunctionRef<void(int, CaseNumber, std::int64_t)> visit) const;

 private:
  const KnotShadow& shadow_;
  GatheredShadow gathered_;
  CaseNumber last_;
};

}  // namespace knotprob::internal
