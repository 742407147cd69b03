// Shadows and diagrams: making them, writing them, and their structure.

#include <algorithm>

#include "calls.hpp"
#include "knotprob/writer.hpp"

namespace knotprob::python {
namespace {

/// Calls a function that takes a shadow or a diagram alike, without the GIL.
template <class Function>
auto on_either(const Item& item, Function function) {
  const WithoutGil released;
  return std::visit(function, item);
}

std::vector<Sign> to_signs(const std::vector<std::int8_t>& values) {
  std::vector<Sign> signs(values.size());
  std::ranges::transform(values, signs.begin(), [](std::int8_t value) { return static_cast<Sign>(value); });
  return signs;
}

Item item_from_darts(std::vector<Dart> mates, const std::optional<std::vector<std::int8_t>>& values) {
  Shadow shadow(std::move(mates));
  if (!values) return shadow;
  return Diagram(std::move(shadow), to_signs(*values));
}

std::vector<int> signs_of(const Item& item) {
  std::vector<int> values(shadow_of(item).crossings());
  std::ranges::transform(diagram_of(item).signs(), values.begin(), [](Sign sign) { return static_cast<int>(sign); });
  return values;
}

void bind_item_class(nb::module_& module) {
  nb::class_<Item>(module, "Item")
      .def("has_signs", [](const Item& item) { return std::holds_alternative<Diagram>(item); })
      .def("crossings", [](const Item& item) { return shadow_of(item).crossings(); })
      .def("mates",
           [](const Item& item) { return std::vector(shadow_of(item).mates().begin(), shadow_of(item).mates().end()); })
      .def("signs", signs_of)
      .def("shadow", [](const Item& item) { return Item(shadow_of(item)); })
      .def("diagram", [](const Item& item) { return Item(diagram_of(item)); })
      .def("mirror", [](const Item& item) { return Item(mirror(diagram_of(item))); })
      .def("switch_crossing",
           [](const Item& item, int crossing) { return Item(switch_crossing(diagram_of(item), crossing)); })
      .def("reverse", [](const Item& item) { return Item(reverse(diagram_of(item))); })
      .def("faces", [](const Item& item) { return faces(shadow_of(item)); })
      .def("components",
           [](const Item& item) { return on_either(item, [](const auto& value) { return components(value); }); })
      .def("automorphisms",
           [](const Item& item) {
             return on_either(item, [](const auto& value) { return automorphisms(value).size(); });
           })
      .def("prime_factors",
           [](const Item& item) {
             return on_either(item, [](const auto& value) {
               const auto factors = prime_factors(value);
               return std::vector<Item>(factors.begin(), factors.end());
             });
           })
      .def("text", [](const Item& item, Notation notation) {
        const std::string text = on_either(item, [&](const auto& value) { return to_text(value, notation); });
        return nb::bytes(text.data(), text.size());
      });
}

}  // namespace

void bind_items(nb::module_& module) {
  bind_item_class(module);
  module.def("from_pieces", [](std::vector<Dart> mates, const std::vector<std::int8_t>& signs, int circles) {
    return Item(diagram_of_pieces(std::move(mates), to_signs(signs), circles));
  });
  module.def("from_darts", item_from_darts, nb::arg(), nb::arg().none());
  module.def("write_file", [](const std::string& path, const nb::bytes& contents) {
    const std::string_view bytes(contents.c_str(), contents.size());
    // A pipe may wait for its reader.
    const WithoutGil released;
    write_file(path, bytes);
  });
}

}  // namespace knotprob::python
