#include "knotprob/diagram/pd_code.hpp"

#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::inline diagram {

int EdgeNumbers::number_component(std::span<const Dart> mates, Dart entry, int next) {
  Dart* const heads = head.data();
  int* const edge_at = edge.data();
  Dart dart = entry;
  do {
    heads[next] = dart;
    edge_at[dart] = edge_at[mates[dart]] = next++;
    dart = mates[across(dart)];
  } while (dart != entry);
  return next;
}

EdgeNumbers::EdgeNumbers(std::span<const Dart> mates) : head(mates.size() / 2, default_init), edge(mates.size(), -1) {
  if (mates.empty()) return;
  // In the plane every component has even length, and returns to a crossing after an odd number of edges.
  int numbered = number_component(mates, 0, 0);
  for (int known = 0; numbered < edges(); ++known) {
    const Dart side = next_ccw(head[known]);
    if (edge[side] < 0) numbered = number_component(mates, known % 2 == 1 ? side : mates[across(side)], numbered);
  }
}

EdgeNumbers::EdgeNumbers(const Diagram& diagram)
    : head(2 * static_cast<std::size_t>(diagram.crossings()), default_init), edge(2 * head.size(), -1) {
  int numbered = 0;
  for (const bool over : {false, true}) {
    for (int crossing = 0; crossing < diagram.crossings() && numbered < edges(); ++crossing) {
      const Dart entry = dart_at(crossing, over ? over_slot(diagram.sign(crossing)) : 0);
      if (edge[entry] < 0) numbered = number_component(diagram.shadow().mates(), entry, numbered);
    }
  }
}

std::string pd_text(const Diagram& diagram) {
  const EdgeNumbers numbers(diagram);
  std::string text = "[";
  for (Dart dart = 0; dart < 4 * diagram.crossings(); ++dart) {
    if (dart > 0) text += ',';
    if (slot_of(dart) == 0) text += '[';
    text += std::to_string(numbers.edge[dart] + 1);
    if (slot_of(dart) == 3) text += ']';
  }
  return text + ']';
}

}  // namespace knotprob::internal::inline diagram
