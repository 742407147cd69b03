#include "knotprob/shadows.hpp"

#include <gtest/gtest.h>

#include "support/diagrams.hpp"

namespace knotprob {
namespace {

constexpr ShadowFilter all_links{.components = ShadowFilter::any_components};

bool passes(const Shadow& shadow, const ShadowFilter& filter) {
  if (filter.components != 0 && std::ssize(components(shadow)) != filter.components) return false;
  if (filter.prime && !is_prime(shadow)) return false;
  if (filter.reduced && std::ranges::count(prime_factors(shadow), 1, &Shadow::crossings) > 0) return false;
  return !filter.no_monogons || std::ranges::count(faces(shadow), 1U, &std::vector<Dart>::size) == 0;
}

std::vector<Shadow> listed(int crossings, const ShadowFilter& filter, int threads) {
  std::vector<Shadow> shadows;
  RunOptions options;
  options.threads = threads;
  for_each_shadow(
      crossings, [&](const Shadow& shadow) { shadows.push_back(shadow); }, filter, ShadowMethod::sums, options);
  return shadows;
}

void expect_filters_match_brute_force(int crossings) {
  const std::vector<Shadow> all = test::all_shadows(crossings);
  for (int choice = 0; choice < 16; ++choice) {
    const ShadowFilter filter{choice / 4, choice % 4 == 1, choice % 4 == 2, choice % 4 == 3};
    std::vector<Shadow> expected = all;
    std::erase_if(expected, [&](const Shadow& shadow) { return !passes(shadow, filter); });
    std::vector<Shadow> made = listed(crossings, filter, 0);
    for (Shadow& shadow : made) shadow = canonical_form(Shadow({shadow.mates().begin(), shadow.mates().end()}));
    std::ranges::sort(made);
    EXPECT_EQ(made, expected) << crossings << " crossings, filter " << choice;
  }
}

TEST(Sums, GiveEachShadowOnceUnderEveryFilter) {
  for (int crossings = 0; crossings <= 5; ++crossings) expect_filters_match_brute_force(crossings);
}

TEST(SlowSums, GiveEachShadowOnceUnderEveryFilter) {
  for (int crossings = 6; crossings <= 7; ++crossings) expect_filters_match_brute_force(crossings);
}

TEST(SlowSums, CountsArePlantris) {
  EXPECT_TRUE(count_shadows(11, all_links) == 18615182);
  EXPECT_TRUE(count_shadows(12, all_links) == 166544071);
  EXPECT_TRUE(count_shadows(15, {.components = ShadowFilter::any_components, .prime = true}) == 2049974);
}

TEST(Sums, OrderDoesNotDependOnThreads) { EXPECT_EQ(listed(8, {}, 1), listed(8, {}, 2)); }

TEST(Sums, AnExceptionFromTheVisitorEndsTheListing) {
  int visits = 0;
  EXPECT_THROW(for_each_shadow(9, [&](const Shadow&) { throw std::domain_error(std::to_string(++visits)); }),
               std::domain_error);
  EXPECT_EQ(visits, 1);
}

TEST(Sums, RefuseSizesPastTheLimit) {
  EXPECT_THROW(count_shadows(max_shadow_crossings() + 1), LimitError);
  EXPECT_THROW(count_shadows(-1), Error);
}

}  // namespace
}  // namespace knotprob
