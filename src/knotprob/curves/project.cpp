#include "knotprob/curves/box_tree.hpp"
#include "knotprob/curves/corners.hpp"
#include "knotprob/curves/embedding.hpp"
#include "knotprob/curves/view.hpp"
#include "knotprob/polygon.hpp"

namespace knotprob {

Diagram project(std::span<const Polygon> components, const ProjectOptions& options) {
  using namespace internal;
  InterruptScope::report({"checking the curve", 0, 3});
  SpaceCurve curve = embedded_curve(components, options);
  InterruptScope::report({"shortening the curve", 1, 3});
  if (options.shorten) curve = without_free_corners(std::move(curve));
  InterruptScope::report({"projecting the curve", 2, 3});
  // A flat curve is seen from above. To take the axes in turn is a rotation.
  const int turns = (BoxScale(curve.points()).thinnest_axis() + 1) % 3;
  for (SpacePoint& point : curve.points()) point = {point[turns], point[(turns + 1) % 3], point[(turns + 2) % 3]};
  Diagram diagram = diagram_in_view(curve);
  InterruptScope::end_stage();
  return diagram;
}

Diagram project(const Polygon& polygon, const ProjectOptions& options) {
  return project(std::span(&polygon, 1), options);
}

}  // namespace knotprob
