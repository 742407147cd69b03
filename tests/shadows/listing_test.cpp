#include "knotprob/listing.hpp"

#include <gtest/gtest.h>

#include <algorithm>

namespace knotprob::test {
namespace {

std::vector<ShadowOrDiagram> all_listed(Listing listing) {
  std::vector<ShadowOrDiagram> all;
  while (const auto batch = listing.next()) all.insert(all.end(), batch->begin(), batch->end());
  return all;
}

TEST(Listings, HaveThePapersCounts) {
  EXPECT_EQ(all_listed(Listing::shadows(7)).size(), 2194U);
  EXPECT_EQ(all_listed(Listing::diagrams(4)).size(), 276U);
  EXPECT_EQ(all_listed(Listing::diagrams(4, KnotType())).size(), 265U);
}

TEST(Listings, RandomOnesAreTheStartOfTheSeedsList) {
  const std::vector<ShadowOrDiagram> diagrams = all_listed(Listing::random_diagrams(9, 1, 3000, 5));
  ASSERT_EQ(diagrams.size(), 3000U);
  EXPECT_TRUE(diagram_of(diagrams.back()) == random_diagram(9, 5, 2999));
  EXPECT_TRUE(shadow_of(all_listed(Listing::random_shadows(9, 0, 4, 5)).at(3)) == random_link_shadow(9, 5, 3));
}

TEST(Listings, WriteWhatIsLeftOnce) {
  Listing listing = Listing::shadows(7);
  const auto taken = std::ssize(listing.next().value_or(std::vector<ShadowOrDiagram>()));
  std::string text;
  for (int pass = 0; pass < 2; ++pass) listing.write(Notation::pd, [&](std::string_view codes) { text += codes; });
  EXPECT_EQ(taken + std::ranges::count(text, '\n'), 2194);
  EXPECT_FALSE(listing.next());
}

TEST(Listings, RefuseABadRequestBeforeTheyAreRead) {
  EXPECT_THROW(Listing::diagrams(14), LimitError);
  EXPECT_THROW(Listing::random_diagrams(5001, 1, 1, 0), LimitError);
  EXPECT_THROW(Listing::random_shadows(9, 2, 1, 0), Error);
}

}  // namespace
}  // namespace knotprob::test
