#include "knotprob/shadows/cases/flype_class.hpp"

#include <gtest/gtest.h>

#include <set>
#include <tuple>

#include "knotprob/moves/flype.hpp"
#include "knotprob/moves/reduce.hpp"
#include "knotprob/names/knot_namer.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/names/knot_type.hpp"
#include "knotprob/shadows/cases/case_graph.hpp"
#include "knotprob/shadows/cases/level_moves.hpp"
#include "knotprob/shadows/cases/short_walk.hpp"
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

/// How many ways there are to read the shadows that flypes reach, with their tags and direction, from their keys.
std::size_t tagged_readings_by_every_flype(const GaussCode& start) {
  std::set<std::tuple<GaussKey, std::vector<int>, bool>> readings;
  for (std::vector<GaussCode> waiting{start}; !waiting.empty();) {
    const GaussCode code = waiting.back();
    waiting.pop_back();
    const std::size_t before = readings.size();
    const ShadowKey key = shadow_key(code);
    for (const Reading reading : key.readings) {
      std::vector<int> tags(code.crossings());
      for_each_crossing(code, reading, [&](int crossing, const Visit& visit) { tags[crossing] = visit.tag; });
      readings.emplace(key.key, tags, reading.backward);
    }
    if (readings.size() == before) continue;
    for (int position = 0; position < code.length(); ++position) {
      moves::for_each_flype(code, GaussFaces(code), position,
                            [&](const moves::Flype& flype) { waiting.push_back(moves::apply_flype(code, flype)); });
    }
  }
  return readings.size();
}

TEST(FlypeClasses, HaveEverySymmetryThatFlypesGive) {
  for (int crossings = 3; crossings <= 11; ++crossings) {
    const shadows::FlypeClasses classes(crossings, {});
    for (std::size_t owner = 0; owner < classes.size(); ++owner) {
      ASSERT_EQ(classes[owner].shadows.size() * (1 + classes[owner].symmetries.size()),
                tagged_readings_by_every_flype(classes[owner].code(0)));
    }
  }
}

TEST(FlypeClasses, FindEachPrimeShadowAndNoOther) {
  const shadows::FlypeClasses classes(9, {});
  for (const shadows::KnotShadow& shadow : shadows::prime_knot_shadows(shadows::PrimeShadows(9), 9)) {
    const GaussKey key = shadow_key(shadow.code).key;
    const shadows::FlypeClasses::Found found = classes.find(key);
    ASSERT_NE(found.shadow, nullptr);
    EXPECT_EQ(found.shadow->key, key);
    EXPECT_EQ(std::ranges::count(classes[found.owner].shadows, key, &shadows::ClassShadow::key), 1);
  }
  EXPECT_EQ(classes.find(shadow_key(gauss_code(table_diagram(parse_knot("4_1#5_2")))).key).shadow, nullptr);
}

TEST(LevelMoves, KeepTheOrientedKnot) {
  const shadows::FlypeClasses classes(9, {});
  const shadows::CaseGraph graph(classes, {});
  shadows::LevelMoves level(graph);
  names::Namer namer;
  int joins = 0;
  for (std::size_t owner = 0; owner < classes.size(); ++owner) {
    const auto is_wanted = [](std::uint32_t node) { return node % 3 != 0; };
    level.for_each(owner, {}, is_wanted, [&](const shadows::LevelMove& move, auto cases) {
      for (const shadows::LevelMoves::Case& from : cases) {
        EXPECT_TRUE(is_wanted(from.node));
        const std::optional<shadows::TwistSigns> signs = move.image(from.signs);
        if (!signs) continue;
        const GaussCode image = in_form(with_sign_bits(classes[move.owner()].code(0), *signs), move.form());
        EXPECT_EQ(namer.name(image), namer.name(graph.diagram(from, 0)));
        ++joins;
      }
    });
  }
  EXPECT_GT(joins, 100);
}

TEST(ShortWalk, KeepsTheOrientedKnotAndEndsNoLarger) {
  names::Namer namer;
  Random random(1);
  for (const char* spelling : {"3_1", "8_20", "9_42", "10_161", "11n_34", "16n_1000"}) {
    const KnotType knot = parse_knot(spelling);
    const GaussCode start = names::table_code(knot.summands().front().index());
    int ends = 0;
    for (int number = 1; number <= 60; number += 3) {
      const std::optional<GaussCode> end = shadows::short_walk(start, number, random);
      if (!end) continue;
      ++ends;
      ASSERT_EQ(end->crossings(), start.crossings());
      ASSERT_EQ(namer.name(*end), knot);
    }
    EXPECT_GT(ends, 10) << spelling;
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
