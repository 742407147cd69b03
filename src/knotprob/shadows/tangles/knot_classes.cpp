#include "knotprob/shadows/tangles/knot_classes.hpp"

#include <algorithm>

#include "knotprob/shadows/prime_shadows.hpp"
#include "knotprob/support/checked.hpp"

namespace knotprob::internal::shadows {

void KnotClasses::reach(int crossings, absl::FunctionRef<void()> on_step) {
  check_crossing_limit(crossings, max_twist_shadow_crossings, "flype classes are made");
  for (; reached_ < crossings; ++reached_) add_scaffolds(reached_ + 1, on_step);
  for (TangleSet* set : {&classes_, &shadows_}) {
    while (set->tangles.largest() < crossings / 2) {
      on_step();
      // The slot that stays open counts as up to two crossings.
      std::vector<const Scaffold*> nodes;
      std::ranges::copy_if(set->scaffolds, std::back_inserter(nodes), [&](const Scaffold* scaffold) {
        return scaffold->kind != Scaffold::Kind::pair && scaffold->least_crossings() <= set->tangles.largest() + 3;
      });
      set->tangles.grow(nodes);
    }
  }
}

void KnotClasses::add_scaffolds(int crossings, absl::FunctionRef<void()> on_step) {
  using Kind = Scaffold::Kind;
  const auto add = [&](Scaffold scaffold) {
    const Scaffold& kept = scaffolds_.emplace_back(std::move(scaffold));
    if (kept.kind != Kind::row) classes_.scaffolds.push_back(&kept);
    if (kept.kind != Kind::flype_circuit) shadows_.scaffolds.push_back(&kept);
  };
  largest_polyhedra_ = solid_polyhedra(crossings, largest_polyhedra_, on_step);
  for (const Shadow& polyhedron : largest_polyhedra_) add(scaffold_on(polyhedron, Kind::polyhedron));
  if (crossings >= 3) add(scaffold_on(closed_twist(crossings), Kind::row));
  if (crossings == 4) add(scaffold_on(closed_twist(2), Kind::pair));
  for (int slots = 0; 2 * slots <= crossings; ++slots) {
    if (crossings - slots >= 3) add(flype_circuit(slots, crossings - 2 * slots));
  }
}

void KnotClasses::for_each_knot(const TangleSet& set, int crossings, bool symmetric, Stripe stripe,
                                CentreVisitor visit) {
  Filler filler(set.tangles, stripe);
  for (const Scaffold* scaffold : set.scaffolds) {
    if (scaffold->least_crossings() > crossings) break;
    // If a circle halves the crossings, the centre is the pair on its two sides.
    const bool is_pair = scaffold->kind == Scaffold::Kind::pair;
    const FillingRule rule{
        .crossings = crossings, .largest = (crossings - (is_pair ? 0 : 1)) / 2, .symmetric = symmetric};
    filler.fill(*scaffold, rule, [&](const Filling& filling, std::span<const SlotSymmetry* const> symmetries) {
      const auto sum_in = [&](int slot) { return set.tangles[filling[slot]].sum; };
      if (is_pair && sum_in(0) != Tangle::Sum::none && sum_in(0) == sum_in(1)) return;
      if (set.tangles.is_knot(*scaffold, filling)) visit(*scaffold, filling, static_cast<int>(symmetries.size()) + 1);
    });
  }
}

void KnotClasses::for_each_class(int crossings, Stripe stripe, ClassVisitor visit) const {
  const TangleTable& tangles = classes_.tangles;
  for_each_knot(classes_, crossings, false, stripe, [&](const Scaffold& centre, const Filling& filling, int kept) {
    // A closed twist has no slot for its 4m automorphisms to act on.
    const std::int64_t weight = centre.slots == 0 ? 1 : tangles.weight(centre, filling) * 4 * crossings / kept;
    visit(tangles.assemble(centre, filling), weight);
  });
}

void KnotClasses::for_each_rotating_shadow(int crossings, Stripe stripe,
                                           absl::FunctionRef<void(const KnotShadow&)> visit) const {
  for_each_knot(shadows_, crossings, true, stripe, [&](const Scaffold& centre, const Filling& filling, int /*kept*/) {
    KnotShadow shadow = KnotShadow::from_mates(written_out(shadows_.tangles.assemble(centre, filling)).mates());
    if (shadow.rotations == 1) return;
    number_crossings(shadow.code);
    visit(shadow);
  });
}

}  // namespace knotprob::internal::shadows
