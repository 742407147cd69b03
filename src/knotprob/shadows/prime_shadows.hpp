#pragma once

#include <absl/functional/function_ref.h>
#include <set>
#include <span>
#include <vector>
#include "knotprob/diagram.hpp"
#include "knotprob/support/generator.hpp"

namespace knotprob::internal::shadows {

/// The shadow of the (2, n) torus link: one ring of bigons. Darts 2 and 3 of each crossing lead to the next.
Shadow closed_twist(int crossings);

/// Adds, in canonical form, each shadow with no bigon that comes from pinching two edges of one face of a prime shadow
/// into a crossing.
void pinch_to_polyhedra(std::span<const Dart> mates, std::set<Shadow>& found);

/// The *solid* polyhedra of one size, in the order of their canonical forms, from those with one crossing fewer. In
/// these shadows, the medial graphs of the 3-connected plane graphs, four edges cut off no more than one crossing.
std::vector<Shadow> solid_polyhedra(int crossings, std::span<const Shadow> smaller, absl::FunctionRef<void()> on_step);

/// The most crossings of a shadow that `for_each_twisting` makes.
constexpr int max_twisted_crossings = 24;

/// The prime shadows that have `extra` more crossings than `parent`, and give it back when each twist region (a
/// chain of bigons) is shrunk to one crossing. With `extra` 0 the family is the parent alone.
struct TwistFamily {
  Shadow parent;
  /// The parent's automorphisms but for the identity.
  std::vector<Isomorphism> symmetries;
  int extra = 0;
};

/// Receives a shadow's mates, which last only for the call, and whether it has an automorphism besides the identity.
using PrimeVisitor = absl::FunctionRef<void(std::span<const Dart> mates, bool symmetric)>;

/// Each member of the family once. The parent's crossings keep their numbers, and each new one has a bigon in common
/// with the one that it grew from.
void for_each_twisting(const TwistFamily& family, PrimeVisitor visit);

/// Generates the prime link shadows, each once and in a fixed order, with no list of those that came before.
///
/// Shrinking every twist region of a prime shadow gives a smaller one, its parent. So the prime shadows form a forest,
/// whose roots are the closed twists and the shadows with no bigon (Conway's basic polyhedra). Only the roots are kept.
class PrimeShadows {
 public:
  /// Throws `LimitError` past `max_twisted_crossings`. Calls `on_step` often, which may throw to stop the work.
  explicit PrimeShadows(
      int max_crossings, absl::FunctionRef<void()> on_step = [] {});

  /// By size, with `extra` 0.
  [[nodiscard]] std::span<const TwistFamily> roots() const { return roots_; }

  /// Families that between them hold each prime shadow of this size once. They are the units of parallel work.
  /// This object must outlive the result.
  [[nodiscard]] Generator<TwistFamily> families(int crossings) const;

  void for_each(int crossings, PrimeVisitor visit) const;

 private:
  void add_polyhedra(int crossings, absl::FunctionRef<void()> on_step);

  std::vector<TwistFamily> roots_;
};

}  // namespace knotprob::internal::shadows
