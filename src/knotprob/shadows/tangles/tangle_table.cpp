#include "knotprob/shadows/tangles/tangle_table.hpp"
#include <algorithm>
#include "knotprob/shadows/prime_shadows.hpp"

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

namespace {

/// Negative if the image of a list comes before the list, and 0 if they are equal.
template <typename List, typename ImageAt>
std::int64_t compare_image(const List& list, int slots, ImageAt image_at) {
  for (int slot = 0; slot < slots; ++slot) {
    if (const std::int64_t order = std::int64_t{image_at(slot)} - list[slot]; order != 0) return order;
  }
  return 0;
}

}  // namespace

void Filler::fill(const Scaffold& scaffold, FillingRule rule, Visitor visit) {
  if (rule.symmetric && std::ranges::none_of(scaffold.symmetries, &SlotSymmetry::moves_every_edge)) return;
  scaffold_ = &scaffold;
  rule_ = rule;
  const int least = scaffold.bars_crossings() ? 2 : 1;
  const int filled = scaffold.slots - (rule.open_slot >= 0 ? 1 : 0);
  const int extra = rule.crossings - scaffold.twist - least * filled;
  if (extra < 0 || (filled > 0 && least > rule.largest)) return;
  sizes_.fill(static_cast<std::uint8_t>(least));
  if (rule.open_slot >= 0) sizes_[rule.open_slot] = 0;
  // Otherwise every stripe would set up each of the many small blocks, to take little or nothing from it.
  takes_whole_blocks_ = rule.symmetric || 3 * extra <= rule.crossings;
  share_crossings(0, extra, visit);
}

void Filler::share_crossings(int first_slot, int extra, Visitor visit) {
  if (extra == 0) return fill_sizes(visit);
  for (int slot = first_slot; slot < scaffold_->slots; ++slot) {
    if (slot == rule_.open_slot || sizes_[slot] == rule_.largest) continue;
    ++sizes_[slot];
    share_crossings(slot, extra - 1, visit);
    --sizes_[slot];
  }
}

void Filler::fill_sizes(Visitor visit) {
  if (takes_whole_blocks_) {
    if (blocks_.index-- > 0) return;
    blocks_.index += blocks_.count;
  }
  keep_sizes_.clear();
  for (const SlotSymmetry& symmetry : scaffold_->symmetries) {
    const auto order = compare_image(sizes_, scaffold_->slots, [&](int slot) { return sizes_[symmetry.source[slot]]; });
    if (order < 0) return;
    if (order == 0) keep_sizes_.push_back(&symmetry);
  }
  if (!rule_.symmetric) return choose_tangles(nullptr, visit);
  for (const SlotSymmetry* symmetry : keep_sizes_) {
    if (symmetry->moves_every_edge) choose_tangles(symmetry, visit);
  }
}

// The fixer's cycles each take one choice, which its return to the first slot must leave as it is.
void Filler::choose_tangles(const SlotSymmetry* fixer, Visitor visit) {
  struct Cycle {
    int slot;
    const TangleId* choices;
    std::uint32_t count;
  };
  PerSlot<Cycle> cycles;
  int open_cycles = 0;
  Filling filling;
  const auto place = [&](int first, TangleId tangle) {
    filling[first] = tangle;
    for (int slot = first; fixer != nullptr && fixer->source[slot] != first; slot = fixer->source[slot]) {
      filling[fixer->source[slot]] = tangles_[filling[slot]].turned[fixer->turn[slot].inverse().index()];
    }
  };
  std::int64_t candidates = 1;
  std::uint32_t seen = 0;
  for (int first = 0; first < scaffold_->slots; ++first) {
    if ((seen >> first & 1) != 0) continue;
    TangleTurn round;
    for (int slot = first; fixer != nullptr && (seen >> slot & 1) == 0; slot = fixer->source[slot]) {
      seen |= 1U << slot;
      round = round * fixer->turn[slot];
    }
    const std::span<const TangleId> choices = tangles_.choices(sizes_[first], round, scaffold_->is_sum());
    if (choices.empty()) return;
    if (choices.size() == 1) {
      place(first, choices.front());
    } else {
      cycles[open_cycles++] = {first, choices.data(), static_cast<std::uint32_t>(choices.size())};
      candidates *= std::ssize(choices);
    }
  }

  Stripe whole;
  Stripe& stripe = takes_whole_blocks_ ? whole : fillings_;
  for (; stripe.index < candidates; stripe.index += stripe.count) {
    std::int64_t digits = stripe.index;
    for (const Cycle& cycle : std::span(cycles).first(open_cycles)) {
      place(cycle.slot, cycle.choices[digits % cycle.count]);
      digits /= cycle.count;
    }
    if (!is_least(filling)) continue;
    // A filling with several such symmetries turns up under each.
    if (fixer != nullptr && *std::ranges::find_if(keep_filling_, &SlotSymmetry::moves_every_edge) != fixer) continue;
    visit(filling, keep_filling_);
  }
  stripe.index -= candidates;
}

bool Filler::is_least(const Filling& filling) {
  keep_filling_.clear();
  for (const SlotSymmetry* symmetry : keep_sizes_) {
    const auto order = compare_image(filling, scaffold_->slots, [&](int slot) {
      return tangles_[filling[symmetry->source[slot]]].turned[symmetry->turn[slot].index()];
    });
    if (order < 0) return false;
    if (order == 0) keep_filling_.push_back(symmetry);
  }
  return true;
}

}  // namespace knotprob::internal::shadows
