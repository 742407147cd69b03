#pragma once

#include <absl/functional/function_ref.h>

#include <memory>
#include <optional>
#include <span>

#include "knotprob/census/parts/part_plan.hpp"

namespace knotprob::internal::census {

/// The tallies through some number of crossings, as parts that may be counted in any order, by any process, and kept
/// in `RunOptions::work_directory`. Call one member at a time.
class LongRun {
 public:
  /// The options serve all later calls.
  LongRun(std::unique_ptr<PartCounter> counter, int max_crossings, RunOptions options);
  /// Its plan refers to its options.
  LongRun(LongRun&&) = delete;

  /// Passes on each part, from one thread at a time. It reuses what the directory holds, and counts and saves the
  /// rest. With no directory, it counts all.
  void gather(absl::FunctionRef<void(const PartFile&)> receive);

  /// Counts and saves the parts of one shard that the directory lacks.
  void run_shard(Shard shard);

  // For workers that share no disk: `missing` and `store` run beside the directory, and `compute` anywhere.

  /// The parts that the directory lacks, or holds damaged. If there are any, it checks that they can be saved.
  std::vector<std::size_t> missing();
  /// Tells `RunOptions::on_notice` about what these parts will cost, if that is long.
  void announce(std::span<const std::size_t> numbers);
  /// These parts in batches of about equal cost, the longest first.
  std::vector<std::vector<std::size_t>> longest_first(std::span<const std::size_t> numbers);
  /// The text of each of these parts. What `PartCounter::prepare` builds is kept for the next call.
  std::vector<std::string> compute(std::span<const std::size_t> numbers);
  /// Throws `Error` unless the text is a sound part of this run.
  void store(std::string_view text);

 private:
  /// Called from one thread at a time.
  using Receiver = absl::FunctionRef<void(std::size_t number, const PartFile&)>;

  /// Passes on the parts of a shard, and counts those that the directory lacks.
  void complete(Shard shard, Receiver receive);
  /// Passes on the stored parts of a shard, and returns the numbers of the others.
  std::vector<std::size_t> scan(Shard shard, Receiver receive);
  /// Nothing if the part is absent, or damaged; then `damage` says how.
  std::optional<PartFile> load(const PartLabel& label, std::string& damage) const;
  void count(std::span<const std::size_t> wanted, bool use_directory, Receiver receive);
  std::vector<std::size_t> in_order_of_work(std::span<const std::size_t> numbers);
  void require_directory() const;

  std::unique_ptr<PartCounter> counter_;
  RunOptions options_;
  PartPlan plan_;
};

}  // namespace knotprob::internal::census
