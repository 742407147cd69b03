#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "knotprob/diagram.hpp"

// Closed polygons in space, and their diagrams. See docs/curves.md.
namespace knotprob {

/// x, y and z, on right-handed axes.
using SpacePoint = std::array<double, 3>;

/// Its points in the curve's direction. An edge joins the last to the first, and a last point that repeats the first is
/// dropped.
using Polygon = std::vector<SpacePoint>;

/// The most points of a curve, in all its components.
constexpr std::size_t max_curve_points = 2'000'000;

struct ProjectOptions {
  /// First takes out corners that no edge passes through. That keeps the link, and leaves far fewer crossings.
  bool shorten = true;
  /// Told of ends that are far apart, of repeated points, and of edges that only rounding keeps apart.
  std::function<void(std::string_view)> on_warning{};
};

/// A diagram of the oriented link that these polygons form. It is exact: no view is too degenerate. Where the view
/// falls into separate pieces, each is laid over another with two more crossings, since a `Diagram` is connected.
///
/// Throws `Error`, which says where, for a curve that touches itself, a coordinate that is not finite, and fewer than
/// three points; and `LimitError` for a curve that is too large.
Diagram project(std::span<const Polygon> components, const ProjectOptions& options = {});

/// The same for a knot.
Diagram project(const Polygon& polygon, const ProjectOptions& options = {});

}  // namespace knotprob
