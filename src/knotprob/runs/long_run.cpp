#include "knotprob/runs/long_run.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <mutex>

#include "knotprob/support/checked.hpp"
#include "knotprob/support/files.hpp"
#include "knotprob/support/parallel.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal {
namespace {

/// Ends a thread's part once another thread has failed.
struct Abandoned : std::exception {};

void ignore_part(std::size_t /*number*/, const TalliesByName& /*tallies*/) {}

}  // namespace

LongRun::LongRun(std::unique_ptr<PartCounter> counter, int max_crossings, RunOptions options)
    : counter_(std::move(counter)), options_(std::move(options)) {
  ProgressMeter progress(options_, "cutting the work into parts", 0);
  parts_ = cut_into_parts(
      max_crossings, [&](int crossings) { return counter_->part_size(crossings); }, [&] { progress.advance(1); });
  for (const Part& part : parts_) {
    labels_.push_back({counter_->command(), part.crossings, part.index, part.fingerprint()});
  }
}

TalliesByName LongRun::result() {
  TalliesByName sum;
  const auto add = [&](std::size_t, const TalliesByName& tallies) {
    for (const auto& [entry, term] : tallies) {
      Count& total = sum[entry];
      total = checked_add(total, term);
    }
  };
  count(scan({}, add), !options_.work_directory.empty(), add);
  return sum;
}

void LongRun::run_shard(Shard shard) {
  if (shard.index < 0 || shard.index >= shard.count) {
    throw Error(fmt::format("there is no shard {} of {}: they count from 0", shard.index, shard.count));
  }
  require_directory();
  count(scan(shard, ignore_part), true, ignore_part);
}

std::vector<std::size_t> LongRun::missing() { return scan({}, ignore_part); }

std::vector<std::string> LongRun::compute(std::span<const std::size_t> numbers) {
  std::map<std::size_t, std::string> texts;
  for (const std::size_t number : numbers) {
    if (number >= parts_.size()) throw Error(fmt::format("there is no part {} of {}", number, parts_.size()));
  }
  count({numbers.begin(), numbers.end()}, false, [&](std::size_t number, const TalliesByName& tallies) {
    texts[number] = format_part({labels_[number], tallies});
  });
  std::vector<std::string> in_order;
  for (const std::size_t number : numbers) in_order.push_back(texts[number]);
  return in_order;
}

void LongRun::store(std::string_view text) {
  require_directory();
  PartLabel label;
  try {
    label = parse_part(text).label;
    if (std::ranges::find(labels_, label) == labels_.end()) throw Error("it belongs to another run");
  } catch (const Error& error) {
    throw Error(fmt::format("cannot store a part: {}", error.what()));
  }
  write_atomically(path_of(label), text);
}

std::vector<std::size_t> LongRun::scan(Shard shard, Receiver receive) {
  const bool stored = !options_.work_directory.empty();
  ProgressMeter progress(options_, "reading parts", static_cast<double>(parts_.size()));
  std::vector<std::size_t> lacking;
  std::vector<std::string> warnings;
  for (std::size_t number = shard.index; number < parts_.size(); number += shard.count) {
    std::string damage;
    if (const auto tallies = stored ? load(number, damage) : std::nullopt) {
      receive(number, *tallies);
      progress.advance(shard.count);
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

std::optional<TalliesByName> LongRun::load(std::size_t number, std::string& damage) const {
  const std::string path = path_of(labels_[number]);
  const std::optional<std::string> text = read_file_if_present(path);
  if (!text) return std::nullopt;
  try {
    PartFile part = parse_part(*text);
    if (part.label != labels_[number]) throw Error("it holds another part");
    return std::move(part.tallies);
  } catch (const UnknownPartVersion& error) {
    throw Error(fmt::format("cannot read '{}': {}", path, error.what()));
  } catch (const Error& error) {
    damage = fmt::format("'{}' is damaged: {}", path, error.what());
    return std::nullopt;
  }
}

void LongRun::count(std::vector<std::size_t> numbers, bool use_directory, Receiver receive) {
  double total = 0;
  int crossings = 0;
  for (const std::size_t number : numbers) {
    total += cost_of(number);
    crossings = std::max(crossings, parts_[number].crossings);
  }
  counter_->prepare(crossings, options_);
  order_for_work(numbers);

  ProgressMeter progress(options_, "counting prime diagrams", total);
  std::atomic<bool> failed = false;
  const auto obtain = [&](std::size_t number) {
    double left = cost_of(number);
    // Another process may have saved it since the scan, which has reported any damage.
    std::string damage;
    if (auto tallies = use_directory ? load(number, damage) : std::nullopt) {
      progress.drop(left);
      return std::move(*tallies);
    }
    TalliesByName tallies = counter_->count(parts_[number], [&](double shadows) {
      if (failed) throw Abandoned();
      const double step = std::min(left, std::ldexp(shadows, parts_[number].crossings));
      left -= step;
      progress.advance(step);
    });
    if (use_directory) write_atomically(path_of(labels_[number]), format_part({labels_[number], tallies}));
    progress.advance(left);
    return tallies;
  };
  std::mutex mutex;
  parallel_for(numbers.size(), options_, [&](std::size_t place, int) {
    try {
      const TalliesByName tallies = obtain(numbers[place]);
      const std::scoped_lock lock(mutex);
      receive(numbers[place], tallies);
    } catch (const Abandoned&) {  // NOLINT(bugprone-empty-catch): the thread that failed has the error to report
    } catch (...) {
      failed = true;
      throw;
    }
  });
}

void LongRun::order_for_work(std::vector<std::size_t>& numbers) const {
  // Long parts go first, so that the threads finish together. Those within a factor of two come in an order of this
  // process's own, or processes that share a directory would all count the same part at once.
  Random random(std::chrono::system_clock::now().time_since_epoch().count() ^ std::int64_t{getpid()} << 40);
  std::vector<std::pair<int, std::uint64_t>> ranks(parts_.size());
  for (const std::size_t number : numbers) ranks[number] = {-std::ilogb(cost_of(number)), random.next()};
  std::ranges::sort(numbers, {}, [&](std::size_t number) { return ranks[number]; });
}

std::string LongRun::path_of(const PartLabel& label) const {
  const std::string& directory = options_.work_directory;
  return directory + (directory.ends_with('/') ? "" : "/") + label.file_name();
}

double LongRun::cost_of(std::size_t number) const {
  return std::ldexp(static_cast<double>(parts_[number].size), parts_[number].crossings);
}

void LongRun::require_directory() const {
  if (options_.work_directory.empty()) throw Error("parts cannot be saved without a work directory");
}

}  // namespace knotprob::internal
