// Invariants.

#include "knotprob/invariants.hpp"
#include "calls.hpp"

namespace knotprob::python {
namespace {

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

void bind_invariants(nb::module_& module) {
  module.def("homfly", polynomial_invariant<homfly>);
  module.def("kauffman", polynomial_invariant<kauffman>);
  module.def("jones", polynomial_invariant<jones>);
  module.def("alexander", polynomial_invariant<alexander>);
  module.def("determinant", number_invariant<determinant>);
  module.def("signature", number_invariant<signature>);
  module.def("writhe", number_invariant<writhe>);
  module.def("v2", number_invariant<v2>);
  module.def("arnold_defect",
             [](const Item& item) { return interruptible([&] { return arnold_defect(shadow_of(item)); }); });
}

}  // namespace knotprob::python
