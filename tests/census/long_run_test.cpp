#include <gmock/gmock.h>

#include "knotprob/census.hpp"
#include "knotprob/long_run.hpp"
#include "knotprob/support/files.hpp"
#include "knotprob/unknots.hpp"
#include "support/directory.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

using LongRuns = InDirectory;

TEST_F(LongRuns, ShardsOfAnyCountShareThePartsWithoutOverlap) {
  std::size_t separately = 0;
  for (int index = 0; index < 3; ++index) {
    census_shard(8, {index, 3}, saving());
    separately += parts().size();
    for (const auto& [path, inode] : parts()) std::filesystem::remove(path);
  }
  census_shard(8, {1, 2}, saving());
  for (int index = 0; index < 3; ++index) census_shard(8, {index, 3}, saving());
  const auto saved = parts();
  EXPECT_EQ(saved.size(), separately);
  EXPECT_TRUE(census_range(0, 8, saving()) == census_range(0, 8));
  EXPECT_EQ(parts(), saved);
}

TEST_F(LongRuns, BadShardsAreRefused) {
  EXPECT_THROW(unknots_shard(5, {2, 2}, saving()), Error);
  EXPECT_THROW(unknots_shard(5, {-1, 2}, saving()), Error);
  EXPECT_THROW(unknots_shard(5, {0, 0}, saving()), Error);
  EXPECT_THAT([] { census_shard(5, {0, 2}, {}); }, ThrowsMessage<Error>(HasSubstr("work directory")));
}

TEST_F(LongRuns, OneDirectoryServesBothCommandsAndEverySize) {
  EXPECT_TRUE(unknots(6, saving()) == unknots(6));
  EXPECT_TRUE(census(7, saving()) == census(7));
  const auto saved = parts();
  EXPECT_TRUE(unknots(8, saving()) == unknots(8));
  EXPECT_TRUE(census(5, saving()) == census(5));
  EXPECT_THAT(parts(), testing::IsSupersetOf(saved));
}

TEST_F(LongRuns, ProgressCountsOnlyTheWorkThatIsLeft) {
  Progress last;
  RunOptions options = saving();
  options.on_progress = [&](const Progress& progress) {
    if (progress.stage.starts_with("counting")) last = {"", progress.done, progress.total};
  };
  unknots(9, options);
  const double whole = last.total;
  EXPECT_EQ(last.done, whole);
  std::filesystem::remove(parts().begin()->first);
  unknots(9, options);
  EXPECT_EQ(last.done, last.total);
  EXPECT_LT(last.total, whole / 100);
}

TEST_F(LongRuns, AnExceptionFromProgressStopsTheRunAndKeepsItsParts) {
  RunOptions options = saving();
  options.on_progress = [&](const Progress&) {
    if (parts().size() >= 2) throw std::range_error("stop");
  };
  EXPECT_THROW(unknots(9, options), std::range_error);
  const auto saved = parts();
  EXPECT_TRUE(unknots(9, saving()) == unknots(9));
  EXPECT_GT(parts().size(), saved.size());
  EXPECT_THAT(parts(), testing::IsSupersetOf(saved));
}

TEST_F(LongRuns, WorkersNeedNoDisk) {
  LongRun driver(LongRun::Kind::census, 8, saving());
  LongRun worker(LongRun::Kind::census, 8);
  // From small to large, so that the worker adds to the names that it keeps.
  for (const std::size_t number : driver.missing()) driver.store(worker.compute(number));
  EXPECT_THAT(driver.missing(), testing::IsEmpty());
  EXPECT_TRUE(census(8, saving()) == census(8));

  LongRun other(LongRun::Kind::unknots, 1);
  const std::string foreign = other.compute(other.missing().front());
  EXPECT_THAT([&] { driver.store(foreign); }, ThrowsMessage<Error>(HasSubstr("another run")));
  EXPECT_THAT([&] { driver.store(foreign.substr(1)); }, ThrowsMessage<Error>(HasSubstr("checksum")));
  EXPECT_THROW(worker.compute(1000), Error);
}

TEST_F(LongRuns, AReadOnlyDirectoryServesOnlyWhatItHolds) {
  const UnknotCount expected = unknots(6, saving());
  with_mode(0555, [&] {
    EXPECT_NO_THROW(EXPECT_TRUE(unknots(6, saving()) == expected));
    EXPECT_THAT([&] { unknots(7, saving()); }, ThrowsMessage<Error>(HasSubstr("Permission denied")));
  });
}

TEST_F(LongRuns, AFailedAtomicWriteLeavesNothingBehind) {
  std::filesystem::create_directory(directory + "/taken");
  EXPECT_THAT([&] { internal::write_atomically(directory + "/taken", "text"); },
              ThrowsMessage<Error>(HasSubstr("/taken': Is a directory")));
  EXPECT_EQ(files(), 1U);
}

}  // namespace
}  // namespace knotprob::test
