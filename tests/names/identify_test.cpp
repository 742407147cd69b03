#include "knotprob/identify.hpp"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "knotprob/invariants.hpp"
#include "knotprob/moves/reduce.hpp"
#include "knotprob/moves/search.hpp"
#include "knotprob/names/identify/screen.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/support/parallel.hpp"
#include "support/links.hpp"
#include "support/reference.hpp"
#include "support/scramble.hpp"

namespace knotprob::internal {
namespace {

Diagram diagram_of(std::string_view knot) { return table_diagram(parse_knot(knot)); }

/// Pass moves tangle a diagram far more than as many Reidemeister moves.
Diagram tangled(const Diagram& diagram, int steps, int ceiling, std::uint64_t seed) {
  Random random(seed);
  GaussCode code = gauss_code(diagram);
  moves::wander(code, steps, ceiling, random);
  return to_diagram(code);
}

/// The torus knot (3, 10) has 20 crossings, and is not alternating.
Diagram large_torus_knot() { return test::closed_braid({1, 2}, 10); }

TEST(Identify, NamesTheCircleAndRefusesLinks) {
  EXPECT_EQ(name(identify(Diagram())), "0_1");
  EXPECT_THROW(identify(test::closed_braid({1}, 2)), Error);
  EXPECT_THROW(identify(Diagram(), -1), Error);
}

RC_GTEST_PROP(Identify, NamesDisguisedSums, (std::uint64_t seed)) {
  std::mt19937_64 rng(seed);
  std::vector<PrimeKnot> summands;
  for (auto count = 1 + rng() % 3; count > 0; --count) {
    summands.emplace_back(static_cast<int>(rng() % names::first_index(9)), static_cast<Form>(rng() % 4));
  }
  const KnotType knot(summands);
  const Diagram diagram = test::scrambled(table_diagram(knot), 200, knot.crossings() + 20, rng);
  RC_ASSERT(name(identify(diagram)) == name(knot));
}

TEST(Identify, AnAlternatingKnotPastTheTableIsUnnamedBesideItsSummands) {
  const Diagram sum = connect_sum(test::closed_braid({1}, 17), 0, diagram_of("3_1m#4_1"), 0);
  const Identification knot = identify(sum);
  EXPECT_EQ(name(knot), "3_1m#4_1#?");
  ASSERT_EQ(knot.unnamed.size(), 1);
  EXPECT_TRUE(knot.unnamed[0].outside_table);
  EXPECT_EQ(knot.unnamed[0].diagram.crossings(), 17);
  EXPECT_EQ(simplify(sum).crossings(), 24);
}

TEST(SlowIdentify, InvariantsDecideWhetherToSearch) {
  EXPECT_EQ(names::table_fit(large_torus_knot()), names::TableFit::none);
  EXPECT_EQ(names::table_fit(connect_sum(large_torus_knot(), 0, diagram_of("5_2"), 0)), names::TableFit::summand);
  for (const char* knot : {"0_1", "11n_34#13n_5110m", "3_1#3_1#3_1m#8_17", "16n_783154m#15a_1", "4_1#14n_5#14n_5"}) {
    EXPECT_EQ(names::table_fit(diagram_of(knot)), names::TableFit::whole) << knot;
  }
  const Identification knot = identify(tangled(large_torus_knot(), 300, 30, 1));
  EXPECT_EQ(name(knot), "?");
  EXPECT_TRUE(knot.unnamed.at(0).outside_table);
}

TEST(SlowIdentify, NamesTangledSumsThatNeedASearch) {
  std::mt19937_64 rng(5);
  int searched = 0;
  for (int trial = 0; trial < 60; ++trial) {
    std::vector<PrimeKnot> summands;
    for (int count = 0; count <= trial % 4; ++count) {
      summands.emplace_back(static_cast<int>(rng() % names::first_index(trial % 2 == 0 ? 14 : 17)),
                            static_cast<Form>(rng() % 4));
    }
    const KnotType knot(summands);
    const Diagram diagram = tangled(table_diagram(knot), 3000, 2 * knot.crossings() + 30, rng());
    EXPECT_EQ(name(identify(diagram)), name(knot));
    const Identification hasty = identify(diagram, 0);
    searched += hasty.unnamed.empty() ? 0 : 1;
    for (const UnnamedSummand& summand : hasty.unnamed) EXPECT_FALSE(summand.outside_table);
  }
  EXPECT_GT(searched, 10);
}

TEST(SlowIdentify, NamesLargeKnotsInDisguise) {
  constexpr int trials = 10'000;
  std::atomic<int> right = 0;
  std::atomic<int> undecided = 0;
  parallel_for(trials, {}, [&](std::size_t trial, int) {
    std::mt19937_64 rng(trial);
    const int crossings = 14 + static_cast<int>(trial % 3);
    const auto number = static_cast<int>(rng() % (names::first_index(crossings + 1) - names::first_index(crossings)));
    const KnotType knot({PrimeKnot(names::first_index(crossings) + number, static_cast<Form>(rng() % 4))});
    const Identification found = identify(test::scrambled(tangled(table_diagram(knot), 200, 36, trial), 100, 50, rng));
    right += found == Identification{knot, {}} ? 1 : 0;
    undecided += name(found) == "?" && !found.unnamed.front().outside_table ? 1 : 0;
  });
  EXPECT_EQ(right + undecided, trials);
  EXPECT_LE(undecided, trials / 500);
  RecordProperty("undecided", undecided);
}

TEST(SlowIdentify, NamesEveryFormOfEveryKnotOfKnotInfoInDisguise) {
  std::vector<std::string> faults(std::size_t{4} * names::first_index(14));
  parallel_for(faults.size(), {}, [&](std::size_t index, int) {
    std::mt19937_64 rng(index);
    const KnotType knot({PrimeKnot(static_cast<int>(index / 4))});
    const bool mirrored = index % 2 == 1;
    const bool reversed = index % 4 >= 2;
    const auto in_form = [&](auto item) {
      if (mirrored) item = mirror(item);
      return reversed ? reverse(item) : item;
    };
    const Diagram diagram = test::scrambled(tangled(in_form(table_diagram(knot)), 40, 24, index), 12, 32, rng);
    if (name(identify(diagram)) != name(in_form(knot))) faults[index] = to_text(diagram);
  });
  std::erase(faults, "");
  EXPECT_THAT(faults, testing::IsEmpty());
}

TEST(SlowIdentify, NamesThePublishedDisguises) {
  SKIP_WITHOUT_REFERENCE();
  const auto rows = test::reference_rows("scrambled.tsv");
  ASSERT_EQ(rows.size(), 200);
  for (const auto& row : rows) EXPECT_EQ(name(identify(parse_diagram(row[1])), Convention::knotatlas), row[0]);
}

TEST(SlowIdentify, NamesAHundredThousandCrossings) {
  // Each round is the braid relation, and so trivial.
  std::vector<int> word{1, 1, 1, 2};
  for (int round = 0; round < 16'700; ++round) word.insert(word.end(), {1, 2, 1, -2, -1, -2});
  EXPECT_EQ(name(identify(test::closed_braid(word))), "3_1");
}

RC_GTEST_PROP(Simplify, KeepsThePolynomialAndAddsNoCrossing, (std::uint64_t seed)) {
  std::mt19937_64 rng(seed);
  Diagram diagram = test::random_link(12, rng);
  while (components(diagram).size() > 1) diagram = test::random_link(12, rng);
  const Diagram simplified = simplify(diagram);
  RC_ASSERT(simplified.crossings() <= diagram.crossings());
  RC_ASSERT(homfly(simplified) == homfly(diagram));
}

}  // namespace
}  // namespace knotprob::internal
