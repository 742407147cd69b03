#include "knotprob/tallies/unknot_tallies.hpp"

#include <bit>

namespace knotprob::internal {
namespace {

void add_knottedness(Combination<Knottedness>& tally, const KnotShadow& shadow, std::int64_t unknots,
                     std::int64_t diagrams) {
  // Each direction gives the same.
  add_term(tally, {false}, Count{2} * shadow.weight() * unknots);
  add_term(tally, {true}, Count{2} * shadow.weight() * (diagrams - unknots));
}

void add_fixed_unknots(Tallies<Knottedness>& tallies, const KnotShadow& shadow, const AlternatingDiagram& alternating,
                       Transform& transform) {
  std::vector<bool> unknot(shadow.assignments());
  transform.run(alternating.diagram, {.merge_twists = false}, [&](const Brackets& brackets) {
    for (std::uint32_t left = brackets.trivial; left != 0; left &= left - 1) {
      const Assignment signs = alternating.signs ^ (brackets.common | brackets.lane_switches[std::countr_zero(left)]);
      unknot[signs] = unknot[unknot.size() - 1 - signs] = true;
    }
  });
  shadow.for_each_fixed_assignment([&](int order, Assignment signs) {
    add_knottedness(tallies[{shadow.code.crossings(), order}], shadow, unknot[signs] ? 1 : 0, 1);
  });
}

}  // namespace

AlternatingDiagram::AlternatingDiagram(const KnotShadow& shadow) {
  // In a planar code the two visits to a crossing are an odd distance apart.
  for (int position = 0; position < shadow.code.length(); position += 2) {
    const Visit& visit = shadow.code[position];
    signs |= static_cast<Assignment>(visit.leftward()) << visit.tag;
  }
  diagram = to_diagram(with_sign_bits(shadow.code, signs));
}

void add_unknot_tallies(Tallies<Knottedness>& tallies, std::span<const TwistFamily> families) {
  Transform transform;
  for (const TwistFamily& family : families) {
    for_each_knot_shadow(family, [&](const KnotShadow& shadow) {
      const AlternatingDiagram alternating(shadow);
      std::int64_t unknots = 0;
      transform.run(alternating.diagram, {}, [&](const Brackets& brackets) {
        unknots += 2 * brackets.copies * std::popcount(brackets.trivial);
      });
      add_knottedness(tallies[{shadow.code.crossings(), 1}], shadow, unknots, shadow.assignments());
      if (shadow.rotations > 1) add_fixed_unknots(tallies, shadow, alternating, transform);
    });
  }
}

}  // namespace knotprob::internal
