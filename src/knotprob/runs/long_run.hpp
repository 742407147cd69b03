#pragma once

#include <absl/functional/function_ref.h>

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>

#include "knotprob/runs/part_counter.hpp"

namespace knotprob::internal {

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

  struct Workload {
    double cost = 0;
    int most_crossings = 0;
  };

  /// Plans them when they are first asked for, since the cuts of version 1 are slow.
  const std::vector<PlannedPart>& parts_of(int crossings, int version);
  /// Threads may call it at the same time for parts that it has given before.
  const PlannedPart& part(std::size_t number);
  Workload workload(std::span<const std::size_t> numbers);
  /// Of the files in the directory, at least those that are parts of this run.
  std::set<std::string> stored_names();
  /// The numbers of the parts in the version that each size takes.
  std::vector<std::size_t> chosen_parts();
  /// Passes on the stored parts of a shard, and returns the numbers of the others.
  std::vector<std::size_t> scan(Shard shard, Receiver receive);
  /// Nothing if the part is absent, or damaged; then `damage` says how.
  std::optional<PartFile> load(const PartLabel& label, std::string& damage) const;
  void count(std::span<const std::size_t> wanted, bool use_directory, Receiver receive);
  std::vector<std::size_t> in_order_of_work(std::span<const std::size_t> numbers);
  [[nodiscard]] std::string path_of(const PartLabel& label) const;
  void require_directory() const;

  std::unique_ptr<PartCounter> counter_;
  int max_crossings_;
  RunOptions options_;
  /// By size and version.
  std::map<std::pair<int, int>, std::vector<PlannedPart>> parts_;
};

}  // namespace knotprob::internal
