#include "knotprob/shadows/prime_shadows.hpp"
#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <set>
#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/interrupt.hpp"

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
std::vector<Shadow> solid_polyhedra(int crossings, std::span<const Shadow> smaller, absl::FunctionRef<void()> on_step) {
  std::set<Shadow> found;
  if (crossings >= 6 && crossings % 2 == 0) found.insert(canonical_form(antiprism(crossings)));
  for (const Shadow& shadow : smaller) {
    on_step();
    pinch_to_polyhedra(shadow.mates(), found);
  }
  return {found.begin(), found.end()};
}

namespace {

/// Hands out the extra crossings among those of the parent. Every bigon of the parent must gain an edge, or it would
/// be part of a twist region.
class Twister {
 public:
  Twister(const TwistFamily& family, PrimeVisitor visit)
      : family_(family), visit_(visit), parent_crossings_(family.parent.crossings()), crossings_(parent_crossings_) {
    std::ranges::copy(family.parent.mates(), mates_.begin());
  }

  void run() {
    Bigons all = 0;
    for (Dart dart = 0; dart < 4 * parent_crossings_; ++dart) {
      // The corner of a dart lies between it and the next one counterclockwise.
      const Dart far = mates_[next_ccw(dart)];
      if (dart > far || mates_[dart] != next_ccw(far)) continue;
      const Bigons bigon = all + 1;
      all |= bigon;
      for (const Dart corner : {dart, far}) widened_[crossing_of(corner)][1 - corner % 2] |= bigon;
      last_chance_[crossing_of(far)] |= bigon;
    }
    distribute(0, family_.extra, all, std::bit_width(all));
  }

 private:
  using Bigons = std::uint32_t;

  void join(Dart a, Dart b) { join_darts(mates_, a, b); }

  //   axis \   / axis+3           axis \   .---.   / axis+3
  //         \ /                         \ /     \ /
  //          c             -->           c     added
  //         / \                         / \     / \.
  // axis+1 /   \ axis+2         axis+1 /   '---'   \ axis+2
  void twist(int c, int axis) {
    const int added = crossings_++;
    join(dart_at(added, axis + 2), mates_[dart_at(c, axis + 2)]);
    join(dart_at(added, axis + 3), mates_[dart_at(c, axis + 3)]);
    join(dart_at(added, axis), dart_at(c, axis + 3));
    join(dart_at(added, axis + 1), dart_at(c, axis + 2));
  }

  void untwist(int c, int axis) {
    const int added = --crossings_;
    join(dart_at(c, axis + 2), mates_[dart_at(added, axis + 2)]);
    join(dart_at(c, axis + 3), mates_[dart_at(added, axis + 3)]);
  }

  /// `count` is the number of `bigons`, those that no crossing has widened yet.
  void distribute(int first, int extra, Bigons bigons, int count) {
    if (extra == 0) return emit_if_least();
    for (int c = first; c < parent_crossings_; ++c) {
      for (int axis = 0; axis < 2; ++axis) {
        // One crossing widens at most two bigons.
        const Bigons gained = bigons & widened_[c][axis];
        const int count_left = count - static_cast<int>(gained != 0) - static_cast<int>((gained & (gained - 1)) != 0);
        const int most = extra - (count_left + 1) / 2;
        if (most < 1 || ((bigons ^ gained) & last_chance_[c]) != 0) continue;
        for (int added = 1; added <= most; ++added) {
          twist(c, axis);
          choice_[c] = 2 * added + axis;
          distribute(c + 1, extra - added, bigons ^ gained, count_left);
        }
        for (int added = 1; added <= most; ++added) untwist(c, axis);
        choice_[c] = 0;
      }
      if ((bigons & last_chance_[c]) != 0) return;
    }
  }

  /// Two choices give isomorphic shadows exactly when an automorphism of the parent takes one to the other.
  void emit_if_least() {
    bool symmetric = false;
    for (const Isomorphism& symmetry : family_.symmetries) {
      int order = 0;
      for (int c = 0; order == 0 && c < parent_crossings_; ++c) {
        const Dart image = symmetry.image[dart_at(c, 0)];
        const int there = choice_[crossing_of(image)];
        const int turned = image % 2 ^ (symmetry.reflects ? 1 : 0);
        order = (there == 0 ? 0 : there ^ turned) - choice_[c];
      }
      if (order < 0) return;
      symmetric = symmetric || order == 0;
    }
    visit_(std::span(mates_).first(4 * static_cast<std::size_t>(crossings_)), symmetric);
  }

  const TwistFamily& family_;
  PrimeVisitor visit_;
  int parent_crossings_;
  int crossings_;
  std::array<Dart, std::size_t{4} * max_twisted_crossings> mates_{};
  /// Twice the crossings added to each, plus the axis.
  std::array<int, max_twisted_crossings> choice_{};
  /// The bigons that gain an edge when a crossing is twisted along each axis.
  std::array<std::array<Bigons, 2>, max_twisted_crossings> widened_{};
  /// The bigons that touch no later crossing.
  std::array<Bigons, max_twisted_crossings> last_chance_{};
};

}  // namespace

void for_each_twisting(const TwistFamily& family, PrimeVisitor visit) { Twister(family, visit).run(); }

namespace {

TwistFamily family_of(Shadow parent, bool symmetric) {
  TwistFamily family{std::move(parent), {}, 0};
  if (symmetric) {
    family.symmetries = automorphisms(family.parent);
    family.symmetries.erase(family.symmetries.begin());
  }
  return family;
}

/// Appends the children that have descendants of this size.
void add_children(TwistFamily family, int crossings, std::vector<TwistFamily>& children) {
  const int room = crossings - family.parent.crossings();
  // A child has `extra` bigons, and each crossing that is added to it can widen two.
  for (family.extra = 1; family.extra < room && family.extra <= 2 * (room - family.extra); ++family.extra) {
    for_each_twisting(family, [&](std::span<const Dart> mates, bool symmetric) {
      children.push_back(family_of(Shadow(Trusted{}, {mates.begin(), mates.end()}), symmetric));
    });
  }
}

/// Whether a root of the forest is, or has descendants that are, of this size.
bool reaches(const TwistFamily& root, int crossings) {
  const int size = root.parent.crossings();
  // Twisting the one-crossing shadow gives a closed twist again, or a shadow that is not prime.
  return size == crossings || (size > 1 && size < crossings);
}

}  // namespace

PrimeShadows::PrimeShadows(int max_crossings, absl::FunctionRef<void()> on_step) {
  if (max_crossings > max_twisted_crossings) {
    throw LimitError(fmt::format("prime shadows are made through {} crossings", max_twisted_crossings));
  }
  for (int crossings = 1; crossings <= max_crossings; ++crossings) {
    roots_.push_back(family_of(closed_twist(crossings), true));
    add_polyhedra(crossings, on_step);
  }
}

// One of the two smoothings of any crossing leaves a shadow prime, and makes at most two bigons. So each polyhedron
// is a pinch of a prime shadow that is one crossing smaller and has at most two bigons.
void PrimeShadows::add_polyhedra(int crossings, absl::FunctionRef<void()> on_step) {
  std::set<Shadow> found;
  Generator<TwistFamily> smaller = families(crossings > 3 ? crossings - 1 : 0);
  while (const std::optional<TwistFamily> family = smaller.next()) {
    if (family->extra > 2) continue;
    on_step();
    InterruptScope::poll();
    for_each_twisting(*family, [&](std::span<const Dart> mates, bool) { pinch_to_polyhedra(mates, found); });
  }
  for (const Shadow& shadow : found) roots_.push_back(family_of(shadow, true));
}

Generator<TwistFamily> PrimeShadows::families(int crossings) const {
  std::vector<TwistFamily> stack;
  for (const TwistFamily& root : roots_) {
    if (reaches(root, crossings)) stack.push_back(root);
    while (!stack.empty()) {
      TwistFamily family = std::move(stack.back());
      stack.pop_back();
      add_children(family, crossings, stack);
      family.extra = crossings - family.parent.crossings();
      co_yield std::move(family);
    }
  }
}

void PrimeShadows::for_each(int crossings, PrimeVisitor visit) const {
  Generator<TwistFamily> all = families(crossings);
  while (const std::optional<TwistFamily> family = all.next()) for_each_twisting(*family, visit);
}

}  // namespace knotprob::internal::shadows
