#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/support/generator.hpp"

namespace knotprob::internal::shadows {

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
  /// Throws `LimitError` past `max_twisted_crossings`. Calls `heartbeat` often, which may throw to stop the work.
  explicit PrimeShadows(
      int max_crossings, absl::FunctionRef<void()> heartbeat = [] {});

  /// By size, with `extra` 0.
  [[nodiscard]] std::span<const TwistFamily> roots() const { return roots_; }

  /// Families that between them hold each prime shadow of this size once. They are the units of parallel work.
  /// This object must outlive the result.
  [[nodiscard]] Generator<TwistFamily> families(int crossings) const;

  void for_each(int crossings, PrimeVisitor visit) const;

 private:
  void add_polyhedra(int crossings, absl::FunctionRef<void()> heartbeat);

  std::vector<TwistFamily> roots_;
};

/// Whether a root of the forest is, or has descendants that are, of this size.
bool reaches(const TwistFamily& root, int crossings);

/// Whether children that have `extra` more crossings than their parent are, or can have descendants that are, `room`
/// crossings larger than it. A child has `extra` bigons, and each crossing that is added to it can widen two.
constexpr bool can_fill(int extra, int room) { return extra == room || extra <= 2 * (room - extra); }

/// Each member of a family, as the parent of a family with `extra` 0.
void for_each_member(const TwistFamily& family, absl::FunctionRef<void(TwistFamily)> visit);

}  // namespace knotprob::internal::shadows
