#pragma once

#include <span>

#include "knotprob/curves/space_curve.hpp"
#include "knotprob/diagram/knotoid.hpp"

// What a curve that avoids itself shows in the view of predicates.hpp. Too many crossings throw `LimitError`.
namespace knotprob::internal::curves {

/// Throws it for so many.
void require_view_size(double crossings);

/// With separate pieces joined.
Diagram diagram_in_view(const SpaceCurve& curve);

/// Of the first so many edges of one component. Its size is about 1, though its ends may lie far away.
Knotoid knotoid_in_view(const SpaceCurve& curve, int edges);

}  // namespace knotprob::internal::curves
