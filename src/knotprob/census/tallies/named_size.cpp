#include "knotprob/census/tallies/named_size.hpp"

#include <fmt/format.h>

#include "knotprob/names/knot_table.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal {

NamedSize::NamedSize(int crossings, const RunOptions& options)
    : classes(crossings, options), graph(std::make_unique<CaseGraph>(classes, options)), node_names(graph->nodes()) {
  for (std::atomic<KnotId>& name : node_names) name.store(unnamed, std::memory_order_relaxed);
  const int first = first_index(crossings);
  const int knots = first_index(crossings + 1) - first;
  ProgressMeter progress(options, fmt::format("placing the table's knots of {} crossings", crossings), knots);
  parallel_for_blocks(knots, options, progress, [&](std::size_t number, int /*thread*/) {
    const PrimeKnot knot(first + static_cast<int>(number));
    const CaseGraph::Outcome outcome = graph->place(table_code(knot.index()));
    const auto* place = std::get_if<CaseGraph::Place>(&outcome);
    if (place == nullptr) throw Error(table_name(knot.index()) + " has a simpler diagram than the table's");
    node_names[place->node].store(KnotIds::id_of(knot) ^ place->form, std::memory_order_relaxed);
  });
}

}  // namespace knotprob::internal
