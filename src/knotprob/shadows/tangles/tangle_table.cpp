#include "knotprob/shadows/tangles/tangle_table.hpp"

#include <algorithm>

#include "knotprob/shadows/tangles/filler.hpp"

namespace knotprob::internal::shadows {
namespace {

/// The same picture from behind. Each twist keeps its axis.
constexpr Dart reflected_dart(Dart dart) { return dart ^ 1; }

void reflect_tangle(Tangle& tangle) {
  const TwistShadow before = tangle.inside;
  for (Dart dart = 0; dart < 4 * before.twists; ++dart) {
    tangle.inside.mates[reflected_dart(dart)] = static_cast<std::uint8_t>(reflected_dart(before.mates[dart]));
  }
  for (std::uint8_t& end : tangle.ends) end = static_cast<std::uint8_t>(reflected_dart(end));
}

}  // namespace

TangleTable::TangleTable() {
  for (const TangleId size : {0, 1}) {
    Tangle& tangle = tangles_.emplace_back();
    tangle.turned.fill(size);
    tangle.inside.twists = tangle.inside.sizes[0] = static_cast<std::uint8_t>(size);
    list_choices(size);
  }
}

void TangleTable::grow(std::span<const Scaffold* const> scaffolds) {
  const auto first = static_cast<TangleId>(tangles_.size());
  Filler filler(*this, {});
  for (const Scaffold* scaffold : scaffolds) {
    for (int open_slot = 0; open_slot < scaffold->slots; ++open_slot) {
      filler.fill(*scaffold, {.crossings = largest() + 1, .largest = largest(), .open_slot = open_slot},
                  [&](const Filling& filling, std::span<const SlotSymmetry* const> symmetries) {
                    add_turns(*scaffold, filling, open_slot, symmetries);
                  });
    }
  }
  list_choices(first);
}

// A tangle is the filled scaffold together with a *view*, which takes its ends to the darts of the open slot. Two
// views give the same tangle exactly when a symmetry of the filling relates them.
void TangleTable::add_turns(const Scaffold& scaffold, const Filling& filling, int open_slot,
                            std::span<const SlotSymmetry* const> symmetries) {
  const Strand one = follow(scaffold, filling, dart_at(open_slot, 0), false);
  const Strand other = follow(scaffold, filling, dart_at(open_slot, slot_of(one.end) == 1 ? 2 : 1), false);
  if (one.edges + other.edges != 2 * scaffold.shape.twists) return;

  Tangle unturned{.weight = weight(scaffold, filling), .inside = assemble(scaffold, filling)};
  const int open = --unturned.inside.twists;
  std::array<TangleId, TangleTurn::count> of_view{};
  std::vector<TangleTurn> views;
  for (int index = 0; index < TangleTurn::count; ++index) {
    if (of_view[index] != outside) continue;
    const TangleTurn view = TangleTurn::at(index);
    of_view[index] = static_cast<TangleId>(tangles_.size() + views.size());
    for (const SlotSymmetry* symmetry : symmetries)
      of_view[(symmetry->turn[open_slot] * view).index()] = of_view[index];
    views.push_back(view);
  }
  for (const TangleTurn view : views) {
    Tangle& tangle = tangles_.emplace_back(unturned);
    for (int turn = 0; turn < TangleTurn::count; ++turn)
      tangle.turned[turn] = of_view[(view * TangleTurn::at(turn).inverse()).index()];
    for (int end = 0; end < 4; ++end) tangle.ends[end] = unturned.inside.mates[dart_at(open, view(end))];
    // What runs counterclockwise round the open slot runs clockwise round the rest.
    if (!view.reflects()) reflect_tangle(tangle);
    tangle.strands = static_cast<std::uint8_t>(view.inverse()(view(0) ^ slot_of(one.end)));
    if (scaffold.is_sum()) tangle.sum = view.keeps_axes() ? Tangle::Sum::horizontal : Tangle::Sum::vertical;
  }
}

void TangleTable::list_choices(TangleId first) {
  auto& [anywhere, in_sum] = choices_.emplace_back();
  for (TangleId id = first; id < tangles_.size(); ++id) {
    for (int turn = 0; turn < TangleTurn::count; ++turn) {
      if (tangles_[id].turned[turn] != id) continue;
      anywhere[turn].push_back(id);
      if (tangles_[id].sum != Tangle::Sum::horizontal) in_sum[turn].push_back(id);
    }
  }
}

TangleTable::Strand TangleTable::follow(const Scaffold& scaffold, const Filling& filling, Dart start,
                                        bool whole) const {
  const TwistShadow& shape = scaffold.shape;
  PerSlot<std::uint8_t> strands;
  for (int slot = 0; slot < scaffold.slots; ++slot) strands[slot] = tangles_[filling[slot]].strands;
  for (int twist = scaffold.slots; twist < shape.twists; ++twist) strands[twist] = shape.sizes[twist] % 2 == 1 ? 2 : 3;
  Dart dart = start;
  for (int edges = 1;; ++edges) {
    const Dart far = shape.mates[dart];
    dart = far ^ strands[crossing_of(far)];
    if (whole ? dart == start : crossing_of(far) == crossing_of(start)) return {far, edges};
  }
}

bool TangleTable::is_knot(const Scaffold& scaffold, const Filling& filling) const {
  return follow(scaffold, filling, 0, true).edges == 2 * scaffold.shape.twists;
}

std::int64_t TangleTable::weight(const Scaffold& scaffold, const Filling& filling) const {
  std::int64_t product = scaffold.arrangements;
  for (int slot = 0; slot < scaffold.slots; ++slot) product *= tangles_[filling[slot]].weight;
  return product;
}

TwistShadow TangleTable::assemble(const Scaffold& scaffold, const Filling& filling) const {
  const TwistShadow& shape = scaffold.shape;
  TwistShadow whole;
  std::array<std::uint8_t, TwistShadow().mates.size()> placed;
  const auto add_vertex = [&](int vertex, std::uint8_t size) {
    for (int end = 0; end < 4; ++end)
      placed[dart_at(vertex, end)] = static_cast<std::uint8_t>(dart_at(whole.twists, end));
    whole.sizes[whole.twists++] = size;
  };
  int open_slot = -1;
  for (int slot = 0; slot < scaffold.slots; ++slot) {
    const Tangle& tangle = tangles_[filling[slot]];
    if (filling[slot] == outside) open_slot = slot;
    const Dart first = 4 * whole.twists;
    for (int twist = 0; twist < tangle.inside.twists; ++twist) {
      for (Dart dart = 4 * twist; dart < 4 * twist + 4; ++dart) {
        whole.mates[first + dart] = static_cast<std::uint8_t>(first + tangle.inside.mates[dart]);
      }
      whole.sizes[whole.twists++] = tangle.inside.sizes[twist];
    }
    for (int end = 0; end < 4; ++end) placed[dart_at(slot, end)] = static_cast<std::uint8_t>(first + tangle.ends[end]);
  }
  for (int twist = scaffold.slots; twist < shape.twists; ++twist) add_vertex(twist, shape.sizes[twist]);
  if (open_slot >= 0) add_vertex(open_slot, 0);
  for (Dart dart = 0; dart < 4 * shape.twists; ++dart) whole.mates[placed[dart]] = placed[shape.mates[dart]];
  return whole;
}

}  // namespace knotprob::internal::shadows
