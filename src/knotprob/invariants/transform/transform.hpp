#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <vector>

#include "knotprob/invariants/transform/lane_cases.hpp"

namespace knotprob::internal::invariants {

/// The Kauffman bracket of one case. With no crossing switched, darts 0 and 2 of each are the under-strand.
struct CaseBracket {
  CaseNumber number;
  /// How many switchings it stands for, with those of its mirror image unless that is visited too.
  std::int64_t copies;
  /// Whether the bracket has one term. That is so exactly when a knot's Jones polynomial is 1.
  bool trivial;
  /// Up to a sign and a power of A, it has `coefficients[k * stride]` at (A^4)^k. Coefficients are modulo 2^16, and k
  /// is modulo the period.
  const std::uint16_t* coefficients;
  int stride;
};

/// What the kernel works in.
struct TransformMemory {
  Plan plan;
  LaneCases lane_cases;
  std::vector<std::uint16_t> scratch;
};

/// The brackets of all switchings of a knot shadow, exactly. It keeps its memory between calls; use one a thread.
class Transform {
 public:
  /// How many of the 2^m switchings have Jones polynomial 1.
  std::int64_t count_trivial(const TwistShadow& shadow);

  /// Visits at least one of each pair of mirror images. The period is raised to more than the number of crossings,
  /// which bounds the span of a bracket.
  void for_each_case(const TwistShadow& shadow, int period, absl::FunctionRef<void(const CaseBracket&)> visit);

  /// How many additions, subtractions and comparisons of coefficients the last `count_trivial` made, in the lanes that
  /// held a case.
  [[nodiscard]] std::int64_t additions() const;

 private:
  TransformMemory memory_;
};

}  // namespace knotprob::internal::invariants
