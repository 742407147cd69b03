#include <fmt/format.h>
#include <gmock/gmock.h>

#include <set>

#include "knotprob/census.hpp"
#include "knotprob/census/part_file.hpp"
#include "support/with_work.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

class PartVersions : public WithWork {
 protected:
  /// Returns how many files it copies.
  std::size_t copy_fixtures(int version, const std::string& command) {
    std::size_t copied = 0;
    for (const auto& entry : std::filesystem::directory_iterator(fixtures(version))) {
      if (!entry.path().filename().string().starts_with(command)) continue;
      std::filesystem::copy(entry.path(), directory, std::filesystem::copy_options::overwrite_existing);
      ++copied;
    }
    return copied;
  }

  static std::string fixtures(int version) {
    return fmt::format("{}/tests/fixtures/parts-v{}/", KNOTPROB_SOURCE_DIR, version);
  }

  /// The fixtures must be used as they are: neither replaced, nor passed over for parts under other names.
  void expect_fixtures_used(const std::string& command, const std::string& crossings) {
    EXPECT_GT(copy_fixtures(2, command), 0U);
    const auto saved = parts();
    EXPECT_EQ(expect_exact({command, crossings}), "");
    EXPECT_THAT(parts(), testing::IsSupersetOf(saved));
    const auto whole = parts();
    // A fixture that is read is reported when it is damaged, and computed again as it was.
    for (const auto& [path, inode] : saved) overwrite(path, "");
    const std::string warnings = expect_exact({command, crossings});
    EXPECT_EQ(parts().size(), whole.size());
    for (const auto& [path, inode] : saved) {
      EXPECT_THAT(warnings, HasSubstr(path));
      EXPECT_EQ(contents(path), contents(fixtures(2) + std::filesystem::path(path).filename().string()));
    }
  }

  /// The versions of the parts at each size.
  [[nodiscard]] std::map<int, std::set<int>> versions() const {
    std::map<int, std::set<int>> found;
    for (const auto& [path, inode] : parts()) {
      const internal::census::PartLabel label = internal::census::parse_part(contents(path)).label;
      found[label.crossings].insert(label.version);
    }
    return found;
  }
};

using SlowPartVersions = PartVersions;

TEST_F(PartVersions, CensusPartsOfVersionTwoAreUsed) { expect_fixtures_used("census", "8"); }
TEST_F(SlowPartVersions, UnknotsPartsOfVersionTwoAreUsed) { expect_fixtures_used("unknots", "13"); }

TEST_F(PartVersions, PartsAreFoundInADirectoryThatCannotBeListed) {
  const Census expected = census(7, saving());
  // It cannot be written either, so a part that is passed over is an error.
  with_mode(0111, [&] { EXPECT_NO_THROW(EXPECT_TRUE(census(7, saving()) == expected)); });
}

TEST_F(PartVersions, WholeSizesOfVersionOneAreUsedAndLargerOnesFollowInVersionTwo) {
  copy_fixtures(1, "census");
  for (const std::string shard : {"0/2", "1/2"}) EXPECT_EQ(run({"census", "8", "--shard", shard}).status, 0);
  const auto saved = parts();
  EXPECT_EQ(expect_exact({"census", "0..8"}), "");
  EXPECT_EQ(parts(), saved);
  for (const auto& [crossings, found] : versions()) EXPECT_THAT(found, testing::ElementsAre(crossings <= 6 ? 1 : 2));
}

TEST_F(SlowPartVersions, AWholeSizeOfUnknotsOfVersionOneIsUsed) {
  copy_fixtures(1, "unknots");
  EXPECT_EQ(expect_exact({"unknots", "0..13"}), "");
  for (const auto& [crossings, found] : versions()) EXPECT_THAT(found, testing::ElementsAre(crossings == 12 ? 1 : 2));
}

TEST_F(PartVersions, ASizeOfVersionOneWithAGapIsReportedOnceAndComputedAgain) {
  copy_fixtures(1, "census");
  const std::string last = parts().rbegin()->first;
  overwrite(last, contents(last).substr(0, 100));
  const auto saved = parts();
  EXPECT_THAT(expect_exact({"census", "6"}), testing::AllOf(HasSubstr(last + "' is damaged"),
                                                            HasSubstr("census-06-*' of version 1 are not complete")));
  EXPECT_THAT(parts(), testing::IsSupersetOf(saved));
  EXPECT_EQ(expect_exact({"census", "6"}), "");
}

TEST_F(PartVersions, PartsOfTwoVersionsAreNeverAddedTogether) {
  // Six crossings have two parts of each version. Try every subset of the four.
  for (unsigned absent = 0; absent < 16; ++absent) {
    copy_fixtures(1, "census-06");
    copy_fixtures(2, "census-06");
    unsigned bit = 1;
    for (const auto& [path, inode] : parts()) {
      if (path.find("census-06") == std::string::npos) continue;
      if ((absent & bit) != 0) std::filesystem::remove(path);
      bit *= 2;
    }
    ASSERT_EQ(bit, 16U);
    SCOPED_TRACE(absent);
    expect_exact({"census", "6"});
  }
}

}  // namespace
}  // namespace knotprob::test
