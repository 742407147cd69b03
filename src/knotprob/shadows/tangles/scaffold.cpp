#include "knotprob/shadows/tangles/scaffold.hpp"

#include <algorithm>

#include "knotprob/shadows/polyhedra.hpp"

namespace knotprob::internal::shadows {

Scaffold scaffold_on(const Shadow& shadow, Scaffold::Kind kind) {
  Scaffold scaffold{.kind = kind, .shape = ungathered(shadow.mates()), .slots = shadow.crossings(), .symmetries = {}};
  const std::vector<Isomorphism> all = automorphisms(shadow);
  for (const Isomorphism& map : std::span(all).subspan(1)) {
    SlotSymmetry& symmetry = scaffold.symmetries.emplace_back();
    symmetry.moves_every_edge = true;
    for (Dart dart = 0; dart < 4 * shadow.crossings(); ++dart) {
      const Dart image = map.image[dart];
      if (image == dart || image == shadow.mate(dart)) symmetry.moves_every_edge = false;
      if (slot_of(dart) != 0) continue;
      symmetry.source[crossing_of(image)] = static_cast<std::uint8_t>(crossing_of(dart));
      symmetry.turn[crossing_of(image)] = TangleTurn(slot_of(image), map.reflects);
    }
  }
  return scaffold;
}

Scaffold flype_circuit(int slots, int twist) {
  const int pieces = (twist + max_twist_size - 1) / max_twist_size;
  Scaffold scaffold{.kind = Scaffold::Kind::flype_circuit,
                    .shape = ungathered(closed_twist(slots + pieces).mates()),
                    .slots = slots,
                    .twist = twist,
                    .symmetries = {}};
  for (int piece = 0; piece < pieces; ++piece) {
    scaffold.shape.sizes[slots + piece] =
        static_cast<std::uint8_t>(std::min(max_twist_size, twist - piece * max_twist_size));
  }
  for (int gap = 1; gap < slots; ++gap) scaffold.arrangements = scaffold.arrangements * (twist + gap) / gap;

  for (int element = 1; element < 4 * slots; ++element) {
    const bool flips = (element & 1) != 0;
    const bool reverses = (element & 2) != 0;
    SlotSymmetry& symmetry = scaffold.symmetries.emplace_back();
    for (int slot = 0; slot < slots; ++slot) {
      const int place = (reverses ? slots - 1 - slot : slot) + element / 4;
      // Each crossing that is flyped past a tangle turns it over.
      const bool passes_odd_twist = place >= slots && twist % 2 == 1;
      symmetry.source[place % slots] = static_cast<std::uint8_t>(slot);
      symmetry.turn[place % slots] =
          (reverses ? left_for_right : TangleTurn()) * (flips != passes_odd_twist ? top_for_bottom : TangleTurn());
    }
  }
  return scaffold;
}

}  // namespace knotprob::internal::shadows
