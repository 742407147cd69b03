#include "knotprob/shadows/tangles/knot_classes.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <set>

#include "knotprob/shadows/prime_shadows.hpp"
#include "knotprob/support/parallel.hpp"
#include "support/flype_closure.hpp"
#include "support/published.hpp"

namespace knotprob::internal {
namespace {

void expect_each_shadow_in_one_class(int crossings) {
  shadows::KnotClasses classes;
  classes.reach(crossings);
  std::multiset<Shadow> expected;
  std::multiset<Shadow> expected_rotating;
  for (const shadows::KnotShadow& shadow : shadows::prime_knot_shadows(shadows::PrimeShadows(crossings), crossings)) {
    expected.insert(canonical_form(to_diagram(shadow.code).shadow()));
    if (shadow.rotations > 1) expected_rotating.insert(canonical_form(to_diagram(shadow.code).shadow()));
  }
  for (const int stripes : {1, 5}) {
    std::multiset<Shadow> found;
    std::multiset<Shadow> rotating;
    for (int index = 0; index < stripes; ++index) {
      classes.for_each_class(crossings, {index, stripes}, [&](const TwistShadow& twists, std::int64_t weight) {
        for (const auto& [form, shadow] : test::flype_closure(written_out(twists))) {
          found.insert(form);
          weight -= shadow.weight();
        }
        EXPECT_EQ(weight, 0);
      });
      classes.for_each_rotating_shadow(crossings, {index, stripes}, [&](const shadows::KnotShadow& shadow) {
        rotating.insert(canonical_form(to_diagram(shadow.code).shadow()));
      });
    }
    EXPECT_TRUE(found == expected) << crossings;
    EXPECT_TRUE(rotating == expected_rotating) << crossings;
  }
}

TEST(KnotClasses, HoldEachPrimeKnotShadowOnceAndWeighIt) {
  for (int crossings = 3; crossings <= 10; ++crossings) expect_each_shadow_in_one_class(crossings);
}

TEST(SlowKnotClasses, HoldEachPrimeKnotShadowOnceAndWeighIt) {
  for (int crossings = 11; crossings <= 13; ++crossings) expect_each_shadow_in_one_class(crossings);
}

/// The weights are the rooted prime knot shadows, and their long sums are all the rooted ones.
void expect_published_classes_and_rooted_totals(int last) {
  shadows::KnotClasses classes;
  classes.reach(last);
  std::vector<Count> prime{0, 2, 0};
  for (int crossings = 3; crossings <= last; ++crossings) {
    constexpr int stripes = 16;
    std::atomic<std::int64_t> count = 0;
    std::atomic<std::int64_t> rooted = 0;
    parallel_for(stripes, {}, [&](std::size_t index, int /*thread*/) {
      std::int64_t own_count = 0;
      std::int64_t own_weight = 0;
      classes.for_each_class(crossings, {static_cast<int>(index), stripes},
                             [&](const TwistShadow&, std::int64_t weight) {
                               ++own_count;
                               own_weight += weight;
                             });
      count += own_count;
      rooted += 2 * own_weight;
    });
    EXPECT_EQ(count, test::published_alternating.at(crossings)) << crossings;
    prime.push_back(rooted);
  }

  // L = 1 + the sum of prime[m] x^m L^(2m), by iteration.
  std::vector<Count> all(last + 1);
  for (int round = 0; round <= last; ++round) {
    std::vector<Count> next(last + 1);
    std::vector<Count> power(last + 1);
    next[0] = power[0] = 1;
    for (int factors = 1; factors <= 2 * last; ++factors) {
      std::vector<Count> product(last + 1);
      for (int n = 0; n <= last - factors / 2; ++n) {
        for (int k = 0; k <= n; ++k) product[n] += power[k] * all[n - k];
        if (factors % 2 == 0) next[n + factors / 2] += prime[factors / 2] * product[n];
      }
      power = product;
    }
    all = next;
  }
  for (int crossings = 14; crossings <= last; ++crossings) {
    EXPECT_TRUE(all[crossings] == test::published_rooted_knot_shadows(crossings)) << crossings;
  }
}

TEST(KnotClasses, HaveThePublishedNumbersAndRootedTotals) { expect_published_classes_and_rooted_totals(14); }
TEST(SlowKnotClasses, HaveThePublishedNumbersAndRootedTotals) { expect_published_classes_and_rooted_totals(18); }
TEST(ExhaustiveKnotClasses, HaveThePublishedNumbersAndRootedTotals) { expect_published_classes_and_rooted_totals(21); }

TEST(SolidPolyhedra, AreTheShadowsInWhichFourEdgesCutOffOneCrossingAtMost) {
  std::vector<Shadow> solid;
  for (int crossings = 3; crossings <= 12; ++crossings) {
    solid = shadows::solid_polyhedra(crossings, solid, [] {});
    std::set<Shadow> expected;
    const shadows::PrimeShadows forest(crossings);
    for (const shadows::TwistFamily& root : forest.roots()) {
      if (root.parent.crossings() != crossings) continue;
      bool is_solid = crossings > 3;
      for (unsigned inside = 0; is_solid && inside < 1U << (crossings - 1); ++inside) {
        int cut = 0;
        for (Dart dart = 0; dart < 4 * crossings; ++dart)
          cut += static_cast<int>(inside >> dart / 4 & ~(inside >> root.parent.mate(dart) / 4) & 1);
        is_solid = cut > 4 || std::popcount(inside) < 2 || std::popcount(inside) > crossings - 2;
      }
      if (is_solid) expected.insert(root.parent);
    }
    EXPECT_TRUE(std::ranges::equal(solid, expected)) << crossings;
  }
  EXPECT_FALSE(solid.empty());
}

}  // namespace
}  // namespace knotprob::internal
