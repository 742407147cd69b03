#include "knotprob/runs/long_run.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <map>
#include <mutex>
#include <set>
#include <utility>

#include "knotprob/runs/cost_notice.hpp"
#include "knotprob/support/files.hpp"
#include "knotprob/support/parallel.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal {
namespace {

/// Ends a thread's part once another thread has failed.
struct Abandoned : std::exception {};

void ignore_part(std::size_t /*number*/, const PartFile& /*part*/) {}

constexpr int part_field_bits = 8;
constexpr int part_field_mask = (1 << part_field_bits) - 1;

std::size_t number_of_part(const PartLabel& label) {
  return (static_cast<std::size_t>(label.index) << part_field_bits | label.crossings) << part_field_bits |
         label.version;
}

}  // namespace

LongRun::LongRun(std::unique_ptr<PartCounter> counter, int max_crossings, RunOptions options)
    : counter_(std::move(counter)), max_crossings_(max_crossings), options_(std::move(options)) {}

void LongRun::gather(absl::FunctionRef<void(const PartFile&)> receive) {
  const auto pass_on = [&](std::size_t /*number*/, const PartFile& found) { receive(found); };
  const std::vector<std::size_t> lacking = scan({}, pass_on);
  announce(lacking);
  count(lacking, !options_.work_directory.empty(), pass_on);
}

void LongRun::run_shard(Shard shard) {
  if (shard.index < 0 || shard.index >= shard.count) {
    throw Error(fmt::format("there is no shard {} of {}: they count from 0", shard.index, shard.count));
  }
  require_directory();
  const std::vector<std::size_t> lacking = scan(shard, ignore_part);
  announce(lacking);
  count(lacking, true, ignore_part);
}

std::vector<std::size_t> LongRun::missing() { return scan({}, ignore_part); }

void LongRun::announce(std::span<const std::size_t> numbers) {
  if (!options_.on_notice) return;
  const auto [cost, crossings] = workload(numbers);
  const std::optional<double> seconds = counter_->long_seconds(cost, crossings, options_);
  if (!seconds) return;
  std::map<int, double> older_costs;
  for (const std::size_t number : numbers) {
    const PlannedPart& planned = part(number);
    if (planned.label.version < newest_part_version) older_costs[planned.label.crossings] += planned.cost;
  }
  std::string notice = cost_notice(numbers.size(), *seconds, thread_count(options_));
  for (const auto& [size, older] : older_costs) {
    const std::vector<PlannedPart>& newest = parts_of(size, newest_part_version);
    const double afresh = newest.front().cost * static_cast<double>(newest.size());
    // Only a saving of a tenth of the run is worth a word.
    if (10 * (older - afresh) > cost) notice += fresh_start_notice(size, *seconds * afresh / cost);
  }
  options_.on_notice(notice);
}

std::vector<std::vector<std::size_t>> LongRun::longest_first(std::span<const std::size_t> numbers) {
  std::map<int, std::vector<std::size_t>, std::greater<>> by_cost;
  for (const std::size_t number : numbers) by_cost[std::ilogb(part(number).cost)].push_back(number);
  std::vector<std::vector<std::size_t>> batches;
  batches.reserve(by_cost.size());
  for (auto& [cost, batch] : by_cost) batches.push_back(std::move(batch));
  return batches;
}

std::vector<std::string> LongRun::compute(std::span<const std::size_t> numbers) {
  std::map<std::size_t, std::string> texts;
  count(numbers, false, [&](std::size_t number, const PartFile& found) { texts[number] = format_part(found); });
  std::vector<std::string> in_order;
  for (const std::size_t number : numbers) in_order.push_back(texts[number]);
  return in_order;
}

void LongRun::store(std::string_view text) {
  require_directory();
  PartLabel label;
  try {
    label = parse_part(text).label;
    const std::vector<PlannedPart>& parts = parts_of(label.crossings, label.version);
    if (std::ranges::find(parts, label, &PlannedPart::label) == parts.end()) throw Error("it belongs to another run");
  } catch (const Error& error) {
    throw Error(fmt::format("cannot store a part: {}", error.what()));
  }
  write_atomically(path_of(label), text);
}

const std::vector<PlannedPart>& LongRun::parts_of(int crossings, int version) {
  if (const auto known = parts_.find({crossings, version}); known != parts_.end()) return known->second;
  ProgressMeter progress(options_, "cutting the work into parts", 0);
  std::vector<PlannedPart> parts;
  if (crossings >= 1 && crossings <= max_crossings_ && version >= 1 && version <= newest_part_version) {
    parts = counter_->plan(crossings, version, [&] { progress.advance(1); });
  }
  return parts_[{crossings, version}] = std::move(parts);
}

const PlannedPart& LongRun::part(std::size_t number) {
  const std::vector<PlannedPart>& parts = parts_of(static_cast<int>(number >> part_field_bits & part_field_mask),
                                                   static_cast<int>(number & part_field_mask));
  const std::size_t index = number >> 2 * part_field_bits;
  if (index >= parts.size()) throw Error(fmt::format("this run has no part {}", number));
  return parts[index];
}

LongRun::Workload LongRun::workload(std::span<const std::size_t> numbers) {
  Workload sum;
  for (const std::size_t number : numbers) {
    const PlannedPart& planned = part(number);
    sum.cost += planned.cost;
    sum.most_crossings = std::max(sum.most_crossings, planned.label.crossings);
  }
  return sum;
}

std::set<std::string> LongRun::stored_names() {
  if (options_.work_directory.empty()) return {};
  if (auto listed = names_in_directory(options_.work_directory)) return std::move(*listed);
  // A directory that cannot be listed may still give its files by name.
  std::set<std::string> names;
  for (int crossings = 1; crossings <= max_crossings_; ++crossings) {
    for (int version = 1; version <= newest_part_version; ++version) {
      for (const PlannedPart& each : parts_of(crossings, version)) {
        if (read_file_if_present(path_of(each.label))) names.insert(each.label.file_name());
      }
    }
  }
  return names;
}

std::vector<std::size_t> LongRun::chosen_parts() {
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
    for (const PlannedPart& each : *best) chosen.push_back(number_of_part(each.label));
  }
  return chosen;
}

std::vector<std::size_t> LongRun::scan(Shard shard, Receiver receive) {
  const bool stored = !options_.work_directory.empty();
  std::vector<std::size_t> numbers = chosen_parts();
  // A part's shard follows from its place among those of its version, whichever version the smaller sizes take.
  std::erase_if(numbers, [&](std::size_t number) {
    if (shard.count == 1) return false;
    const PartLabel& label = part(number).label;
    std::size_t place = label.index;
    for (int smaller = 1; smaller < label.crossings; ++smaller) place += parts_of(smaller, label.version).size();
    return std::cmp_not_equal(place % shard.count, shard.index);
  });
  ProgressMeter progress(options_, "reading parts", static_cast<double>(numbers.size()));
  std::vector<std::size_t> lacking;
  std::vector<std::string> warnings;
  for (const std::size_t number : numbers) {
    std::string damage;
    if (const auto found = stored ? load(part(number).label, damage) : std::nullopt) {
      receive(number, *found);
      progress.advance(1);
    } else {
      lacking.push_back(number);
    }
    if (!damage.empty()) warnings.push_back(damage + "; it will be computed again");
  }
  // A directory that is complete may be read-only.
  if (stored && !lacking.empty()) make_writable_directory(options_.work_directory);
  if (options_.on_warning) std::ranges::for_each(warnings, options_.on_warning);
  return lacking;
}

std::optional<PartFile> LongRun::load(const PartLabel& label, std::string& damage) const {
  const std::string path = path_of(label);
  const std::optional<std::string> text = read_file_if_present(path);
  if (!text) return std::nullopt;
  try {
    PartFile found = parse_part(*text);
    if (found.label != label) throw Error("it holds another part");
    return found;
  } catch (const UnknownPartVersion& error) {
    throw Error(fmt::format("cannot read '{}': {}", path, error.what()));
  } catch (const Error& error) {
    damage = fmt::format("'{}' is damaged: {}", path, error.what());
    return std::nullopt;
  }
}

void LongRun::count(std::span<const std::size_t> wanted, bool use_directory, Receiver receive) {
  const std::vector<std::size_t> numbers = in_order_of_work(wanted);
  const auto [total, crossings] = workload(numbers);
  counter_->prepare(crossings, options_);

  ProgressMeter progress(options_, "counting prime diagrams", total);
  std::atomic<bool> failed = false;
  const auto obtain = [&](std::size_t number) {
    double left = part(number).cost;
    // Another process may have saved it since the scan, which has reported any damage.
    std::string damage;
    if (auto found = use_directory ? load(part(number).label, damage) : std::nullopt) {
      progress.drop(left);
      return std::move(*found);
    }
    PartFile counted{part(number).label, {}};
    counted.tallies = counter_->count(counted.label, [&](double share) {
      if (failed) throw Abandoned();
      const double step = std::min(left, std::floor(share * part(number).cost));
      left -= step;
      progress.advance(step);
    });
    if (use_directory) write_atomically(path_of(counted.label), format_part(counted));
    progress.advance(left);
    return counted;
  };
  std::mutex mutex;
  parallel_for(numbers.size(), options_, [&](std::size_t place, int) {
    try {
      const PartFile found = obtain(numbers[place]);
      const std::scoped_lock lock(mutex);
      receive(numbers[place], found);
    } catch (const Abandoned&) {  // NOLINT(bugprone-empty-catch): the thread that failed has the error to report
    } catch (...) {
      failed = true;
      throw;
    }
  });
}

std::vector<std::size_t> LongRun::in_order_of_work(std::span<const std::size_t> numbers) {
  // Long parts go first, so that the threads finish together. Those within a factor of two come in an order of this
  // process's own, or processes that share a directory would all count the same part at once.
  Random random(std::chrono::system_clock::now().time_since_epoch().count() ^ std::int64_t{getpid()} << 40);
  std::vector<std::size_t> in_order;
  for (std::vector<std::size_t>& batch : longest_first(numbers)) {
    for (int left = static_cast<int>(batch.size()); left > 0; --left) {
      in_order.push_back(std::exchange(batch[random.below(left)], batch[left - 1]));
    }
  }
  return in_order;
}

std::string LongRun::path_of(const PartLabel& label) const {
  const std::string& directory = options_.work_directory;
  return directory + (directory.ends_with('/') ? "" : "/") + label.file_name();
}

void LongRun::require_directory() const {
  if (options_.work_directory.empty()) throw Error("parts cannot be saved without a work directory");
}

}  // namespace knotprob::internal
