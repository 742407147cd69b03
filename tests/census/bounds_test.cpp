#include "knotprob/bounds.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <cmath>
#include <fstream>

#include "knotprob/census.hpp"
#include "knotprob/census/bounds.hpp"
#include "knotprob/census/primes/unknot_counts.hpp"
#include "knotprob/report.hpp"
#include "knotprob/shadows/prime_shadows.hpp"
#include "support/directory.hpp"
#include "support/program.hpp"

namespace knotprob::test {
namespace {

using internal::BigInteger;
using testing::HasSubstr;

/// The sign of `bound` - part / whole, with no rounding.
int compared_to_share(double bound, const BigInteger& part, const BigInteger& whole) {
  constexpr int shift = 400;
  return BigInteger(BigInteger(std::ldexp(bound, shift)) * whole - (part << shift)).sign();
}

void expect_within(const Bounds& found, const BigInteger& part, const BigInteger& whole) {
  SCOPED_TRACE(fmt::format("{} at {} from {}", name(found.knot), found.crossings, found.exact));
  EXPECT_LE(compared_to_share(found.low, part, whole), 0);
  EXPECT_GE(compared_to_share(found.high, part, whole), 0);
  if (found.exact == found.crossings) {
    EXPECT_LE(found.high, std::nextafter(found.low, 2));
  }
}

std::vector<KnotType> knots_named(const std::vector<std::string>& names) {
  std::vector<KnotType> knots(names.size());
  std::ranges::transform(names, knots.begin(), [](const std::string& text) { return parse_knot(text); });
  return knots;
}

TEST(Bounds, HoldEveryProbabilityOfTheCensusAndCloseOnItWhenAllIsCounted) {
  constexpr int last = 9;
  const std::vector<Census> censuses = census_range(0, last);
  const auto knots =
      knots_named({"0_1", "3_1", "4_1", "3_1#3_1m", "3_1#3_1", "3_1#3_1#3_1m", "3_1m#4_1", "8_17m", "12a_1"});
  for (int exact = 0; exact <= last; ++exact) {
    for (const auto& chosen : {knots, std::vector<KnotType>(1)}) {
      const std::vector<Bounds> all = bounds_range(0, last, chosen, {exact});
      ASSERT_EQ(all.size(), censuses.size() * chosen.size());
      for (const Bounds& found : all) {
        expect_within(found, censuses[found.crossings].count(found.knot), censuses[found.crossings].diagrams);
      }
    }
  }
}

/// Against the stored results, which other tests recompute.
void expect_stored_counts_within(int last_exact) {
  constexpr int last = 16;
  std::map<std::pair<int, std::string>, BigInteger> counts;
  for (const std::string file : {"census.csv", "census-commonest.csv", "unknots.csv"}) {
    std::ifstream rows(KNOTPROB_SOURCE_DIR "/results/" + file);
    for (std::string size, second, third, rest; std::getline(rows, size, ',') && std::getline(rows, second, ',') &&
                                                std::getline(rows, third, ',') && std::getline(rows, rest);) {
      if (size == "crossings") continue;
      counts[{std::stoi(size), file == "unknots.csv" ? "all" : second}] =
          BigInteger(file == "unknots.csv" ? second : third);
    }
  }
  for (int exact = 0; exact <= last_exact; ++exact) {
    for (const auto& knots : {knots_named({"0_1"}), knots_named({"0_1", "3_1", "3_1#3_1m"})}) {
      for (const Bounds& found : bounds_range(exact + 1, last, knots, {exact})) {
        expect_within(found, counts[{found.crossings, name(found.knot)}], counts.at({found.crossings, "all"}));
      }
    }
  }
}

TEST(SlowBounds, HoldTheExactProbabilitiesThroughSixteen) { expect_stored_counts_within(13); }
TEST(ExhaustiveBounds, HoldTheExactProbabilitiesThroughSixteen) { expect_stored_counts_within(15); }

TEST(SlowBounds, FromTwelveCrossingsAreCloseAtSixteen) {
  const Bounds found = bounds(16, {}, {12});
  EXPECT_LT(found.high - found.low, 0.02);
}

TEST(SlowBounds, ProveThatTheUnknotIsTheMajorityThroughTwentyCrossingsAndNotAtTwentyOne) {
  const std::vector<Bounds> all = bounds_range(0, 21);
  for (const Bounds& found : std::span(all).first(21)) EXPECT_GT(found.low, 0.5) << found.crossings;
  EXPECT_LT(all.back().high, 0.5);
}

TEST(Bounds, TuttesFormulaCountsTheRootedPrimeLinkShadows) {
  const internal::shadows::PrimeShadows forest(9);
  for (int crossings = 1; crossings <= 9; ++crossings) {
    std::size_t rooted = 0;
    forest.for_each(crossings, [&](std::span<const Dart> mates, bool /*symmetric*/) {
      rooted += 2 * mates.size() / automorphisms(Shadow({mates.begin(), mates.end()})).size();
    });
    EXPECT_TRUE(internal::census::rooted_prime_link_shadows(crossings) == rooted) << crossings;
  }
}

// The probabilities leave much slack, so that only this would notice a symmetric diagram that is left out.
TEST(Bounds, TheRestIsAtLeastTheDiagramsWithALargerFactor) {
  constexpr int last = 6;
  std::map<internal::census::CountIndex, BigInteger> totals;
  for (auto& [index, by_type] : internal::census::unknot_counts(last, {}))
    totals[index] = by_type[{false}] + by_type[{true}];
  std::map<std::pair<int, int>, int> by_largest;
  for (int n = 1; n <= last; ++n) {
    for_each_diagram(n, [&](const Diagram& diagram) {
      ++by_largest[{n, std::ranges::max(prime_factors(diagram), {}, &Diagram::crossings).crossings()}];
    });
  }
  for (int exact = last; exact >= 0; --exact) {
    std::erase_if(totals, [&](const auto& total) { return total.first.crossings > exact; });
    const std::vector<BigInteger> rest = internal::census::most_other_diagrams(totals, exact, last);
    for (int n = 0; n <= last; ++n) {
      int larger = 0;
      for (int largest = exact + 1; largest <= n; ++largest) larger += by_largest[{n, largest}];
      EXPECT_TRUE(rest[n] >= larger && (rest[n] == 0) == (n <= exact)) << n << " from " << exact;
    }
  }
}

TEST(Bounds, GoFarPastTheRangeOfACount) {
  const Bounds found = bounds(max_bounds_crossings(), {}, {4});
  EXPECT_TRUE(0 < found.low && found.low < found.high && found.high < 1);
}

TEST(Bounds, BadRequestsAreRefusedBeforeAnyWork) {
  const RunOptions options{.on_progress = [](const Progress&) { FAIL() << "it began"; }};
  EXPECT_THROW(bounds(max_bounds_crossings() + 1, {}, {}, options), LimitError);
  EXPECT_THROW(bounds(30, {}, {22}, options), LimitError);
  EXPECT_THROW(bounds(30, parse_knot("3_1"), {17}, options), LimitError);
  EXPECT_THROW(bounds(50, parse_knot("3_1#3_1m#4_1#5_1#5_2#6_1#6_2"), {}, options), LimitError);
  EXPECT_THROW(bounds(5, {}, {-1}, options), Error);
  EXPECT_THROW(bounds_range(5, 4, {KnotType()}, {}, options), Error);
  EXPECT_THROW(bounds_range(4, 5, {}, {}, options), Error);
}

TEST(Decimals, BoundsAreRoundedOutward) {
  using Way = Rounded::Way;
  const auto texts = [](double value) {
    const Rounded low{value, Way::down};
    const Rounded high{value, Way::up};
    const std::string aligned = format_report({.table = {{"", ""}, {{low, high}}}}, ReportFormat::table);
    return fmt::format("{} {}{}", csv_field(low), csv_field(high), aligned);
  };
  EXPECT_EQ(texts(0), "0 0\n0.000000  0.000000\n");
  EXPECT_EQ(texts(1), "1 1\n1.000000  1.000000\n");
  EXPECT_EQ(texts(0.125), "0.125 0.125\n0.125000  0.125000\n");
  EXPECT_EQ(texts(2.0 / 3), "0.666666666666 0.666666666667\n0.666666  0.666667\n");
  // The double nearest to a tenth is above it.
  EXPECT_EQ(texts(0.1), "0.1 0.100000000001\n0.100000  0.100001\n");
  EXPECT_EQ(texts(std::nextafter(0.1, 0)), "0.0999999999999 0.1\n0.099999  0.100000\n");
  EXPECT_EQ(texts(std::nextafter(1.0, 0)), "0.999999999999 1\n0.999999  1.000000\n");
  EXPECT_EQ(texts(1e-50 / 3),
            fmt::format("3.33333333333e-51 3.33333333334e-51\n0.{0}333  0.{0}334\n", std::string(50, '0')));
}

TEST(BoundsCommand, PrintsTheSharesOfThePapersThirtySixDiagramsRoundedOutward) {
  const Outcome outcome =
      run_program({"bounds", "2..3", "--knot", "unknot", "--knot", "3_1m", "--knot", "0_1", "--format", "csv"});
  EXPECT_EQ(outcome.out,
            "crossings,knot,low,high\n2,0_1,1,1\n2,3_1m,0,0\n3,0_1,0.944444444444,0.944444444445\n"
            "3,3_1m,0.0277777777777,0.0277777777778\n");
  EXPECT_THAT(run_program({"bounds", "3"}).out, HasSubstr("0.944444  0.944445"));
}

TEST(BoundsCommand, JsonMatchesTheFixture) {
  EXPECT_EQ(run_program({"bounds", "4..6", "--exact", "4", "--format", "json"}).out, fixture("bounds-v1.json"));
}

TEST(BoundsCommand, RefusalsNameTheLimit) {
  EXPECT_THAT(run_program({"bounds", "61"}).err, HasSubstr("through 60 crossings"));
  EXPECT_THAT(run_program({"bounds", "30", "--exact", "22"}).err, HasSubstr("from 0 to 21"));
  EXPECT_THAT(run_program({"bounds", "30", "--exact", "17", "--knot", "4_1"}).err, HasSubstr("through 16 crossings"));
}

using BoundsWork = InDirectory;

TEST_F(BoundsWork, ShardsMakeThePartsOfTheCommandThatCounts) {
  for (const auto& [knot, command] : {std::pair("0_1", "unknots"), std::pair("4_1", "census")}) {
    const std::vector<std::string> plain{"bounds", "12", "--exact", "7", "--knot", knot};
    std::vector<std::string> arguments = plain;
    arguments.insert(arguments.end(), {"--work", directory, "--shard", ""});
    const std::size_t before = parts().size();
    for (const std::string shard : {"0/2", "1/2"}) {
      arguments.back() = shard;
      EXPECT_EQ(run_program(arguments).out, "");
    }
    const auto saved = parts();
    EXPECT_GT(saved.size(), before);
    arguments.resize(arguments.size() - 2);
    EXPECT_EQ(run_program(arguments).out, run_program(plain).out);
    EXPECT_EQ(run_program({command, "7", "--work", directory}).status, 0);
    EXPECT_EQ(parts(), saved);
  }
}

}  // namespace
}  // namespace knotprob::test
