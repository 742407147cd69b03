#include "knotprob/census/parts/part_plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "knotprob/support/files.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {
namespace {

constexpr int part_field_bits = 8;
constexpr int part_field_mask = (1 << part_field_bits) - 1;

std::size_t number_of_part(const PartLabel& label) {
  return (static_cast<std::size_t>(label.index) << part_field_bits | label.crossings) << part_field_bits |
         label.version;
}

}  // namespace

const std::vector<PlannedPart>& PartPlan::parts_of(int crossings, int version) {
  if (const auto known = parts_.find({crossings, version}); known != parts_.end()) return known->second;
  ProgressMeter progress(options_, "cutting the work into parts", 0);
  std::vector<PlannedPart> parts;
  if (crossings >= 1 && crossings <= max_crossings_ && version >= 1 && version <= newest_part_version) {
    parts = counter_.plan(crossings, version, [&] { progress.advance(1); });
  }
  return parts_[{crossings, version}] = std::move(parts);
}

const PlannedPart& PartPlan::part(std::size_t number) {
  const std::vector<PlannedPart>& parts = parts_of(static_cast<int>(number >> part_field_bits & part_field_mask),
                                                   static_cast<int>(number & part_field_mask));
  const std::size_t index = number >> 2 * part_field_bits;
  if (index >= parts.size()) throw Error(fmt::format("this run has no part {}", number));
  return parts[index];
}

PartPlan::Workload PartPlan::workload(std::span<const std::size_t> numbers) {
  Workload sum;
  for (const std::size_t number : numbers) {
    const PlannedPart& planned = part(number);
    sum.cost += planned.cost;
    sum.most_crossings = std::max(sum.most_crossings, planned.label.crossings);
  }
  return sum;
}

std::set<std::string> PartPlan::stored_names() {
  if (options_.work_directory.empty()) return {};
  if (auto listed = names_in_directory(options_.work_directory)) return std::move(*listed);
  // A directory that cannot be listed may still give its files by name.
  std::set<std::string> names;
  for (int crossings = 1; crossings <= max_crossings_; ++crossings) {
    for (int version = 1; version <= newest_part_version; ++version) {
      for (const PlannedPart& each : parts_of(crossings, version)) {
        if (read_file_if_present(each.label.path_in(options_.work_directory))) names.insert(each.label.file_name());
      }
    }
  }
  return names;
}

std::vector<std::size_t> PartPlan::chosen_parts(Shard shard) {
  std::set<std::string> names = stored_names();
  // It takes their names off the list, so that what is left of a size may be of another version.
  const auto share_present = [&](const std::vector<PlannedPart>& parts) {
    double present = 0;
    for (const PlannedPart& each : parts) present += static_cast<double>(names.erase(each.label.file_name()));
    return present == 0 ? 0 : present / static_cast<double>(parts.size());
  };
  std::vector<std::size_t> chosen;
  for (int crossings = 1; crossings <= max_crossings_; ++crossings) {
    const std::vector<PlannedPart>* best = &parts_of(crossings, newest_part_version);
    double most = share_present(*best);
    const std::string prefix = best->front().label.file_prefix();
    // A run adds only to the larger share, so processes that share a directory choose alike.
    for (int version = newest_part_version - 1; version >= 1 && most < 1; --version) {
      const auto other = names.lower_bound(prefix);
      if (other == names.end() || !other->starts_with(prefix)) break;
      const std::vector<PlannedPart>& older = parts_of(crossings, version);
      const double share = share_present(older);
      if (share > most) best = &older;
      most = std::max(most, share);
    }
    for (const PlannedPart& each : *best) {
      if (is_in_shard(each.label, shard)) chosen.push_back(number_of_part(each.label));
    }
  }
  return chosen;
}

// A part's shard follows from its place among those of its version, whichever version the smaller sizes take.
bool PartPlan::is_in_shard(const PartLabel& label, Shard shard) {
  if (shard.count == 1) return true;
  std::size_t place = label.index;
  for (int smaller = 1; smaller < label.crossings; ++smaller) place += parts_of(smaller, label.version).size();
  return std::cmp_equal(place % shard.count, shard.index);
}

}  // namespace knotprob::internal::census
