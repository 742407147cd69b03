#include "knotprob/shadows/expansions/expansions.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "support/diagrams.hpp"

namespace knotprob::internal {
namespace {

constexpr ShadowFilter all_links{.components = ShadowFilter::any_components};

std::vector<Shadow> sorted_forms(int crossings, ShadowFilter filter) {
  std::vector<Shadow> shadows;
  for (auto batches = shadows::expansion_batches(crossings, filter); const auto batch = batches.next();) {
    (*batch)([&](std::span<const Dart> mates) {
      shadows.push_back(canonical_form(Shadow(std::vector(mates.begin(), mates.end()))));
    });
  }
  std::ranges::sort(shadows);
  return shadows;
}

std::vector<int> counts_from_three(int last, ShadowFilter filter) {
  std::vector<int> counts;
  for (int crossings = 3; crossings <= last; ++crossings) {
    int& count = counts.emplace_back();
    for (auto batches = shadows::expansion_batches(crossings, filter); const auto batch = batches.next();) {
      (*batch)([&](std::span<const Dart> /*mates*/) { ++count; });
    }
  }
  return counts;
}

/// The filters that a shadow passes, read from its faces.
ShadowFilter properties_of(const Shadow& shadow) {
  ShadowFilter has{static_cast<int>(components(shadow).size()), shadow.crossings() > 0, true, true};
  std::map<Dart, int> face_of;
  int number = 0;
  for (const auto& face : faces(shadow)) {
    std::set<int> crossings;
    for (const Dart dart : face) {
      face_of[dart] = number;
      if (!crossings.insert(dart / 4).second) has.reduced = false;
    }
    if (face.size() == 1) has.no_monogons = false;
    ++number;
  }
  std::set<std::pair<int, int>> sides;
  for (const auto& [dart, face] : face_of) {
    if (!sides.emplace(face, face_of[shadow.mate(dart)]).second) has.prime = false;
  }
  return has;
}

TEST(Expansions, GiveEachShadowThatPassesTheFilterOnce) {
  for (int crossings = 0; crossings <= 6; ++crossings) {
    const auto shadows = test::all_shadows(crossings);
    std::vector<ShadowFilter> properties(shadows.size());
    std::ranges::transform(shadows, properties.begin(), properties_of);
    for (int bits = 0; bits < 32; ++bits) {
      const ShadowFilter filter{bits / 8, (bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0};
      std::vector<Shadow> expected;
      for (std::size_t i = 0; i < shadows.size(); ++i) {
        const ShadowFilter& has = properties[i];
        if (filter.components != ShadowFilter::any_components && filter.components != has.components) continue;
        if ((filter.prime && !has.prime) || (filter.reduced && !has.reduced)) continue;
        if (!filter.no_monogons || has.no_monogons) expected.push_back(shadows[i]);
      }
      EXPECT_EQ(sorted_forms(crossings, filter), expected) << crossings << " crossings, filter " << bits;
    }
  }
}

TEST(Expansions, RefuseCrossingsOutOfRangeAtOnce) {
  EXPECT_THROW(shadows::expansion_batches(-1, {}), Error);
  EXPECT_THROW(shadows::expansion_batches(shadows::max_expansion_crossings + 1, {}), LimitError);
}

TEST(SlowExpansions, ArePlanarAndDistinctAtEightCrossings) {
  const auto shadows = sorted_forms(8, all_links);
  EXPECT_EQ(shadows.size(), 33373U);
  EXPECT_EQ(std::ranges::adjacent_find(shadows), shadows.end());
}

TEST(SlowExpansions, MatchThePapersCounts) {
  using testing::ElementsAre;
  EXPECT_THAT(counts_from_three(10, all_links), ElementsAre(7, 30, 124, 733, 4586, 33373, 259434, 2152298));
  EXPECT_THAT(counts_from_three(10, {}), ElementsAre(6, 19, 76, 376, 2194, 14614, 106421, 823832));
  EXPECT_THAT(counts_from_three(10, {.prime = true}), ElementsAre(1, 1, 2, 3, 10, 27, 101, 364));
}

}  // namespace
}  // namespace knotprob::internal
