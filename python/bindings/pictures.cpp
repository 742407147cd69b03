#include "calls.hpp"
#include "knotprob/draw/chains.hpp"

namespace knotprob::python {
namespace {

using Captioned = std::vector<std::pair<Item, std::string>>;

std::vector<Picture> pictures_of(const Captioned& captioned) {
  std::vector<Picture> pictures;
  pictures.reserve(captioned.size());
  for (const auto& [item, caption] : captioned) pictures.push_back({item, caption});
  return pictures;
}

std::string grid_svg(Supervisor& run, const Captioned& captioned, bool labels, bool arrows, int per_row) {
  return run.run([&] { return to_svg(pictures_of(captioned), {labels, arrows, per_row}, run.options()); });
}

std::string chain_svg(Supervisor& run, const Captioned& captioned, const std::vector<int>& marks, bool labels,
                      bool arrows, int per_row) {
  const std::array chain{internal::ChainPictures{pictures_of(captioned), marks}};
  return run.run([&] { return internal::chain_grid_svg(chain, {labels, arrows, per_row}, run.options()); });
}

nb::list point_list(const Polyline& line) {
  nb::list points;
  for (const Point point : line) points.append(nb::make_tuple(point.x, point.y));
  return points;
}

/// For each component: the whole line, its visible pieces, and its colour.
nb::list curves_of(const Item& item) {
  const Drawing drawn =
      interruptible([&] { return std::visit([](const auto& value) { return drawing(value); }, item); });
  nb::list curves;
  for (const DrawnComponent& component : drawn.components) {
    nb::list pieces;
    for (const Polyline& piece : component.pieces) pieces.append(point_list(piece));
    curves.append(nb::make_tuple(point_list(component.whole), pieces, component.colour));
  }
  return curves;
}

}  // namespace

void bind_pictures(nb::module_& module) {
  module.attr("max_grid_pictures") = max_grid_pictures();
  module.def("svg", grid_svg);
  module.def("chain_svg", chain_svg);
  module.def("curves", curves_of);
}

}  // namespace knotprob::python
