#include "curves.hpp"

#include <cstring>

#include "calls.hpp"
#include "knotprob/curves/embedding.hpp"
#include "knotprob/records.hpp"

namespace knotprob::python {
namespace {

Item project_polygons(const Polygons& polygons, nb::handle progress) {
  std::vector<std::string> warnings;
  Item item = interruptible([&] { return polygons.diagram(warnings); }, progress);
  for (const std::string& message : warnings) warn(message);
  return item;
}

/// The columns of x, y and z, as in a file; or none, unless the header names just those three.
std::vector<int> axes_of_header(const std::string& header) {
  const auto axes = coordinate_axes(header);
  return axes ? std::vector<int>(axes->begin(), axes->end()) : std::vector<int>();
}

}  // namespace

Polygons::Polygons(const std::vector<nb::bytes>& coordinates) {
  for (const nb::bytes& bytes : coordinates) {
    Polygon& polygon = components.emplace_back(bytes.size() / sizeof(SpacePoint));
    if (!polygon.empty()) std::memcpy(polygon.data(), bytes.data(), polygon.size() * sizeof(SpacePoint));
  }
}

Diagram Polygons::diagram(std::vector<std::string>& warnings) const {
  return project(components, {.on_warning = [&](std::string_view message) { warnings.emplace_back(message); }});
}

void bind_curves(nb::module_& module) {
  module.def("require_curve_size", internal::curves::require_curve_size);
  module.def("axes_of_header", axes_of_header);
  nb::class_<Polygons>(module, "Polygons")
      .def(nb::init<const std::vector<nb::bytes>&>())
      .def("project", project_polygons, nb::arg().none());
}

}  // namespace knotprob::python
