#pragma once

#include <map>
#include <set>
#include <span>

#include "knotprob/census/parts/part_counter.hpp"

namespace knotprob::internal::census {

/// Which parts a run has. They have the same numbers in every run of one command, however far it goes.
///
/// The parts of one size in one version hold all of its work, so a run takes each size in one version alone: that of
/// which the directory has the larger share, and otherwise the newest.
class PartPlan {
 public:
  struct Workload {
    double cost = 0;
    int most_crossings = 0;
  };

  /// The counter and the options must outlive it.
  PartPlan(PartCounter& counter, int max_crossings, const RunOptions& options)
      : counter_(counter), max_crossings_(max_crossings), options_(options) {}

  /// Plans them when they are first asked for, since the cuts of version 1 are slow.
  const std::vector<PlannedPart>& parts_of(int crossings, int version);
  /// Threads may call it at the same time for parts that it has given before.
  const PlannedPart& part(std::size_t number);
  Workload workload(std::span<const std::size_t> numbers);
  /// The numbers of a shard's parts, in the version that each size takes.
  std::vector<std::size_t> chosen_parts(Shard shard);

 private:
  /// Of the files in the directory, at least those that are parts of this run.
  std::set<std::string> stored_names();
  bool is_in_shard(const PartLabel& label, Shard shard);

  PartCounter& counter_;
  int max_crossings_;
  const RunOptions& options_;
  /// By size and version.
  std::map<std::pair<int, int>, std::vector<PlannedPart>> parts_;
};

}  // namespace knotprob::internal::census
