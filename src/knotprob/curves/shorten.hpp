#pragma once

#include <absl/functional/function_ref.h>

#include "knotprob/curves/space_curve.hpp"

namespace knotprob::internal::curves {

/// The same link with fewer points. A corner goes if no other edge meets the triangle that it spans with its
/// neighbours (Koniaris and Muthukumar; Taylor). It stops when few more would go. No edge may be a point, or run back
/// along the one before. A curve that touches itself elsewhere is shortened too, though it has no link to keep.
///
///          b
///         / \        -->
///     ---a   c---         ---a---c---
SpaceCurve without_free_corners(const SpaceCurve& curve);

/// The same, but a corner stays if `is_held(a, b, c)`, for the numbers of its triangle's points. It also stays unless
/// the edges miss the triangle by far more than doubles round, so that the result may be turned.
SpaceCurve without_free_corners(const SpaceCurve& curve, absl::FunctionRef<bool(int, int, int)> is_held);

}  // namespace knotprob::internal::curves
