#include "knotprob/curves/embedding.hpp"
#include "knotprob/curves/shorten.hpp"
#include "knotprob/curves/space_curve.hpp"
#include "knotprob/curves/view.hpp"
#include "knotprob/curves/view_choice.hpp"
#include "knotprob/polygon.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::curves {
namespace {

Diagram project_points(std::span<const PointSpan> components, PointIds ids, Joint joint,
                       const ProjectOptions& options) {
  InterruptScope::report({"checking the curve", 0, 3});
  SpaceCurve curve = embedded_curve(components, ids, joint, options);
  InterruptScope::report({"shortening the curve", 1, 3});
  if (options.shorten) curve = without_free_corners(curve);
  InterruptScope::report({"projecting the curve", 2, 3});
  turn_for_view(curve);
  Diagram diagram = diagram_in_view(curve);
  InterruptScope::end_stage();
  return diagram;
}

}  // namespace

}  // namespace knotprob::internal::curves

namespace knotprob {

using internal::curves::Joint;
using internal::curves::PointSpan;

Diagram project(std::span<const Polygon> components, const ProjectOptions& options) {
  const auto from_one = [](int /*component*/, std::size_t index) { return static_cast<std::int64_t>(index) + 1; };
  return internal::curves::project_points(std::vector<PointSpan>(components.begin(), components.end()), from_one,
                                          Joint::assumed, options);
}

Diagram project(std::span<const Curve> components, const ProjectOptions& options) {
  std::vector<PointSpan> polygons;
  for (const Curve& curve : components) {
    if (!curve.is_closed()) throw Error("an open chain has no diagram until it is closed; see closed_diagram");
    polygons.emplace_back(curve.points());
  }
  const auto id = [&](int component, std::size_t index) { return components[component].id(index); };
  return internal::curves::project_points(polygons, id, Joint::closed, options);
}

Diagram project(const Polygon& polygon, const ProjectOptions& options) {
  return project(std::span(&polygon, 1), options);
}

}  // namespace knotprob
