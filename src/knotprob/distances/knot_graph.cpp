#include "knotprob/distances/knot_graph.hpp"

#include <numeric>

#include "knotprob/diagram/keys.hpp"
#include "knotprob/distances/small_types.hpp"
#include "knotprob/names/knot_table.hpp"

namespace knotprob::internal::distances {

KnotGraph::KnotGraph(EdgeList list)
    : list_(std::move(list)),
      equal_forms_(census::KnotIds::first_prime + names::first_index(through() + 1)),
      first_links_(equal_forms_.size() + 1),
      links_(2 * list_.edges.size()) {
  number_sums(ids_, through());
  for (census::Orbit orbit = 0; orbit < equal_forms_.size(); ++orbit) equal_forms_[orbit] = ids_.equal_forms(orbit);
  for (const GraphEdge& edge : list_.edges) {
    ++first_links_[census::orbit_of(edge.before)];
    ++first_links_[census::orbit_of(edge.after)];
  }
  std::partial_sum(first_links_.begin(), first_links_.end(), first_links_.begin());
  for (std::uint32_t place = 0; place < list_.edges.size(); ++place) {
    const GraphEdge& edge = list_.edges[place];
    links_[--first_links_[census::orbit_of(edge.before)]] = {edge.after ^ census::form_of(edge.before), 2 * place};
    links_[--first_links_[census::orbit_of(edge.after)]] = {edge.before ^ census::form_of(edge.after), 2 * place + 1};
  }
}

int KnotGraph::crossings(Link link) const {
  const GraphEdge& edge = list_.edges[link.edge / 2];
  return list_.shadows[edge.shadow].crossings + ids_.type_of(edge.rest).crossings();
}

ChainStep KnotGraph::step(census::KnotId from, Link link) const {
  const GraphEdge& edge = list_.edges[link.edge / 2];
  const bool is_undone = link.edge % 2 == 1;
  const Form form = census::form_of(from) ^ census::form_of(is_undone ? edge.after : edge.before);
  const EdgeShadow& stored = list_.shadows[edge.shadow];
  // The shadow may have come from a file, so it is validated.
  const Shadow shadow({stored.mates.begin(), stored.mates.begin() + 4 * stored.crossings});
  const std::optional<GaussCode> positive = positive_gauss_code(shadow.mates());
  if (!positive) throw Error("the graph of crossing changes holds a link");
  const GaussCode code =
      diagram::in_form(with_sign_bits(*positive, edge.signs ^ (is_undone ? 1U << edge.crossing : 0)), form);

  ChainStep step{connect_sum(to_diagram(code), 0, table_diagram(ids_.type_of(edge.rest ^ form)), 0),
                 0,
                 {ids_.type_of(from), {}},
                 {ids_.type_of(link.to ^ census::form_of(from)), {}}};
  for_each_crossing(code, {0, false}, [&](int crossing, const Visit& visit) {
    if (visit.tag == edge.crossing) step.crossing = crossing;
  });
  return step;
}

}  // namespace knotprob::internal::distances
