#include "knotprob/census/part_run.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <map>
#include <mutex>
#include <utility>

#include "knotprob/support/checked.hpp"
#include "knotprob/support/files.hpp"
#include "knotprob/support/messages.hpp"
#include "knotprob/support/parallel.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::census {
namespace {

/// Ends a thread's part once another thread has failed.
struct Abandoned : std::exception {};

void ignore_part(const PartFile& /*part*/) {}

std::string rough_duration(double seconds) {
  constexpr double minute = 60;
  constexpr double hour = 60 * minute;
  if (seconds < 2 * minute) return counted_noun(std::llround(std::max(1.0, seconds)), "second");
  if (seconds < 2 * hour) return counted_noun(std::llround(seconds / minute), "minute");
  return counted_noun(std::llround(seconds / hour), "hour");
}

}  // namespace

PartRun::PartRun(std::unique_ptr<PartCounter> counter, int max_crossings, RunOptions options)
    : counter_(std::move(counter)), options_(std::move(options)) {
  check_crossing_range(max_crossings, max_crossings);
  for (int crossings = 1; crossings <= max_crossings; ++crossings) {
    const auto [command, parts, cost] = counter_->cut(crossings);
    for (int index = 0; index < parts; ++index) {
      parts_.push_back({part_label(command, crossings, index, parts), std::ceil(cost / parts)});
    }
  }
}

void PartRun::gather(Receiver receive, Shard shard) {
  const std::vector<std::size_t> lacking = scan(shard, receive);
  announce(lacking);
  count(lacking, !options_.work_directory.empty(), receive);
}

void PartRun::run_shard(Shard shard) {
  check_shard(shard);
  require_directory();
  gather(ignore_part, shard);
}

std::vector<std::size_t> PartRun::missing() { return scan({}, ignore_part); }

void PartRun::announce(std::span<const std::size_t> numbers) {
  if (!options_.on_notice) return;
  const auto [cost, crossings] = workload(numbers);
  const std::optional<double> seconds = counter_->long_seconds(cost, crossings, options_);
  if (!seconds) return;
  std::string notice = fmt::format("{} to compute, in about {} of CPU time", counted_noun(numbers.size(), "part"),
                                   rough_duration(*seconds));
  if (const int threads = thread_count(options_); threads > 1 && std::ssize(numbers) >= threads) {
    notice += fmt::format(", or {} on {} threads", rough_duration(*seconds / threads), threads);
  }
  options_.on_notice(notice);
}

std::vector<std::vector<std::size_t>> PartRun::longest_first(std::span<const std::size_t> numbers) const {
  std::map<int, std::vector<std::size_t>, std::greater<>> by_cost;
  for (const std::size_t number : numbers) by_cost[std::ilogb(part(number).cost)].push_back(number);
  std::vector<std::vector<std::size_t>> batches;
  batches.reserve(by_cost.size());
  for (auto& [cost, batch] : by_cost) batches.push_back(std::move(batch));
  return batches;
}

std::string PartRun::compute(std::size_t number) {
  std::string text;
  count({&number, 1}, false, [&](const PartFile& found) { text = format_part(found); });
  return text;
}

void PartRun::store(std::string_view text) {
  require_directory();
  PartLabel label;
  try {
    label = parse_part(text).label;
    if (std::ranges::find(parts_, label, &Part::label) == parts_.end()) throw Error("it belongs to another run");
  } catch (const Error& error) {
    throw Error(fmt::format("cannot store a part: {}", error.what()));
  }
  write_atomically(path_of(label), text);
}

const PartRun::Part& PartRun::part(std::size_t number) const {
  if (number >= parts_.size()) throw Error(fmt::format("this run has no part {}", number));
  return parts_[number];
}

std::string PartRun::path_of(const PartLabel& label) const {
  return path_in(options_.work_directory, label.file_name());
}

std::pair<double, int> PartRun::workload(std::span<const std::size_t> numbers) const {
  std::pair<double, int> sum;
  for (const std::size_t number : numbers) {
    sum = {sum.first + part(number).cost, std::max(sum.second, part(number).label.crossings)};
  }
  return sum;
}

std::set<int> PartRun::scan_version_1(Receiver receive, std::vector<std::string>& warnings) const {
  std::set<std::string> names = names_in_directory(options_.work_directory).value_or(std::set<std::string>());
  std::map<int, std::string> unfinished;
  for (const Part& each : parts_) {
    if (names.erase(each.label.file_name()) == 0) unfinished[each.label.crossings] = each.label.file_prefix();
  }
  std::set<int> sizes;
  for (const auto& size : unfinished) {
    std::vector<std::string> others;
    std::ranges::copy_if(names, std::back_inserter(others),
                         [&](const std::string& name) { return name.starts_with(size.second); });
    for (const PartFile& found : whole_size_of_version_1(options_.work_directory, others, warnings)) {
      receive(found);
      sizes.insert(size.first);
    }
  }
  return sizes;
}

std::vector<std::size_t> PartRun::scan(Shard shard, Receiver receive) {
  const bool stored = !options_.work_directory.empty();
  std::vector<std::string> warnings;
  const std::set<int> done = stored ? scan_version_1(receive, warnings) : std::set<int>();
  ProgressMeter progress(options_, "reading parts", std::ceil(static_cast<double>(parts_.size()) / shard.count));
  std::vector<std::size_t> lacking;
  for (std::size_t number = shard.index; number < parts_.size(); number += shard.count) {
    if (done.contains(parts_[number].label.crossings)) continue;
    std::string damage;
    if (const auto found = stored ? load(parts_[number].label, damage) : std::nullopt) {
      receive(*found);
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

std::optional<PartFile> PartRun::load(const PartLabel& label, std::string& damage) const {
  const auto parse = [&](std::string_view text) {
    PartFile found = parse_part(text);
    if (found.label != label) throw Error("it holds another part");
    return found;
  };
  return load_stored(path_of(label), parse, damage);
}

void PartRun::count(std::span<const std::size_t> wanted, bool use_directory, Receiver receive) {
  const std::vector<std::size_t> numbers = in_order_of_work(wanted);
  const auto [total, crossings] = workload(numbers);
  counter_->prepare(crossings, options_);

  ProgressMeter progress(options_, "counting prime diagrams", total);
  std::atomic<bool> failed = false;
  const auto obtain = [&](std::size_t number) {
    const Part& planned = part(number);
    double left = planned.cost;
    // Another process may have saved it since the scan, which has reported any damage.
    std::string damage;
    if (auto found = use_directory ? load(planned.label, damage) : std::nullopt) {
      progress.drop(left);
      return std::move(*found);
    }
    PartFile counted{planned.label, {}};
    counted.lines = counter_->count(counted.label, [&](double share) {
      if (failed) throw Abandoned();
      const double step = std::min(left, std::floor(share * planned.cost));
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
      receive(found);
    } catch (const Abandoned&) {  // NOLINT(bugprone-empty-catch): the thread that failed has the error to report
    } catch (...) {
      failed = true;
      throw;
    }
  });
}

std::vector<std::size_t> PartRun::in_order_of_work(std::span<const std::size_t> numbers) const {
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

void PartRun::require_directory() const {
  if (options_.work_directory.empty()) throw Error("parts cannot be saved without a work directory");
}

}  // namespace knotprob::internal::census
