#include "knotprob/enumerate/prime_shadows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "knotprob/diagram/darts.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal {
namespace {

TwistFamily family_of(Shadow parent, bool symmetric) {
  TwistFamily family{std::move(parent), {}, 0};
  if (symmetric) {
    family.symmetries = automorphisms(family.parent);
    family.symmetries.erase(family.symmetries.begin());
  }
  return family;
}

/// The shadow of the (2, n) torus link: one ring of bigons.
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

/// Appends the children that have descendants of this size.
void add_children(TwistFamily family, int crossings, std::vector<TwistFamily>& children) {
  const int room = crossings - family.parent.crossings();
  for (family.extra = 1; family.extra < room && can_fill(family.extra, room); ++family.extra) {
    for_each_member(family, [&](TwistFamily child) { children.push_back(std::move(child)); });
  }
}

/// Adds each shadow with no bigon that comes from pinching two edges of one face of a prime shadow into a crossing.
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

}  // namespace

bool reaches(const TwistFamily& root, int crossings) {
  const int size = root.parent.crossings();
  // Twisting the one-crossing shadow gives a closed twist again, or a shadow that is not prime.
  return size == crossings || (size > 1 && size < crossings);
}

void for_each_member(const TwistFamily& family, absl::FunctionRef<void(TwistFamily)> visit) {
  for_each_twisting(family, [&](std::span<const Dart> mates, bool symmetric) {
    visit(family_of(Shadow(Trusted{}, {mates.begin(), mates.end()}), symmetric));
  });
}

PrimeShadows::PrimeShadows(int max_crossings, absl::FunctionRef<void()> heartbeat) {
  if (max_crossings > max_twisted_crossings) {
    throw LimitError(fmt::format("prime shadows are made through {} crossings", max_twisted_crossings));
  }
  for (int crossings = 1; crossings <= max_crossings; ++crossings) {
    roots_.push_back(family_of(closed_twist(crossings), true));
    add_polyhedra(crossings, heartbeat);
  }
}

// One of the two smoothings of any crossing leaves a shadow prime, and makes at most two bigons. So each polyhedron
// is a pinch of a prime shadow that is one crossing smaller and has at most two bigons.
void PrimeShadows::add_polyhedra(int crossings, absl::FunctionRef<void()> heartbeat) {
  std::set<Shadow> found;
  Generator<TwistFamily> smaller = families(crossings > 3 ? crossings - 1 : 0);
  while (const std::optional<TwistFamily> family = smaller.next()) {
    if (family->extra > 2) continue;
    heartbeat();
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

}  // namespace knotprob::internal
