#include "knotprob/shadows/prime_shadows.hpp"

#include <gtest/gtest.h>

#include "support/diagrams.hpp"

namespace knotprob::internal {
namespace {

TEST(PrimeShadows, CountsAreThePublishedOnes) {
  // The paper's table, then plantri's count at 12.
  const std::map<int, int> published{{3, 1},  {4, 2},   {5, 3},    {6, 9},     {7, 18},
                                     {8, 62}, {9, 198}, {10, 803}, {12, 15882}};
  const shadows::PrimeShadows generator(12);
  for (const auto& [crossings, expected] : published) {
    int count = 0;
    generator.for_each(crossings, [&](std::span<const Dart>, bool) { ++count; });
    EXPECT_EQ(count, expected) << crossings;
  }
}

TEST(PrimeShadows, AreThePrimeOnesAmongAllShadows) {
  const shadows::PrimeShadows generator(6);
  for (int crossings = 0; crossings <= 6; ++crossings) {
    std::vector<Shadow> expected = test::all_shadows(crossings);
    std::erase_if(expected, [](const Shadow& shadow) { return !is_prime(shadow); });
    std::vector<Shadow> made;
    generator.for_each(crossings, [&](std::span<const Dart> mates, bool) {
      made.push_back(canonical_form(Shadow({mates.begin(), mates.end()})));
    });
    std::ranges::sort(made);
    EXPECT_EQ(made, expected) << crossings;
  }
}

TEST(PrimeShadows, AreDistinctAndPrimeAndKnowTheirSymmetry) {
  std::set<Shadow> seen;
  shadows::PrimeShadows(11).for_each(11, [&](std::span<const Dart> mates, bool symmetric) {
    const Shadow shadow({mates.begin(), mates.end()});
    EXPECT_TRUE(is_prime(shadow));
    EXPECT_EQ(symmetric, automorphisms(shadow).size() > 1);
    EXPECT_TRUE(seen.insert(canonical_form(shadow)).second);
  });
  EXPECT_FALSE(seen.empty());
}

TEST(PrimeShadows, RefuseSizesPastTheLimit) {
  EXPECT_THROW(shadows::PrimeShadows(shadows::max_twisted_crossings + 1), LimitError);
}

}  // namespace
}  // namespace knotprob::internal
