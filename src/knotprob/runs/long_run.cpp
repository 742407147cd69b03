#include "knotprob/runs/long_run.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <map>
#include <mutex>
#include <utility>

#include "knotprob/support/files.hpp"
#include "knotprob/support/parallel.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal {
namespace {

/// Ends a thread's part once another thread has failed.
struct Abandoned : std::exception {};

void ignore_part(std::size_t /*number*/, const PartFile& /*part*/) {}

}  // namespace

LongRun::LongRun(std::unique_ptr<PartCounter> counter, int max_crossings, RunOptions options)
    : counter_(std::move(counter)), options_(std::move(options)) {
  ProgressMeter progress(options_, "cutting the work into parts", 0);
  parts_ = counter_->plan(max_crossings, [&] { progress.advance(1); });
}

void LongRun::gather(absl::FunctionRef<void(const PartFile&)> receive) {
  const auto pass_on = [&](std::size_t /*number*/, const PartFile& part) { receive(part); };
  count(scan({}, pass_on), !options_.work_directory.empty(), pass_on);
}

void LongRun::run_shard(Shard shard) {
  if (shard.index < 0 || shard.index >= shard.count) {
    throw Error(fmt::format("there is no shard {} of {}: they count from 0", shard.index, shard.count));
  }
  require_directory();
  count(scan(shard, ignore_part), true, ignore_part);
}

std::vector<std::size_t> LongRun::missing() { return scan({}, ignore_part); }

std::vector<std::vector<std::size_t>> LongRun::longest_first(std::span<const std::size_t> numbers) const {
  std::map<int, std::vector<std::size_t>, std::greater<>> by_cost;
  for (const std::size_t number : numbers) by_cost[std::ilogb(part(number).cost)].push_back(number);
  std::vector<std::vector<std::size_t>> batches;
  batches.reserve(by_cost.size());
  for (auto& [cost, batch] : by_cost) batches.push_back(std::move(batch));
  return batches;
}

std::vector<std::string> LongRun::compute(std::span<const std::size_t> numbers) {
  std::map<std::size_t, std::string> texts;
  count(numbers, false, [&](std::size_t number, const PartFile& part) { texts[number] = format_part(part); });
  std::vector<std::string> in_order;
  for (const std::size_t number : numbers) in_order.push_back(texts[number]);
  return in_order;
}

void LongRun::store(std::string_view text) {
  require_directory();
  PartLabel label;
  try {
    label = parse_part(text).label;
    if (std::ranges::find(parts_, label, &PlannedPart::label) == parts_.end()) throw Error("it belongs to another run");
  } catch (const Error& error) {
    throw Error(fmt::format("cannot store a part: {}", error.what()));
  }
  write_atomically(path_of(label), text);
}

std::vector<std::size_t> LongRun::chosen_parts() const {
  std::map<int, std::map<int, std::vector<std::size_t>>> by_size;
  for (std::size_t number = 0; number < parts_.size(); ++number) {
    by_size[parts_[number].label.crossings][parts_[number].label.version].push_back(number);
  }
  const auto is_present = [&](std::size_t number) {
    return !options_.work_directory.empty() && access(path_of(parts_[number].label).c_str(), F_OK) == 0;
  };
  // A run adds only to the larger share, so processes that share a directory choose alike.
  const auto rank = [&](const auto& version) {
    const auto present = static_cast<double>(std::ranges::count_if(version.second, is_present));
    return std::pair(present / static_cast<double>(version.second.size()), version.first);
  };
  std::vector<std::size_t> chosen;
  for (const auto& [crossings, versions] : by_size) {
    const std::vector<std::size_t>& numbers = std::ranges::max_element(versions, {}, rank)->second;
    chosen.insert(chosen.end(), numbers.begin(), numbers.end());
  }
  return chosen;
}

std::vector<std::size_t> LongRun::scan(Shard shard, Receiver receive) {
  const bool stored = !options_.work_directory.empty();
  std::vector<std::size_t> numbers = chosen_parts();
  std::erase_if(numbers, [&](std::size_t number) { return std::cmp_not_equal(number % shard.count, shard.index); });
  ProgressMeter progress(options_, "reading parts", static_cast<double>(numbers.size()));
  std::vector<std::size_t> lacking;
  std::vector<std::string> warnings;
  for (const std::size_t number : numbers) {
    std::string damage;
    if (const auto found = stored ? load(number, damage) : std::nullopt) {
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

std::optional<PartFile> LongRun::load(std::size_t number, std::string& damage) const {
  const std::string path = path_of(parts_[number].label);
  const std::optional<std::string> text = read_file_if_present(path);
  if (!text) return std::nullopt;
  try {
    PartFile found = parse_part(*text);
    if (found.label != parts_[number].label) throw Error("it holds another part");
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
  double total = 0;
  int crossings = 0;
  for (const std::size_t number : numbers) {
    total += parts_[number].cost;
    crossings = std::max(crossings, parts_[number].label.crossings);
  }
  counter_->prepare(crossings, options_);

  ProgressMeter progress(options_, "counting prime diagrams", total);
  std::atomic<bool> failed = false;
  const auto obtain = [&](std::size_t number) {
    double left = parts_[number].cost;
    // Another process may have saved it since the scan, which has reported any damage.
    std::string damage;
    if (auto found = use_directory ? load(number, damage) : std::nullopt) {
      progress.drop(left);
      return std::move(*found);
    }
    PartFile counted{parts_[number].label, {}};
    counted.tallies = counter_->count(counted.label, [&](double share) {
      if (failed) throw Abandoned();
      const double step = std::min(left, std::floor(share * parts_[number].cost));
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

std::vector<std::size_t> LongRun::in_order_of_work(std::span<const std::size_t> numbers) const {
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

const PlannedPart& LongRun::part(std::size_t number) const {
  if (number >= parts_.size()) throw Error(fmt::format("there is no part {} of {}", number, parts_.size()));
  return parts_[number];
}

void LongRun::require_directory() const {
  if (options_.work_directory.empty()) throw Error("parts cannot be saved without a work directory");
}

}  // namespace knotprob::internal
