#include "knotprob/shadows/cases/flype_class.hpp"

#include <gtest/gtest.h>

#include <set>

#include "knotprob/moves/reduce.hpp"
#include "knotprob/names/knot_namer.hpp"
#include "knotprob/names/knot_type.hpp"
#include "knotprob/shadows/cases/case_graph.hpp"
#include "knotprob/shadows/knot_shadow.hpp"
#include "support/published.hpp"

namespace knotprob::internal {
namespace {

void expect_a_class_for_each_alternating_knot(int crossings) {
  const shadows::FlypeClasses classes(crossings, {});
  EXPECT_EQ(classes.size(), test::published_alternating.at(crossings)) << crossings;
  std::size_t shadows = 0;
  for (std::size_t owner = 0; owner < classes.size(); ++owner) shadows += classes[owner].shadows.size();
  EXPECT_EQ(shadows, prime_knot_shadows(shadows::PrimeShadows(crossings), crossings).size()) << crossings;
}

TEST(FlypeClasses, AreAsManyAsTheAlternatingKnots) {
  for (int crossings = 3; crossings <= 11; ++crossings) expect_a_class_for_each_alternating_knot(crossings);
}

TEST(SlowFlypeClasses, AreAsManyAsTheAlternatingKnots) {
  for (int crossings = 12; crossings <= 14; ++crossings) expect_a_class_for_each_alternating_knot(crossings);
}

TEST(FlypeClasses, DoNotDependOnTheShadowThatTheyAreFoundFrom) {
  const shadows::FlypeClasses classes(9, {});
  for (std::size_t owner = 0; owner < classes.size(); ++owner) {
    const shadows::FlypeClass& expected = classes[owner];
    for (int start = 0; start < std::ssize(expected.shadows); ++start) {
      const shadows::FlypeClass found =
          shadows::flype_class(reread(expected.code(start), {start % 18, start % 2 == 0}));
      ASSERT_EQ(found.shadows.size(), expected.shadows.size());
      EXPECT_TRUE(found.symmetries == expected.symmetries);
      EXPECT_EQ(found.gathered, expected.gathered);
      for (std::size_t place = 0; place < found.shadows.size(); ++place) {
        EXPECT_EQ(found.shadows[place].twists.bits, expected.shadows[place].twists.bits);
        EXPECT_EQ(found.shadows[place].backward, expected.shadows[place].backward);
      }
    }
  }
}

TEST(CaseGraph, PlacesEveryDiagramAtItsOwnOrientedKnot) {
  // 8_17 is the first knot that differs from its reverse.
  const shadows::FlypeClasses classes(8, {});
  const shadows::CaseGraph graph(classes, {});
  names::Namer namer;
  std::set<std::uint32_t> reached;
  for (const shadows::KnotShadow& shadow : shadows::prime_knot_shadows(shadows::PrimeShadows(8), 8)) {
    for (shadows::Assignment signs = 0; signs < shadow.assignments(); ++signs) {
      GaussCode code = with_sign_bits(shadow.code, signs);
      const KnotType knot = namer.name(code);
      const shadows::CaseGraph::Outcome outcome = graph.place(code);
      if (const auto* simpler = std::get_if<GaussCode>(&outcome)) {
        ASSERT_LT(simpler->crossings(), 8);
        ASSERT_EQ(namer.name(*simpler), knot);
        continue;
      }
      const auto place = std::get<shadows::CaseGraph::Place>(outcome);
      reached.insert(place.node);
      ASSERT_EQ(namer.name(graph.diagram(place, static_cast<int>(signs) % graph.diagrams(place.node))), knot);
      ASSERT_FALSE(moves::shorten_a_strand(code));
      for (const Form form : {Form::mirror, Form::reverse, Form::mirror_reverse}) {
        ASSERT_TRUE((place.symmetries & form_bit(form)) == 0 || names::in_form(knot, form) == knot);
      }
    }
  }
  EXPECT_EQ(reached.size(), graph.nodes());
}

}  // namespace
}  // namespace knotprob::internal
