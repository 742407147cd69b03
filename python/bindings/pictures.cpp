#include "calls.hpp"
#include "knotprob/draw/chains.hpp"
#include "knotprob/draw/formats.hpp"

namespace knotprob::python {
namespace {

using Captioned = std::vector<std::pair<Item, std::string>>;

std::vector<Picture> pictures_of(const Captioned& captioned) {
  std::vector<Picture> pictures;
  pictures.reserve(captioned.size());
  for (const auto& [item, caption] : captioned) pictures.push_back({item, caption});
  return pictures;
}

using SvgAndTikz = std::pair<std::string, std::string>;

SvgAndTikz texts_of(const internal::draw::Page& page) {
  return {internal::draw::svg_of(page), internal::draw::tikz_of(page)};
}

SvgAndTikz draw_grid(Supervisor& run, const Captioned& captioned, const DrawOptions& options) {
  return run.run([&] { return texts_of(internal::draw::page_of(pictures_of(captioned), options, run.options())); });
}

SvgAndTikz draw_chain(Supervisor& run, const Captioned& captioned, const std::vector<int>& marks,
                      const DrawOptions& options) {
  const std::array chain{internal::draw::ChainPictures{pictures_of(captioned), marks}};
  return run.run([&] { return texts_of(internal::draw::chains_page(chain, options, run.options())); });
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
  nb::class_<DrawOptions>(module, "DrawOptions").def(nb::init<bool, bool, int, bool>());
  nb::class_<internal::draw::Caption>(module, "Caption")
      .def(nb::init<std::string, bool>())
      .def("html", &internal::draw::Caption::html)
      .def("tex", &internal::draw::Caption::tex)
      .def("mathtext", &internal::draw::Caption::mathtext);
  module.def("draw_grid", draw_grid);
  module.def("draw_chain", draw_chain);
  module.def("means_tikz", [](const std::string& path) {
    return internal::draw::picture_format_of(path) == internal::draw::PictureFormat::tikz;
  });
  module.def("curves", curves_of);
}

}  // namespace knotprob::python
