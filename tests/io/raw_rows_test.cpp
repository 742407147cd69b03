#include "knotprob/io/files/raw_rows.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <initializer_list>

#include "knotprob/io/files/rows.hpp"

namespace knotprob::test {
namespace {

/// How many of these lines are sure to continue a trefoil's table after its first row.
std::ptrdiff_t sure_lines(std::initializer_list<std::string_view> lines, bool opened_by_mark = false) {
  const internal::io::SureRows is_sure(internal::io::label_parity("1 5 2 4"), opened_by_mark, false);
  return std::ranges::find_if_not(lines, is_sure) - lines.begin();
}

TEST(RawRows, AGapIsPassedOnlyWhileALabelLacksItsPartner) {
  EXPECT_EQ(sure_lines({"", "3 1 4 6", ",,,", "# note", "5 3 6 2", "", "1 5 2 4"}), 5);
}

TEST(RawRows, ALabelIsKnownHoweverItIsWritten) {
  EXPECT_EQ(sure_lines({"", "3.0,1.00,\"4\",0.6e+01,-1", "", " 05;30.0e-1;6.;2 # last", "", "1 5 2 4"}), 4);
}

TEST(RawRows, AFaultyTableDoesNotTakeInTheGoodOnesAfterIt) { EXPECT_EQ(sure_lines({"", "1 1 2 2", "", "1 1 2 2"}), 2); }

TEST(RawRows, OnlyASummandContinuesAWholeTableAfterAGap) {
  EXPECT_EQ(sure_lines({"3 1 4 6", "5 3 6 2", "", "s", "", "1 1 2 2", "", "1 1 2 2"}, true), 7);
  EXPECT_EQ(sure_lines({"3 1 4 6", "5 3 6 2", "", "s"}), 2);
}

TEST(RawRows, OtherLinesAreNotSure) {
  for (const std::string_view line : {"k", "4 6 2", "[[1,1,2,2]]", "3_1", "3 1 4 6.5", "3 1 4 6 2 trefoil"}) {
    EXPECT_EQ(sure_lines({"", line}), 1) << line;
  }
}

}  // namespace
}  // namespace knotprob::test
