#pragma once

#include "knotprob/curves/space_curve.hpp"

namespace knotprob::internal {

/// A view with more crossings throws `LimitError`.
constexpr int max_view_crossings = 10'000'000;

/// The diagram that the curve shows in the view of predicates.hpp, with separate pieces joined.
Diagram diagram_in_view(const SpaceCurve& curve);

}  // namespace knotprob::internal
