#include "knotprob/enumerate/prime_shadows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "knotprob/enumerate/polyhedra.hpp"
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

/// Appends the children that have descendants of this size.
void add_children(TwistFamily family, int crossings, std::vector<TwistFamily>& children) {
  const int room = crossings - family.parent.crossings();
  for (family.extra = 1; family.extra < room && can_fill(family.extra, room); ++family.extra) {
    for_each_member(family, [&](TwistFamily child) { children.push_back(std::move(child)); });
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
