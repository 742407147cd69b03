#include "knotprob/changes.hpp"

#include <gmock/gmock.h>

#include <map>

#include "knotprob/census.hpp"
#include "knotprob/names/knot_namer.hpp"
#include "knotprob/shadows.hpp"
#include "knotprob/shadows/knot_shadow.hpp"

namespace knotprob {
namespace {

using PairCounts = std::map<std::pair<KnotType, KnotType>, std::int64_t>;

PairCounts pair_counts(const Changes& counted) {
  PairCounts counts;
  for (const ChangesFrom& from : counted.from) {
    for (const ChangesTo& to : from.to) counts[{from.knot, to.knot}] += static_cast<std::int64_t>(to.changes);
  }
  return counts;
}

/// Names each diagram, and each with each crossing switched, on its own.
PairCounts changes_of_each_diagram(int crossings) {
  internal::names::Namer namer;
  PairCounts counts;
  for_each_diagram(crossings, [&](const Diagram& diagram) {
    const KnotType before = namer.name(internal::gauss_code(diagram));
    for (int c = 0; c < crossings; ++c)
      ++counts[{before, namer.name(internal::gauss_code(switch_crossing(diagram, c)))}];
  });
  return counts;
}

/// The same, but it names each assignment of a shadow only once.
PairCounts changes_on_each_shadow(int crossings) {
  constexpr std::size_t most_types = 100;
  internal::names::Namer namer;
  std::map<KnotType, int> numbers;
  std::int64_t table[2][most_types][most_types] = {};
  for_each_shadow(crossings, [&](const Shadow& plain) {
    const auto shadow = internal::shadows::KnotShadow::from_mates(plain.mates());
    int names[256];
    for (internal::shadows::Assignment signs = 0; signs < shadow.assignments(); ++signs) {
      names[signs] = numbers.try_emplace(namer.name(with_sign_bits(shadow.code, signs)), numbers.size()).first->second;
    }
    ASSERT_LE(numbers.size(), most_types);
    auto* const rows = table[shadow.directions() - 1];
    shadow.for_each_orbit([&](internal::shadows::Assignment signs) {
      for (int c = 0; c < crossings; ++c) ++rows[names[signs]][names[signs ^ 1U << c]];
    });
  });
  PairCounts counts;
  for (const auto& [before, i] : numbers) {
    for (const auto& [after, j] : numbers) {
      counts[{before, after}] += table[0][i][j] + table[1][i][j];
      counts[{reverse(before), reverse(after)}] += table[1][i][j];
    }
  }
  std::erase_if(counts, [](const auto& entry) { return entry.second == 0; });
  return counts;
}

void expect_sums_of_the_census(int first, int last) {
  const std::vector<Census> censuses = census_range(first, last);
  // One outcome of each type is enough to make the largest sizes fit in memory.
  const std::vector<Changes> all = changes_range(first, last, {.top = last > 13 ? 1U : 0U});
  for (int n = first; n <= last; ++n) {
    std::vector<CensusEntry> sums;
    for (const ChangesFrom& from : all[n - first].from) {
      Count sum = 0;
      for (const ChangesTo& to : from.to) sum += to.changes;
      ASSERT_TRUE((sum == from.changes || last > 13) && from.changes % n == 0) << name(from.knot);
      sums.push_back({from.knot, from.changes / n});
    }
    EXPECT_TRUE(sums == censuses[n - first].entries) << n;
  }
}

TEST(Changes, EqualADirectListingThroughFiveCrossings) {
  for (int n = 0; n <= 5; ++n) EXPECT_EQ(pair_counts(changes(n)), changes_of_each_diagram(n)) << n;
}

TEST(SlowChanges, EqualADirectListingThroughEightCrossings) {
  // In a range, more sizes of factor go through the series.
  const std::vector<Changes> range = changes_range(6, 11);
  for (int n = 6; n <= 8; ++n) {
    EXPECT_EQ(pair_counts(changes(n)), changes_on_each_shadow(n)) << n;
    EXPECT_TRUE(changes(n) == range[n - 6]) << n;
  }
}

TEST(ExhaustiveChanges, EqualTheNamingOfEachSwitchAtEightCrossings) {
  EXPECT_EQ(pair_counts(changes(8)), changes_of_each_diagram(8));
}

TEST(Changes, FromATypeSumToItsCrossingsInTheCensus) { expect_sums_of_the_census(1, 8); }
TEST(SlowChanges, FromATypeSumToItsCrossingsInTheCensus) { expect_sums_of_the_census(9, 13); }
TEST(ExhaustiveChanges, FromATypeSumToItsCrossingsInTheCensus) { expect_sums_of_the_census(14, 15); }

TEST(Changes, AreTheSameOnOneThread) { EXPECT_TRUE(changes(9) == changes(9, {}, {.threads = 1, .on_progress = {}})); }

TEST(Changes, OfChosenTypesKeepTheirTotalsAndTheCommonestOutcomes) {
  const Changes all = changes(8);
  const KnotType knot = parse_knot("8_17r");
  ChangesFrom expected = *std::ranges::find(all.from, knot, &ChangesFrom::knot);
  ASSERT_GT(expected.to.size(), 2U);
  EXPECT_TRUE(std::ranges::is_sorted(expected.to, std::greater(), &ChangesTo::changes));
  expected.to.resize(2);
  std::vector<std::string> warnings;
  RunOptions options;
  options.on_warning = [&](std::string_view warning) { warnings.emplace_back(warning); };
  EXPECT_TRUE(changes(8, {{knot, parse_knot("9_1"), knot}, 2}, options).from == std::vector{expected});
  EXPECT_THAT(warnings, testing::ElementsAre("there are no changes from 9_1 at 8 crossings"));
  EXPECT_TRUE(all.count(knot, expected.to[1].knot) == expected.to[1].changes);
  EXPECT_TRUE(all.count(knot, parse_knot("7_1")) == 0 && all.count(parse_knot("9_1"), knot) == 0);
}

TEST(Changes, MergeTheFormsOfBothTypes) {
  constexpr Convention atlas = Convention::knotatlas;
  PairCounts merged;
  for (const auto& [pair, count] : pair_counts(changes(9))) {
    merged[{merged_type(pair.first, atlas), merged_type(pair.second, atlas)}] += count;
  }
  EXPECT_EQ(pair_counts(changes(9, {.merge = true, .convention = atlas})), merged);
}

TEST(Changes, AreRefusedPastTheLimit) {
  EXPECT_THROW(changes(max_changes_crossings() + 1), LimitError);
  EXPECT_THROW(changes(-1), Error);
  EXPECT_THROW(changes_range(4, 3), Error);
}

}  // namespace
}  // namespace knotprob
