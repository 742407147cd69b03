// Shadows and diagrams: making them, writing them, and their structure.

#include <algorithm>

#include "calls.hpp"
#include "knotprob/diagram/pieces.hpp"
#include "knotprob/records.hpp"
#include "knotprob/writer.hpp"

namespace knotprob::python {
namespace {

using diagram_of;
using shadow_of;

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

/// The map, which must pair its darts, may be disconnected.
Item item_from_pieces(std::vector<Dart> mates, const std::vector<std::int8_t>& values, int circles) {
  const Diagram joined = internal::joined_pieces(std::move(mates), to_signs(values), circles);
  const auto all = joined.shadow().mates();
  return Diagram(Shadow({all.begin(), all.end()}), {joined.signs().begin(), joined.signs().end()});
}

std::vector<int> signs_of(const Item& item) {
  std::vector<int> values(shadow_of(item).crossings());
  std::ranges::transform(diagram_of(item).signs(), values.begin(), [](Sign sign) { return static_cast<int>(sign); });
  return values;
}

/// The item, and the crossings that were added to join its pieces.
std::pair<Item, int> parse_item(const nb::bytes& text, ParseOptions options) {
  const std::string_view bytes(text.c_str(), text.size());
  std::vector<std::string> warnings;
  options.on_warning = [&](std::string_view message) { warnings.emplace_back(message); };
  auto [item, added] = interruptible([&] {
    const Record record = parse_record(bytes, options);
    std::pair<Item, int> parsed(record.item(), record.added_crossings());
    warnings.insert(warnings.end(), record.warnings().begin(), record.warnings().end());
    return parsed;
  });
  for (const std::string& message : warnings) warn(message);
  return {std::move(item), added};
}

/// Pairs of a label and an item.
nb::list read_items(const std::string& path, ParseOptions options) {
  Supervisor supervisor(1, "", nb::none());
  options.on_warning = supervisor.options().on_warning;
  nb::list pairs;
  for (auto& [label, item] : supervisor.run([&] { return read_file(path, options); })) {
    pairs.append(nb::make_tuple(to_python(label), std::move(item)));
  }
  return pairs;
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
  nb::class_<ParseOptions>(module, "ParseOptions")
      .def(nb::init<std::optional<Notation>, Convention, bool, std::optional<std::string>, bool>(), nb::arg().none(),
           nb::arg(), nb::arg(), nb::arg().none(), nb::arg());
  module.def("about_added_crossings", about_added_crossings);
  module.def("about_split_shadow", about_split_shadow);
  module.def("from_pieces", item_from_pieces);
  module.def("from_darts", item_from_darts, nb::arg(), nb::arg().none());
  module.def("parse", parse_item);
  module.def("read", read_items);
  module.def("write_output", [](const std::string& path, const nb::bytes& contents) {
    const std::string_view bytes(contents.c_str(), contents.size());
    // A pipe may wait for its reader.
    const WithoutGil released;
    write_file(path, bytes);
  });
}

}  // namespace knotprob::python
