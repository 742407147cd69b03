#pragma once

#include "knotprob/curves/space_curve.hpp"

namespace knotprob::internal {

/// The same link with fewer points. A corner goes if no other edge meets the triangle that it spans with its
/// neighbours (Koniaris and Muthukumar; Taylor). It stops when few more would go.
///
///          b
///         / \        -->
///     ---a   c---         ---a---c---
SpaceCurve without_free_corners(SpaceCurve curve);

}  // namespace knotprob::internal
