// What a program hands over or takes as values, through the public headers alone.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <atomic>

#include "knotprob/draw.hpp"
#include "knotprob/records.hpp"
#include "knotprob/writer.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Record record_of_lists(const std::vector<std::vector<std::int64_t>>& numbers, int depth,
                       const ParseOptions& options = {}) {
  std::vector<NumberList> lists;
  lists.reserve(numbers.size());
  for (const auto& list : numbers) lists.push_back({list, depth});
  return read_numbers(lists, options);
}

TEST(Values, ListsOfNumbersAreReadAsTheirText) {
  EXPECT_EQ(record_of_lists({{1, 5, 2, 4}, {3, 1, 4, 6}, {5, 3, 6, 2}}, 2).diagram(),
            parse_diagram("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]"));
  EXPECT_EQ(name(identify(record_of_lists({{4, 6, 8, 2}}, 1).diagram())), "4_1");
  EXPECT_EQ(name(identify(record_of_lists({{1, 1, 1}}, 1, {.notation = Notation::braid}).diagram())), "3_1");
  EXPECT_EQ(record_of_lists({{1, 1, 2, 2}, {3, 3, 4, 4}}, 2).added_crossings(), 2);
}

TEST(Values, FaultyListsNameTheCause) {
  EXPECT_THAT([] { record_of_lists({{1, 5, 2, 4}, {3, 1, 4}}, 2); }, ThrowsMessage<Error>(HasSubstr("three labels")));
  EXPECT_THAT([] { record_of_lists({{1, 1, 1}}, 1); }, ThrowsMessage<Error>(HasSubstr("braid")));
  EXPECT_THAT(
      [] {
        record_of_lists({{4, 6, 2}}, 1, {.notation = Notation::name});
      },
      ThrowsMessage<Error>(HasSubstr("not lists")));
  EXPECT_THROW(record_of_lists({}, 1), Error);
  EXPECT_THROW(record_of_lists({{1, 1, INT64_MIN, INT64_MIN}}, 2), LimitError);
}

TEST(Values, ReversingOneComponentMirrorsTheHopfLink) {
  const Diagram hopf = parse_diagram("L2a1{0}");
  EXPECT_EQ(identify_link(reverse(hopf, std::array{1})), mirror(identify_link(hopf)));
  EXPECT_NE(identify_link(reverse(hopf, std::array{1})), identify_link(hopf));
  EXPECT_EQ(reverse(hopf, std::array{0, 1}), reverse(hopf));
  EXPECT_THROW(reverse(hopf, std::array{2}), Error);
}

TEST(Values, PiecesAreCheckedBeforeTheyAreJoined) {
  EXPECT_EQ(name(identify_link(diagram_of_pieces({1, 0, 3, 2}, {Sign::positive}, 1))), "0_1+0_1");
  EXPECT_THROW(diagram_of_pieces({1, 0, 3, 9}, {Sign::positive}, 0), Error);
  EXPECT_THROW(diagram_of_pieces({1, 0, 3, 2}, {}, 0), Error);
}

TEST(Values, TheWriterCountsTheEntriesOfAPdstorFile) {
  std::string file;
  CodeWriter writer(Notation::pdstor, [&](std::string_view text) { file += text; });
  for (const char* knot : {"3_1", "4_1"}) {
    std::string code;
    append_code(code, parse_diagram(knot), Notation::pdstor);
    writer.write(code);
  }
  writer.finish();
  EXPECT_THAT(file, HasSubstr("nelts 2/2"));
  std::string names;
  for_each_record(Source::text(file), [&](const Record& record) { names += name(identify(record.diagram())) + ' '; });
  EXPECT_EQ(names, "3_1 4_1 ");
}

TEST(Values, AMarkMustBeAtACrossing) {
  EXPECT_THAT(to_svg(std::array{Picture{parse_diagram("3_1"), "", 2}}), HasSubstr("<circle"));
  EXPECT_THROW(to_svg(std::array{Picture{parse_diagram("3_1"), "", 3}}), Error);
}

TEST(Values, EachIndexIsVisitedOnceAndCounted) {
  std::atomic<std::size_t> sum = 0;
  double done = 0;
  for_each_index(100, [&](std::size_t index) { sum += index; },
                 {.on_progress = [&](const Progress& now) { done = now.done; }});
  EXPECT_EQ(sum, 4950);
  EXPECT_EQ(done, 100);
}

}  // namespace
}  // namespace knotprob::test
