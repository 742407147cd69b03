#include <gtest/gtest.h>

#include "knotprob/diagram.hpp"
#include "support/diagrams.hpp"

namespace knotprob::test {
namespace {

/// The closure of the two-strand braid with these signs.
Diagram two_braid(const std::vector<Sign>& signs) {
  const int n = static_cast<int>(signs.size());
  std::vector<Dart> mates(4 * signs.size());
  for (int c = 0; c < n; ++c) {
    const int next = (c + 1) % n;
    mates[4 * c] = 4 * next + 3;
    mates[4 * next + 3] = 4 * c;
    mates[4 * c + 1] = 4 * next + 2;
    mates[4 * next + 2] = 4 * c + 1;
  }
  return with_signs(Shadow(mates), signs);
}

void expect_braids_are_told_apart(int crossings) {
  std::mt19937 rng(crossings);
  std::vector<Sign> signs(crossings, Sign::positive);
  std::set<Diagram> forms;
  const auto add = [&] {
    const Diagram diagram = two_braid(signs);
    const Diagram form = canonical_form(diagram);
    EXPECT_TRUE(form == canonical_form(relabelled(turn_over(diagram), rng)));
    EXPECT_TRUE(forms.insert(form).second);
  };
  const Shadow shadow = two_braid(signs).shadow();
  EXPECT_TRUE(isomorphic(shadow, relabelled(shadow, rng)));
  add();
  for (int c = 0; c < crossings; c += 5) signs[c] = Sign::negative;
  add();
  signs[1] = Sign::negative;
  add();
  std::swap(signs[1], signs[2]);
  add();
}

TEST(Isomorphism, CanonicalFormIgnoresRelabellingAndTurningOver) {
  std::mt19937 rng(1);
  for (const Shadow& shadow : all_shadows(5)) {
    EXPECT_EQ(canonical_form(relabelled(shadow, rng)), shadow);
    const Diagram diagram = with_signs(shadow, signs_from_bits(5, rng()));
    const Diagram form = canonical_form(diagram);
    EXPECT_EQ(canonical_form(relabelled(turn_over(diagram), rng)), form);
    EXPECT_FALSE(isomorphisms(diagram, form).empty());
    EXPECT_NO_THROW(Diagram(form.shadow(), {form.signs().begin(), form.signs().end()}));
  }
}

TEST(Isomorphism, RootingsNumberTuttesRootedMaps) {
  const std::vector<std::size_t> rooted{2, 9, 54, 378, 2916};
  for (std::size_t n = 1; n <= rooted.size(); ++n) {
    std::size_t total = 0;
    for (const Shadow& shadow : all_shadows(static_cast<int>(n))) total += 8 * n / automorphisms(shadow).size();
    EXPECT_EQ(total, rooted[n - 1]);
  }
}

TEST(Isomorphism, MapsKeepEdgesAndRotationsWithTheIdentityFirst) {
  std::mt19937 rng(2);
  for (const Shadow& shadow : all_shadows(4)) {
    const auto group = automorphisms(shadow);
    EXPECT_TRUE(std::ranges::is_sorted(group.at(0).image));
    const Shadow other = relabelled(shadow, rng);
    const auto maps = isomorphisms(shadow, other);
    EXPECT_EQ(maps.size(), group.size());
    for (const auto& [image, reflects] : maps) {
      EXPECT_EQ(renamed(shadow, image), other);
      for (Dart dart = 0; dart < 16; dart += 4) EXPECT_EQ((image[dart + 1] - image[dart]) & 3, reflects ? 3 : 1);
    }
  }
}

TEST(Isomorphism, KnotDiagramsNumberAsInThePaper) {
  for (const auto& [n, expected] : std::map<int, std::size_t>{{3, 36}, {4, 276}, {5, 2936}}) {
    std::set<Diagram> forms;
    for (const Shadow& shadow : all_shadows(n)) {
      if (components(shadow).size() != 1) continue;
      for (unsigned bits = 0; bits < 1U << n; ++bits) {
        const Diagram diagram = with_signs(shadow, signs_from_bits(n, bits));
        forms.insert({canonical_form(diagram), canonical_form(reverse(diagram))});
      }
    }
    EXPECT_EQ(forms.size(), expected);
  }
}

TEST(Isomorphism, TorusKnotHasDihedralSymmetry) {
  for (const std::size_t n : {3, 7, 101}) {
    const Diagram diagram = two_braid(std::vector(n, Sign::positive));
    EXPECT_EQ(automorphisms(diagram.shadow()).size(), 4 * n);
    EXPECT_EQ(automorphisms(diagram).size(), 2 * n);
    EXPECT_TRUE(isomorphisms(diagram, mirror(diagram)).empty());
  }
}

TEST(Isomorphism, NearlyPeriodicBraidsAreToldApart) { expect_braids_are_told_apart(205); }
TEST(LongIsomorphism, NearlyPeriodicBraidsOf100005CrossingsAreToldApart) { expect_braids_are_told_apart(100'005); }

}  // namespace
}  // namespace knotprob::test
