#include <gtest/gtest.h>

#include "knotprob/census.hpp"
#include "knotprob/names/knot_namer.hpp"

namespace knotprob {
namespace {

TEST(Diagrams, AreListedOnceEach) {
  for (const auto& [crossings, published] : {std::pair(0, 1U), {3, 36}, {4, 276}, {5, 2936}}) {
    std::set<Diagram> seen;
    for_each_diagram(crossings,
                     [&](const Diagram& diagram) { EXPECT_TRUE(seen.insert(canonical_form(diagram)).second); });
    EXPECT_EQ(seen.size(), published);
  }
}

TEST(SlowDiagrams, OfOneTypeHaveThatTypeAndTheCensusCount) {
  const Census counts = census(9);
  internal::names::Namer namer;
  for (const char* text : {"8_17", "8_17r", "9_32mr", "3_1#3_1m#3_1", "3_1#5_2m", "10_1"}) {
    const KnotType knot = parse_knot(text);
    std::set<Diagram> seen;
    const auto visit = [&](const Diagram& diagram) {
      EXPECT_EQ(namer.name(internal::gauss_code(diagram)), knot);
      EXPECT_TRUE(seen.insert(canonical_form(diagram)).second);
    };
    for_each_diagram(9, visit, knot);
    EXPECT_TRUE(counts.count(knot) == std::ssize(seen)) << text;
  }
}

}  // namespace
}  // namespace knotprob
