#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/unique_ptr.h>
#include <nanobind/stl/vector.h>

#include "knotprob/results.hpp"

#include <variant>

// The module `knotprob._core`, which is internal: the package checks the arguments and holds the documentation.
// _core.pyi lists what is here.
namespace knotprob::python {

namespace nb = nanobind;
using Item = ShadowOrDiagram;

void bind_items(nb::module_& module);
void bind_edits(nb::module_& module);
void bind_names(nb::module_& module);
void bind_invariants(nb::module_& module);
void bind_sources(nb::module_& module);
void bind_frames(nb::module_& module);
void bind_inputs(nb::module_& module);
void bind_ensembles(nb::module_& module);
void bind_locating(nb::module_& module);
void bind_lists(nb::module_& module);
void bind_samples(nb::module_& module);
void bind_counts(nb::module_& module);
void bind_resolving(nb::module_& module);
void bind_changes(nb::module_& module);
void bind_pictures(nb::module_& module);

nb::object to_python(Count count);
/// Bytes that are not UTF-8 are replaced.
nb::object to_python(std::string_view text);
/// A tuple for each row.
nb::list to_python(const ResultTable& table);

/// The keywords `knot`, `top`, `merge`, `convention`, `links` and `components`.
struct Selection {
  std::variant<KnotSelection, LinkSelection> types;
  int components;
  ReportLength length;
};

/// The number of samples, the rows, the named factors of each undecided sample, and the shares of the unnamed ones by
/// their crossings. The selection is of the tally's kind of type.
nb::tuple tally_rows(const LinkTally& tally, const Selection& chosen);
nb::tuple tally_rows(const Tally& tally, const Selection& chosen);

/// Issues a `knotprob.KnotprobWarning`, which the user may have made an error.
void warn(std::string_view message);
/// Logs what a long run will cost.
void notice(std::string_view message);

}  // namespace knotprob::python
