#include "knotprob/moves/factor.hpp"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <functional>

#include "knotprob/diagram/pieces.hpp"
#include "knotprob/moves/working_diagram.hpp"

namespace knotprob::internal::moves {

WholeLink::WholeLink(Diagram diagram) : factor{std::move(diagram)} {
  const std::vector<std::vector<Dart>> strands = components(factor.diagram);
  colours = static_cast<int>(strands.size());
  if (colours == 1) return;
  factor.colours.resize(2 * factor.diagram.signs().size());
  for (int colour = 0; colour < colours; ++colour) {
    for (const Dart dart : strands[colour]) factor.colours[passage_at(dart)] = colour;
  }
}

Factor coloured_knot(Diagram knot, int colour) {
  std::vector<int> colours(2 * knot.signs().size(), colour);
  return {std::move(knot), std::move(colours)};
}

int count_colours(const Factor& factor) {
  return static_cast<int>(absl::flat_hash_set<int>(factor.colours.begin(), factor.colours.end()).size());
}

bool is_of_one_colour(const Factor& factor) {
  return std::ranges::adjacent_find(factor.colours, std::not_equal_to()) == factor.colours.end();
}

// Factors and colours form a forest, with an edge for each component of a factor, and a tree for each piece.
int count_split_pieces(std::span<const Factor> factors, int colours) {
  int pieces = colours;
  for (const Factor& factor : factors) {
    if (!factor.colours.empty()) pieces -= count_colours(factor) - 1;
  }
  return pieces;
}

Diagram sum_of_factors(std::span<const Factor> factors, int colours) {
  constexpr Dart none = -1;
  std::vector<Dart> mates;
  std::vector<Sign> signs;
  std::vector<Dart> tails(colours, none);
  for (const Factor& factor : factors) {
    if (factor.diagram.crossings() == 0) continue;
    const auto shift = static_cast<Dart>(mates.size());
    append_map(factor.diagram, mates, signs);
    for (const std::vector<Dart>& component : components(factor.diagram)) {
      const Dart tail = component[0] + shift;
      Dart& known = tails[factor.colours.empty() ? 0 : factor.colours[passage_at(component[0])]];
      if (known == none) {
        known = tail;
        continue;
      }
      const Dart head = mates[tail];
      join_darts(mates, tail, mates[known]);
      join_darts(mates, known, head);
    }
  }
  return joined_pieces(std::move(mates), std::move(signs), static_cast<int>(std::ranges::count(tails, none)));
}

}  // namespace knotprob::internal::moves
