// Naming and simplifying, and names as values.

#include "calls.hpp"
#include "knotprob/link.hpp"

namespace knotprob::python {
namespace {

using Link = LinkIdentification;

Link identify_item(const Item& item, int effort, nb::handle progress) {
  Link link = interruptible([&] { return identify_link(diagram_of(item), effort); }, progress);
  for (const UnnamedSummand& summand : link.unnamed()) warn(why_unnamed(summand));
  return link;
}

/// Whether every choice of the components' directions is known to get the same name.
bool ignores_directions(const Diagram& diagram) {
  constexpr std::size_t most_components = 8;
  const std::size_t strands = components(diagram).size();
  const Link link = identify_link(diagram);
  if (strands == 1) return name(link) == name(identify_link(reverse(diagram)));
  if (!link.is_named() || strands > most_components) return false;
  for (unsigned choice = 1; choice >> strands == 0; ++choice) {
    std::vector<int> places;
    for (int place = 0; choice >> place != 0; ++place) {
      if ((choice >> place & 1) != 0) places.push_back(place);
    }
    if (identify_link(reverse(diagram, places)) != link) return false;
  }
  return true;
}

/// For a key of a result. An ambiguous one is no `KeyError`, which `get` and `in` would take for a type that is absent.
template <auto Parse>
std::string standard_name(const std::string& text, Convention convention, bool merge) {
  try {
    const auto type = Parse(text, convention == Convention::knotinfo ? std::nullopt : std::optional(convention));
    return name(merge ? merged_type(type, convention) : type, convention);
  } catch (const AmbiguityError&) {
    throw Error("by '" + text + "' SnapPy means a knot of its census; for the knot of the tables, leave out the K");
  } catch (const Error& error) {
    throw nb::key_error(error.what());
  }
}

Link link_of_name(const std::string& text, std::optional<Convention> convention) {
  Link link;
  const LinkType type = parse_link(text, convention);
  for (const LinkPiece& piece : type.pieces()) link.pieces.push_back({{}, piece});
  return link;
}

std::vector<Link> summands_of(const Link& link) {
  std::vector<Link> summands;
  const auto add = [&](IdentifiedPiece summand) { summands.push_back({{std::move(summand)}}); };
  for (const IdentifiedPiece& piece : link.pieces) {
    for (const PrimeKnot knot : piece.named.knots.summands()) add({.named = {.knots = KnotType({knot})}});
    for (const PrimeLink factor : piece.named.links) add({.named = {.links = {factor}}});
    for (const UnnamedSummand& summand : piece.unnamed) add({.unnamed = {summand}});
  }
  return summands;
}

/// For each piece: the name of its named factors, and for each other one its diagram and `outside_table`.
using LinkState = std::vector<std::pair<std::string, std::vector<std::pair<Item, bool>>>>;

LinkState state_of(const Link& link) {
  LinkState state;
  for (const IdentifiedPiece& piece : link.pieces) {
    auto& [text, unnamed] = state.emplace_back();
    text = name(LinkType(std::vector{piece.named}));
    for (const UnnamedSummand& summand : piece.unnamed) unnamed.emplace_back(summand.diagram, summand.outside_table);
  }
  return state;
}

Link link_of_state(const LinkState& state) {
  Link link;
  for (const auto& [text, unnamed] : state) {
    IdentifiedPiece& piece = link.pieces.emplace_back(link_of_name(text, std::nullopt).pieces.front());
    for (const auto& [item, outside_table] : unnamed) piece.unnamed.push_back({diagram_of(item), outside_table});
  }
  return link;
}

}  // namespace

void bind_names(nb::module_& module) {
  nb::class_<Link>(module, "Link")
      .def_static("of_name", link_of_name, nb::arg(), nb::arg().none())
      .def_static("of_state", link_of_state)
      .def("state", state_of)
      .def("name", [](const Link& link, Convention convention) { return name(link, convention); })
      .def("summands", summands_of)
      .def("mirror", [](const Link& link) { return mirror(link); })
      .def("reverse", [](const Link& link) { return reverse(link); });
  module.attr("default_effort") = default_effort;
  module.def("standard_name", standard_name<parse_knot>);
  module.def("standard_link_name", standard_name<parse_link>);
  module.def("identify", identify_item, nb::arg(), nb::arg(), nb::arg().none());
  module.def("ignores_directions",
             [](const Item& item) { return interruptible([&] { return ignores_directions(diagram_of(item)); }); });
  const auto simplify_item = [](const Item& item, int effort, nb::handle progress) {
    return Item(interruptible([&] { return simplify(diagram_of(item), effort); }, progress));
  };
  module.def("simplify", simplify_item, nb::arg(), nb::arg(), nb::arg().none());
}

}  // namespace knotprob::python
