
#include <gtest/gtest.h>

#include "knotprob/census/part_file.hpp"
#include "knotprob/census/primes/knot_counts.hpp"
#include "knotprob/census/primes/unknot_counts.hpp"
#include "knotprob/shadows/tangles/knot_classes.hpp"

namespace knotprob::test {
namespace {

// Parts that users have stored are found by their fingerprints, so the cut must not change.
TEST(Parts, AreCutAsInEarlierReleases) {
  const internal::census::PartRun run = internal::census::census_run(16, {});
  std::uint64_t all = 0;
  for (const auto& part : run.parts()) all += part.label.fingerprint;
  EXPECT_EQ(run.parts().size(), 161U);
  EXPECT_EQ(all, 0xa481de4dafd86bfdU);
}

// The name of a part does not tell which classes it has, so a change in their order would go unnoticed.
TEST(LongParts, StripesHaveTheClassesThatStoredPartsCounted) {
  EXPECT_EQ(internal::census::unknots_run(21, {}).parts().size(), 11320U);
  internal::shadows::KnotClasses classes;
  classes.reach(21);
  internal::census::Checksum sum;
  for (int m = 3; m <= 21; ++m) {
    const internal::shadows::Stripe stripe{m, (std::int64_t{1} << m) / 8 + 23};
    classes.for_each_class(m, stripe, [&](const internal::TwistShadow& twists, std::int64_t /*weight*/) {
      const Shadow shadow = canonical_form(written_out(twists));
      for (const Dart mate : shadow.mates()) sum.process_byte(mate);
    });
    classes.for_each_rotating_shadow(m, {m, 509}, [&](const internal::shadows::KnotShadow& rotating) {
      const Shadow shadow = canonical_form(to_diagram(rotating.code).shadow());
      for (const Dart mate : shadow.mates()) sum.process_byte(mate);
    });
  }
  EXPECT_EQ(sum.checksum(), 1648682278901376734U);
}

TEST(PartFile, ChecksumHasThePublishedCheckValue) {
  internal::census::Checksum sum;
  sum.process_bytes("123456789", 9);
  EXPECT_EQ(sum.checksum(), 0x995dc9bbdf1939faU);
}

TEST(PartFile, AnEntryThatComesTwiceIsRefused) {
  const internal::census::PartFile part{{"census", 3, 1, 0xabc}, {{1, "3_1", 2}, {1, "3_1", 4}}};
  EXPECT_THROW(internal::census::parse_part(internal::census::format_part(part)), Error);
}

TEST(PartFile, EveryTruncationAndEveryFlippedBitIsNoticed) {
  const internal::census::PartFile part{{"census", 3, 1, 0xabc}, {{1, "3_1m", 2}, {3, "0_1", std::uint64_t{1} << 60}}};
  const std::string text = internal::census::format_part(part);
  EXPECT_TRUE(internal::census::parse_part(text).label == part.label);
  EXPECT_TRUE(internal::census::parse_part(text).lines == part.lines);
  for (std::size_t i = 0; i < text.size(); ++i) {
    EXPECT_THROW(internal::census::parse_part(text.substr(0, i)), Error) << i;
    for (int bit = 0; bit < 8; ++bit) {
      std::string flipped = text;
      flipped[i] = static_cast<char>(flipped[i] ^ 1 << bit);
      EXPECT_THROW(internal::census::parse_part(flipped), Error) << i;
    }
  }
}

}  // namespace
}  // namespace knotprob::test
