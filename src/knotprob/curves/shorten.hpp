#pragma once

#include <absl/functional/function_ref.h>

#include <optional>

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

using TriangleTest = absl::FunctionRef<bool(const SpacePoint&, const SpacePoint&, const SpacePoint&)>;

/// The same for an open chain, which `path` leads from its last point back to its first. The ends stay, and the result
/// is without the path. With `is_held`, a corner stays if that is true of its triangle, and also unless the edges miss
/// the triangle by far more than doubles round, so that the result may be turned.
Polygon shortened_between_ends(const Polygon& chain, const Polygon& path, std::optional<TriangleTest> is_held = {});

}  // namespace knotprob::internal::curves
