#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <span>

#include "knotprob/curves/space_curve.hpp"

namespace knotprob::internal::curves {

using PointSpan = std::span<const SpacePoint>;

/// What messages call the point at an index of a component.
using PointIds = absl::FunctionRef<std::int64_t(int component, std::size_t index)>;

/// What lies between the last point of a component and its first.
enum class Joint : std::uint8_t {
  assumed,  ///< an edge, which gets a warning if it is long
  closed,
  open,  ///< nothing, so that the closing edge of the `SpaceCurve` is not checked
};

/// Whether the last point is the first again, but for rounding.
bool repeats_its_start(PointSpan points);

/// The polygons without repeated points, once it is proved that they are finite and nowhere touch. Throws and warns as
/// `project` does.
SpaceCurve embedded_curve(std::span<const PointSpan> polygons, PointIds ids, Joint joint,
                          const ProjectOptions& options);

}  // namespace knotprob::internal::curves
