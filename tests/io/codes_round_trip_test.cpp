#include <gtest/gtest.h>

#include <sstream>

#include "knotprob/notation.hpp"
#include "support/diagrams.hpp"
#include "support/program.hpp"

namespace knotprob::test {
namespace {

constexpr std::array diagram_notations{Notation::pd, Notation::table, Notation::pdstor, Notation::canonical};
constexpr std::array shadow_notations{Notation::pd,     Notation::table,     Notation::signed_pd,
                                      Notation::pdstor, Notation::edge_code, Notation::canonical};

Diagram with_random_signs(const Shadow& shadow, std::mt19937& rng) {
  std::vector<Sign> signs(shadow.crossings());
  for (Sign& sign : signs) sign = rng() % 2 == 0 ? Sign::positive : Sign::negative;
  return with_signs(shadow, signs);
}

Diagram random_link_diagram(int crossings, std::mt19937& rng) {
  Shadow shadow({1, 0, 3, 2});
  while (shadow.crossings() < crossings) {
    const auto all = faces(shadow);
    const auto& face = all[rng() % all.size()];
    const Dart first = face[rng() % face.size()];
    shadow = pinched(shadow, first, face[rng() % face.size()]);
  }
  return with_random_signs(relabelled(shadow, rng), rng);
}

void expect_round_trips(const Diagram& diagram) {
  for (const Notation notation : diagram_notations) {
    const std::string text = to_text(diagram, notation);
    ASSERT_TRUE(isomorphic(parse_diagram(text), diagram)) << text.substr(0, 500);
  }
  for (const Notation notation : shadow_notations) {
    const std::string text = to_text(diagram.shadow(), notation);
    ASSERT_TRUE(isomorphic(parse_shadow(text), diagram.shadow())) << text.substr(0, 500);
  }
  const std::string headless = to_text(diagram.shadow(), Notation::edge_code).substr(13);
  ASSERT_TRUE(parse_shadow(headless) == diagram.shadow());
  ASSERT_TRUE(parse_diagram(to_text(diagram)) == diagram);
}

TEST(RoundTrip, KeepsEverySmallLinkDiagram) {
  for (int crossings = 1; crossings <= 4; ++crossings) {
    for (const Shadow& shadow : all_shadows(crossings)) {
      for (unsigned bits = 0; bits < 1U << crossings; ++bits) {
        expect_round_trips(with_signs(shadow, signs_from_bits(crossings, bits)));
      }
    }
  }
}

TEST(RoundTrip, KeepsRandomLinkDiagramsOnBothSidesOfEachChangeOfWidth) {
  std::mt19937 rng(3);
  for (const int crossings : {5, 6, 7, 10, 16, 17, 32, 33, 51, 52, 62, 63, 127, 128, 501}) {
    for (int trial = 0; trial < 1 + 200 / crossings; ++trial) expect_round_trips(random_link_diagram(crossings, rng));
  }
}

TEST(LongRoundTrip, KeepsADiagramOf100000Crossings) {
  std::mt19937 rng(4);
  Diagram diagram = random_link_diagram(49, rng);
  while (diagram.crossings() < 100'000) diagram = connect_sum(diagram, 0, with_random_signs(diagram.shadow(), rng), 9);
  expect_round_trips(diagram);
}

TEST(RoundTrip, ADamagedTextIsRefusedOrGivesAValidItem) {
  std::mt19937 rng(5);
  int refused = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    const Diagram diagram = random_link_diagram(1 + trial % 4, rng);
    std::string text = trial % 3 == 0 ? to_text(diagram, diagram_notations[rng() % 3])
                                      : to_text(diagram.shadow(), shadow_notations[rng() % 5]);
    const std::size_t place = rng() % text.size();
    text[place] = rng() % 2 == 0 ? text[rng() % text.size()] : static_cast<char>(rng());
    if (rng() % 4 == 0) text.resize(place);
    Shadow shadow;
    try {
      shadow = parse_shadow(text);
    } catch (const Error&) {
      ++refused;
    }
    ASSERT_EQ(genus(shadow.mates()), 0) << text;
  }
  EXPECT_GT(refused, 1500);
}

TEST(Canonical, IsEqualExactlyForIsomorphicItems) {
  std::mt19937 rng(6);
  std::set<std::string> texts;
  for (const Shadow& shadow : all_shadows(4)) {
    texts.insert(to_text(shadow, Notation::canonical));
    texts.insert(to_text(relabelled(shadow, rng), Notation::canonical));
    if (components(shadow).size() != 1) continue;
    for (unsigned bits = 0; bits < 16; ++bits) {
      const Diagram diagram = with_signs(shadow, signs_from_bits(4, bits));
      texts.insert(to_text(relabelled(diagram, rng), Notation::canonical));
      texts.insert(to_text(turn_over(reverse(diagram)), Notation::canonical));
    }
  }
  EXPECT_EQ(texts.size(), 30U + 276U);
}

// Users have stored these lines. If `canonical_form` is to choose other roots, version 1 needs a copy of the old
// choice.
TEST(Canonical, Version1StaysAsInTheFixture) {
  std::mt19937 rng(7);
  std::istringstream rows(fixture("canonical-v1.txt"));
  int count = 0;
  for (std::string pd, diagram_line, shadow_line; rows >> pd >> diagram_line >> shadow_line; ++count) {
    const Diagram diagram = relabelled(parse_diagram(pd), rng);
    EXPECT_EQ(to_text(diagram, Notation::canonical), diagram_line);
    EXPECT_EQ(to_text(diagram.shadow(), Notation::canonical), shadow_line);
    EXPECT_TRUE(isomorphic(parse_diagram(diagram_line), diagram)) << pd;
    EXPECT_TRUE(isomorphic(parse_shadow(shadow_line), diagram.shadow())) << pd;
  }
  EXPECT_EQ(count, 24);
}

}  // namespace
}  // namespace knotprob::test
