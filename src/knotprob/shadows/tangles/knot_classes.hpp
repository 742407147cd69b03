#pragma once

#include <absl/functional/function_ref.h>

#include <deque>

#include "knotprob/shadows/knot_shadow.hpp"
#include "knotprob/shadows/tangles/tangle_table.hpp"

namespace knotprob::internal::shadows {

/// Generates the flype classes of prime knot shadows, each once, with no list of their shadows and no isomorphism test.
/// A class is a scaffold, its *centre*, filled with classes of tangles that have at most half of the crossings.
///
/// Stored parts are stripes of these lists, so their order must not change. Tests pin it.
class KnotClasses {
 public:
  static constexpr int min_crossings = 3;

  /// Receives a shadow of the class with each twist gathered, and the sum of 4m / |Aut| over all its shadows.
  using ClassVisitor = absl::FunctionRef<void(const TwistShadow& shadow, std::int64_t weight)>;

  /// Makes ready for any size through this one. Calls `on_step` often, which may throw to stop the work.
  void reach(
      int crossings, absl::FunctionRef<void()> on_step = [] {});

  // Threads may call these at the same time, but not during `reach`.

  void for_each_class(int crossings, Stripe stripe, ClassVisitor visit) const;

  /// The shadows, not classes, that have a rotation: an automorphism besides the identity that keeps the direction.
  /// Each is tagged in the order of first visits.
  void for_each_rotating_shadow(int crossings, Stripe stripe, absl::FunctionRef<void(const KnotShadow&)> visit) const;

 private:
  /// The tangles and scaffolds of either classes or shadows.
  struct TangleSet {
    TangleTable tangles;
    /// By `least_crossings`.
    std::vector<const Scaffold*> scaffolds;
  };
  using CentreVisitor = absl::FunctionRef<void(const Scaffold&, const Filling&, int automorphisms)>;

  void add_scaffolds(int crossings, absl::FunctionRef<void()> on_step);
  static void for_each_knot(const TangleSet& set, int crossings, bool symmetric, Stripe stripe, CentreVisitor visit);

  int reached_ = 0;
  std::vector<Shadow> largest_polyhedra_;
  std::deque<Scaffold> scaffolds_;
  TangleSet classes_;
  TangleSet shadows_;
};

}  // namespace knotprob::internal::shadows
