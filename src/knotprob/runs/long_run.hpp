#pragma once

#include <absl/functional/function_ref.h>

#include <memory>
#include <optional>
#include <span>

#include "knotprob/run.hpp"
#include "knotprob/runs/part_file.hpp"

namespace knotprob::internal {

struct PlannedPart {
  PartLabel label;
  /// In any unit.
  double cost = 0;
};

/// How a command cuts its work, and what it counts on each part.
class PartCounter {
 public:
  /// Hears that about so much more of the part is done, as a share of it.
  using Advance = absl::FunctionRef<void(double)>;

  virtual ~PartCounter() = default;

  /// The parts of each size, in each version that the size has: by size, then version, then index. It comes first.
  virtual std::vector<PlannedPart> plan(int max_crossings, absl::FunctionRef<void()> heartbeat) = 0;
  /// Comes before any part of this size or less is counted.
  virtual void prepare(int /*crossings*/, const RunOptions& /*options*/) {}
  /// Threads call this at the same time.
  virtual TallyLines count(const PartLabel& label, Advance advance) = 0;
};

/// The tallies through some number of crossings, as parts that may be counted in any order, by any process, and kept
/// in `RunOptions::work_directory`. Parts have the same numbers in every run of one command, however far it goes.
/// Call one member at a time.
///
/// The parts of one size in one version hold all of its work, so a run takes each size in one version alone: that of
/// which the directory has the larger share, and otherwise the newest.
class LongRun {
 public:
  /// The options serve all later calls.
  LongRun(std::unique_ptr<PartCounter> counter, int max_crossings, RunOptions options);

  /// Passes on each part, from one thread at a time. It reuses what the directory holds, and counts and saves the
  /// rest. With no directory, it counts all.
  void gather(absl::FunctionRef<void(const PartFile&)> receive);

  /// Counts and saves the parts of one shard that the directory lacks.
  void run_shard(Shard shard);

  // For workers that share no disk: `missing` and `store` run beside the directory, and `compute` anywhere.

  /// The parts that the directory lacks, or holds damaged. If there are any, it checks that they can be saved.
  std::vector<std::size_t> missing();
  /// These parts in batches of about equal cost, the longest first.
  [[nodiscard]] std::vector<std::vector<std::size_t>> longest_first(std::span<const std::size_t> numbers) const;
  /// The text of each of these parts. What `PartCounter::prepare` builds is kept for the next call.
  std::vector<std::string> compute(std::span<const std::size_t> numbers);
  /// Throws `Error` unless the text is a sound part of this run.
  void store(std::string_view text);

 private:
  /// Called from one thread at a time.
  using Receiver = absl::FunctionRef<void(std::size_t number, const PartFile&)>;

  /// The numbers of the parts in the version that each size takes.
  [[nodiscard]] std::vector<std::size_t> chosen_parts() const;
  /// Passes on the stored parts of a shard, and returns the numbers of the others.
  std::vector<std::size_t> scan(Shard shard, Receiver receive);
  /// Nothing if the part is absent, or damaged; then `damage` says how.
  std::optional<PartFile> load(std::size_t number, std::string& damage) const;
  void count(std::span<const std::size_t> wanted, bool use_directory, Receiver receive);
  [[nodiscard]] std::vector<std::size_t> in_order_of_work(std::span<const std::size_t> numbers) const;
  [[nodiscard]] std::string path_of(const PartLabel& label) const;
  [[nodiscard]] const PlannedPart& part(std::size_t number) const;
  void require_directory() const;

  std::unique_ptr<PartCounter> counter_;
  RunOptions options_;
  std::vector<PlannedPart> parts_;
};

}  // namespace knotprob::internal
