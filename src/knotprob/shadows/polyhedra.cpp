#include "knotprob/shadows/polyhedra.hpp"

#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::shadows {
namespace {

/// The medial graph of a wheel: a band of triangles, in which each crossing is joined to the next two.
Shadow antiprism(int crossings) {
  std::vector<Dart> mates(4 * static_cast<std::size_t>(crossings));
  for (int c = 0; c < crossings; ++c) {
    // The darts of a crossing lead 2 ahead, 1 ahead, 1 back and 2 back. Odd crossings list them the other way round.
    const auto dart = [&](int ahead, int slot) {
      const int crossing = (c + ahead) % crossings;
      return dart_at(crossing, crossing % 2 == 0 ? slot : 3 - slot);
    };
    for (const int ahead : {1, 2}) {
      mates[dart(0, 2 - ahead)] = dart(ahead, 1 + ahead);
      mates[dart(ahead, 1 + ahead)] = dart(0, 2 - ahead);
    }
  }
  return Shadow(std::move(mates));
}

}  // namespace

Shadow closed_twist(int crossings) {
  std::vector<Dart> mates(4 * static_cast<std::size_t>(crossings));
  for (int c = 0; c < crossings; ++c) {
    for (const int slot : {2, 3}) {
      const Dart far = dart_at((c + 1) % crossings, 3 - slot);
      mates[dart_at(c, slot)] = far;
      mates[far] = dart_at(c, slot);
    }
  }
  return {Trusted{}, std::move(mates)};
}

void pinch_to_polyhedra(std::span<const Dart> mates, std::set<Shadow>& found) {
  const auto next_on_face = [&](Dart dart) { return next_cw(mates[dart]); };
  const auto bigon_beyond = [&](Dart dart) { return next_on_face(next_on_face(mates[dart])) == mates[dart] ? 1 : 0; };
  const auto darts = static_cast<Dart>(mates.size());
  int bigons = 0;
  for (Dart dart = 0; dart < darts; ++dart) bigons += bigon_beyond(dart);
  bigons /= 2;
  if (bigons > 2) return;
  for (Dart a = 0; a < darts; ++a) {
    if (bigon_beyond(a) + 1 < bigons) continue;
    // The two edges must not be neighbours, and must widen every bigon.
    for (Dart b = next_on_face(next_on_face(a)); b != a && next_on_face(b) != a; b = next_on_face(b)) {
      if (b < a || bigon_beyond(a) + bigon_beyond(b) != bigons) continue;
      std::vector<Dart> pinched(mates.begin(), mates.end());
      for (const Dart end : {a, mates[a], b, mates[b]}) {
        pinched[end] = static_cast<Dart>(pinched.size());
        pinched.push_back(end);
      }
      found.insert(canonical_form(Shadow(Trusted{}, std::move(pinched))));
    }
  }
}

// By Tutte's wheel theorem, any other 3-connected graph stays so when some edge is deleted or contracted. A pinch
// undoes either step, and keeps a graph 3-connected.
std::vector<Shadow> solid_polyhedra(int crossings, std::span<const Shadow> smaller,
                                    absl::FunctionRef<void()> heartbeat) {
  std::set<Shadow> found;
  if (crossings >= 6 && crossings % 2 == 0) found.insert(canonical_form(antiprism(crossings)));
  for (const Shadow& shadow : smaller) {
    heartbeat();
    pinch_to_polyhedra(shadow.mates(), found);
  }
  return {found.begin(), found.end()};
}

}  // namespace knotprob::internal::shadows
