#include "knotprob/census/primes/named_size.hpp"
#include <fmt/format.h>
#include "knotprob/names/knot_table.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {

NamedSize::NamedSize(int crossings, const RunOptions& options)
    : classes(crossings, options),
      graph(std::make_unique<shadows::CaseGraph>(classes, options)),
      node_names(graph->nodes()) {
  const int first = names::first_index(crossings);
  const int knots = names::first_index(crossings + 1) - first;
  ProgressMeter progress(options, fmt::format("placing the table's knots of {} crossings", crossings), knots);
  parallel_for_blocks(knots, options, progress, [&](std::size_t number, int /*thread*/) {
    const PrimeKnot knot(first + static_cast<int>(number));
    const shadows::CaseGraph::Outcome outcome = graph->place(names::table_code(knot.index()));
    const auto* place = std::get_if<shadows::CaseGraph::Place>(&outcome);
    if (place == nullptr) throw Error(names::table_name(knot.index()) + " has a simpler diagram than the table's");
    node_names.set_name(*place, KnotIds::id_of(knot));
  });
}

}  // namespace knotprob::internal::census
