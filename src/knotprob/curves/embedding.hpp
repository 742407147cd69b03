#pragma once

#include <span>

#include "knotprob/curves/space_curve.hpp"

namespace knotprob::internal::curves {

using PointSpan = std::span<const SpacePoint>;

/// The polygons without repeated points, once it is proved that they are finite and nowhere touch. Throws and warns as
/// `project` does.
SpaceCurve embedded_curve(std::span<const PointSpan> polygons, const ProjectOptions& options);

}  // namespace knotprob::internal::curves
