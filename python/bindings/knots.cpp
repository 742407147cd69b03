// Names and invariants.

#include "calls.hpp"
#include "knotprob/diagram/forms.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/moves/working_diagram.hpp"
#include "knotprob/names/identify/identify_link.hpp"
#include "knotprob/names/link_names.hpp"

namespace knotprob::python {
namespace {

std::string identify_item(const Item& item, int effort, Convention convention, nb::handle progress) {
  const LinkIdentification link =
      interruptible([&] { return identify_link(diagram_of(item), effort); }, progress);
  for (const UnnamedSummand& summand : internal::names::all_unnamed(link)) warn(why_unnamed(summand));
  return name(link, convention);
}

/// Whether every choice of the components' directions is known to get the same name.
bool ignores_directions(const Diagram& diagram) {
  constexpr int most_components = 8;
  const internal::moves::WholeLink whole(diagram);
  const LinkIdentification link = identify_link(diagram);
  if (whole.colours == 1) return name(link) == name(identify_link(reverse(diagram)));
  if (!link.is_named() || whole.colours > most_components) return false;
  for (unsigned reversed = 1; reversed >> whole.colours == 0; ++reversed) {
    const auto is_reversed = [&](Dart dart) {
      return (reversed >> whole.factor.colours[internal::moves::passage_at(dart)] & 1) != 0;
    };
    if (identify_link(internal::with_reversed_components(diagram, is_reversed)) != link) return false;
  }
  return true;
}

/// For a key of a result. An ambiguous one is no `KeyError`, which `get` and `in` would take for a type that is absent.
template <auto Read>
std::string standard_name(const std::string& text, Convention convention, bool merge) {
  try {
    const auto type = Read(text, {convention});
    return name(merge ? merged_type(type, convention) : type, convention);
  } catch (const AmbiguityError&) {
    throw Error("by '" + text + "' SnapPy means a knot of its census; for the knot of the tables, leave out the K");
  } catch (const Error& error) {
    throw nb::key_error(error.what());
  }
}

template <auto Invariant>
nb::object number_invariant(const Item& item) {
  return to_python(interruptible([&] { return static_cast<Count>(Invariant(diagram_of(item))); }));
}

/// The terms as (coefficient, power, power of z).
template <auto Invariant>
nb::list polynomial_invariant(const Item& item) {
  const Polynomial polynomial = interruptible([&] { return Invariant(diagram_of(item)); });
  nb::list terms;
  for (const Term& term : polynomial.terms()) {
    terms.append(nb::make_tuple(to_python(term.coefficient), term.power, term.z_power));
  }
  return terms;
}

}  // namespace

void bind_knots(nb::module_& module) {
  module.attr("default_effort") = default_effort;
  module.def("standard_name", standard_name<internal::names::read_knot>);
  module.def("standard_link_name", standard_name<internal::names::read_link>);
  module.def("identify", identify_item, nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
  module.def("ignores_directions", [](const Item& item) {
    return interruptible([&] { return ignores_directions(diagram_of(item)); });
  });
  const auto simplify_item = [](const Item& item, int effort, nb::handle progress) {
    return Item(interruptible([&] { return simplify(diagram_of(item), effort); }, progress));
  };
  module.def("simplify", simplify_item, nb::arg(), nb::arg(), nb::arg().none());
  module.def("homfly", polynomial_invariant<homfly>);
  module.def("kauffman", polynomial_invariant<kauffman>);
  module.def("jones", polynomial_invariant<jones>);
  module.def("alexander", polynomial_invariant<alexander>);
  module.def("determinant", number_invariant<determinant>);
  module.def("signature", number_invariant<signature>);
  module.def("writhe", number_invariant<writhe>);
  module.def("v2", number_invariant<v2>);
  module.def("arnold_defect", [](const Item& item) {
    return interruptible([&] { return arnold_defect(shadow_of(item)); });
  });
}

}  // namespace knotprob::python
