#include "knotprob/census/verify.hpp"

#include <gmock/gmock.h>

namespace knotprob::internal {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

/// The claim and the detail of each check that fails. `verify` must throw exactly when there is one.
std::vector<std::string> failures(int crossings, const census::Computations& computations,
                                  const CheckNames& names = check_names()) {
  std::vector<std::string> failed;
  std::size_t checks = 0;
  bool threw = false;
  const auto report = [&](const Check& check) {
    ++checks;
    if (!check.held) failed.push_back(check.claim + ": " + check.detail);
  };
  try {
    census::run_checks(crossings, names, report, {}, computations);
  } catch (const Error&) {
    threw = true;
  }
  EXPECT_EQ(checks, names.size());
  EXPECT_EQ(threw, !failed.empty());
  return failed;
}

/// Gives the first shadow `copies` times.
Generator<shadows::ShadowBatch> tampered(Generator<shadows::ShadowBatch> batches, int copies) {
  std::vector<std::vector<Dart>> all;
  while (const auto batch = batches.next()) {
    (*batch)([&](std::span<const Dart> mates) { all.emplace_back(mates.begin(), mates.end()); });
  }
  const shadows::ShadowBatch whole = [all, copies](shadows::MatesVisitor visit) {
    for (int copy = 0; copy < copies; ++copy) visit(all.front());
    for (const auto& mates : std::span(all).subspan(1)) visit(mates);
  };
  co_yield whole;
}

census::Computations with_copies(ShadowMethod faulty, int copies) {
  census::Computations computations = census::own_computations();
  computations.shadows = [=](int crossings, ShadowFilter filter, ShadowMethod method) {
    return tampered(shadows::shadow_batches(crossings, filter, method), method == faulty ? copies : 1);
  };
  return computations;
}

TEST(Verify, PassesAtSmallSizes) {
  for (int crossings = 0; crossings <= 6; ++crossings)
    EXPECT_THAT(failures(crossings, census::own_computations()), ElementsAre());
}

TEST(SlowVerify, PassesAtNineCrossings) { EXPECT_THAT(failures(9, census::own_computations()), ElementsAre()); }

TEST(SlowVerify, TheTransformAgreesWithTheCensusAtTwelveCrossings) {
  EXPECT_THAT(failures(12, census::own_computations(), {"unknots", "jones"}), ElementsAre());
}

TEST(ExhaustiveVerify, TheTransformAgreesWithTheCensusAtThirteenCrossings) {
  EXPECT_THAT(failures(13, census::own_computations(), {"unknots", "jones"}), ElementsAre());
}

TEST(Verify, RefusesANameThatIsNoChecks) {
  EXPECT_THROW(verify(3, {"seires"}, [](const Check&) {}), Error);
}

TEST(Verify, RefusesToCompareTheMethodsAtThirteenCrossings) {
  EXPECT_THROW(verify(13, check_names(), [](const Check&) {}), LimitError);
}

TEST(Verify, OnlyTheTransformsChecksGoPastThirteenCrossings) {
  EXPECT_THAT(
      [] {
        require_verifiable(14, {"jones", "series"});
      },
      testing::ThrowsMessage<LimitError>(testing::ContainsRegex("'series' goes through 13 .* unknots,jones$")));
  EXPECT_NO_THROW(require_verifiable(15, {"unknots", "jones"}));
  EXPECT_THROW(require_verifiable(16, {"jones"}), LimitError);
  EXPECT_THROW(require_verifiable(17, {"unknots"}), LimitError);
}

TEST(Verify, CatchesASymmetryWronglyDenied) {
  census::Computations computations = census::own_computations();
  computations.symmetry = [](PrimeKnot knot) { return knot.index() == 1 ? Symmetry::reversible : knot.symmetry(); };
  EXPECT_THAT(failures(4, computations, {"table"}),
              ElementsAre(HasSubstr("4_1 is reversible in the table and fully amphicheiral by the moves")));
}

TEST(SlowVerify, CatchesASymmetryThatNoMovesShow) {
  census::Computations computations = census::own_computations();
  computations.symmetry = [](PrimeKnot) { return Symmetry::fully_amphicheiral; };
  EXPECT_THAT(failures(3, computations, {"table"}), ElementsAre(HasSubstr("3_1 is fully amphicheiral in the table")));
}

TEST(Verify, CatchesALostOrRepeatedShadow) {
  EXPECT_THAT(failures(5, with_copies(ShadowMethod::expansions, 0)), ElementsAre(HasSubstr("expansions do not")));
  EXPECT_THAT(failures(5, with_copies(ShadowMethod::expansions, 2)), ElementsAre(HasSubstr("twice")));
  EXPECT_THAT(failures(5, with_copies(ShadowMethod::sums, 0)),
              ElementsAre(HasSubstr("sums do not"), HasSubstr("by the series")));
}

TEST(Verify, CatchesAWrongCount) {
  census::Computations computations = census::own_computations();
  computations.census = [](int crossings, const RunOptions& options) {
    Census result = knotprob::census(crossings, options);
    result.entries.front().diagrams += 1;
    return result;
  };
  EXPECT_THAT(failures(5, computations), ElementsAre(HasSubstr("0_1: 2744 listed, 2745 by the series"),
                                                     HasSubstr("2745 of 2936 by name, 2744 of 2936"),
                                                     HasSubstr("off by -1 for the coefficients 1 from t^0")));
}

TEST(Verify, CatchesMirrorImagesSwappedThoughTheCountsAgree) {
  census::Computations computations = census::own_computations();
  computations.name = [right = computations.name](const GaussCode& code) { return mirror(right(code)); };
  EXPECT_THAT(failures(5, computations), ElementsAre(HasSubstr("HOMFLY-PT")));
}

TEST(Verify, CatchesANameThatFavoursOneHand) {
  census::Computations computations = census::own_computations();
  computations.name = [right = computations.name](const GaussCode& code) {
    return right(code) == parse_knot("5_2m") ? parse_knot("5_2") : right(code);
  };
  EXPECT_THAT(failures(5, computations), Contains(HasSubstr("equal counts")));
}

TEST(Verify, CatchesAWrongArnoldInvariant) {
  census::Computations computations = census::own_computations();
  computations.arnold_defect = [right = computations.arnold_defect](const Shadow& shadow) { return -right(shadow); };
  EXPECT_THAT(failures(4, computations), ElementsAre(HasSubstr("mean of v2")));
}

}  // namespace
}  // namespace knotprob::internal
