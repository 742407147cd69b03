#include <gtest/gtest.h>

#include "knotprob/census.hpp"
#include "knotprob/census/verify.hpp"
#include "support/published.hpp"

namespace knotprob::test {
namespace {

void expect_every_type_and_the_transforms_counts(int crossings, const CheckNames& checks) {
  Census counts = census(crossings);
  const auto is_new_prime = [&](const CensusEntry& entry) {
    return entry.knot.summands().size() == 1 && entry.knot.crossings() == crossings && entry.diagrams > 0;
  };
  const auto [chiral, reversible, positive, negative, full] = published_symmetries(crossings);
  EXPECT_EQ(std::ranges::count_if(counts.entries, is_new_prime),
            4 * chiral + 2 * (reversible + positive + negative) + full);

  internal::census::Computations computations = internal::census::own_computations();
  computations.census = [&](int /*crossings*/, const RunOptions& /*options*/) { return std::move(counts); };
  std::size_t held = 0;
  internal::census::run_checks(
      crossings, checks, [&](const Check& check) { held += check.held ? 1 : 0; }, {}, computations);
  EXPECT_EQ(held, checks.size());
}

TEST(SlowLargeCensus, OfFourteenCrossings) { expect_every_type_and_the_transforms_counts(14, {"unknots"}); }
TEST(ExhaustiveLargeCensus, OfFourteenCrossings) { expect_every_type_and_the_transforms_counts(14, {"jones"}); }
TEST(ExhaustiveLargeCensus, OfFifteenCrossings) {
  expect_every_type_and_the_transforms_counts(15, {"unknots", "jones"});
}
TEST(ExhaustiveLargeCensus, OfSixteenCrossings) { expect_every_type_and_the_transforms_counts(16, {"unknots"}); }

}  // namespace
}  // namespace knotprob::test
