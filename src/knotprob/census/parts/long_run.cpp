#include "knotprob/census/parts/long_run.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <map>
#include <mutex>
#include <utility>

#include "knotprob/census/parts/cost_notice.hpp"
#include "knotprob/support/files.hpp"
#include "knotprob/support/parallel.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::census {
namespace {

/// Ends a thread's part once another thread has failed.
struct Abandoned : std::exception {};

void ignore_part(std::size_t /*number*/, const PartFile& /*part*/) {}

}  // namespace

LongRun::LongRun(std::unique_ptr<PartCounter> counter, int max_crossings, RunOptions options)
    : counter_(std::move(counter)), options_(std::move(options)), plan_(*counter_, max_crossings, options_) {}

void LongRun::gather(absl::FunctionRef<void(const PartFile&)> receive) {
  complete({}, [&](std::size_t /*number*/, const PartFile& found) { receive(found); });
}

void LongRun::run_shard(Shard shard) {
  if (shard.index < 0 || shard.index >= shard.count) {
    throw Error(fmt::format("there is no shard {} of {}: they count from 0", shard.index, shard.count));
  }
  require_directory();
  complete(shard, ignore_part);
}

std::vector<std::size_t> LongRun::missing() { return scan({}, ignore_part); }

void LongRun::announce(std::span<const std::size_t> numbers) {
  if (!options_.on_notice) return;
  if (const auto notice = cost_notice(plan_, *counter_, numbers, options_)) options_.on_notice(*notice);
}

std::vector<std::vector<std::size_t>> LongRun::longest_first(std::span<const std::size_t> numbers) {
  std::map<int, std::vector<std::size_t>, std::greater<>> by_cost;
  for (const std::size_t number : numbers) by_cost[std::ilogb(plan_.part(number).cost)].push_back(number);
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
    const std::vector<PlannedPart>& parts = plan_.parts_of(label.crossings, label.version);
    if (std::ranges::find(parts, label, &PlannedPart::label) == parts.end()) throw Error("it belongs to another run");
  } catch (const Error& error) {
    throw Error(fmt::format("cannot store a part: {}", error.what()));
  }
  write_atomically(label.path_in(options_.work_directory), text);
}

void LongRun::complete(Shard shard, Receiver receive) {
  const std::vector<std::size_t> lacking = scan(shard, receive);
  announce(lacking);
  count(lacking, !options_.work_directory.empty(), receive);
}

std::vector<std::size_t> LongRun::scan(Shard shard, Receiver receive) {
  const bool stored = !options_.work_directory.empty();
  const std::vector<std::size_t> numbers = plan_.chosen_parts(shard);
  ProgressMeter progress(options_, "reading parts", static_cast<double>(numbers.size()));
  std::vector<std::size_t> lacking;
  std::vector<std::string> warnings;
  for (const std::size_t number : numbers) {
    std::string damage;
    if (const auto found = stored ? load(plan_.part(number).label, damage) : std::nullopt) {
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
  const auto parse = [&](std::string_view text) {
    PartFile found = parse_part(text);
    if (found.label != label) throw Error("it holds another part");
    return found;
  };
  return load_stored(label.path_in(options_.work_directory), parse, damage);
}

void LongRun::count(std::span<const std::size_t> wanted, bool use_directory, Receiver receive) {
  const std::vector<std::size_t> numbers = in_order_of_work(wanted);
  const auto [total, crossings] = plan_.workload(numbers);
  counter_->prepare(crossings, options_);

  ProgressMeter progress(options_, "counting prime diagrams", total);
  std::atomic<bool> failed = false;
  const auto obtain = [&](std::size_t number) {
    const PlannedPart& planned = plan_.part(number);
    double left = planned.cost;
    // Another process may have saved it since the scan, which has reported any damage.
    std::string damage;
    if (auto found = use_directory ? load(planned.label, damage) : std::nullopt) {
      progress.drop(left);
      return std::move(*found);
    }
    PartFile counted{planned.label, {}};
    counted.tallies = counter_->count(counted.label, [&](double share) {
      if (failed) throw Abandoned();
      const double step = std::min(left, std::floor(share * planned.cost));
      left -= step;
      progress.advance(step);
    });
    if (use_directory) write_atomically(counted.label.path_in(options_.work_directory), format_part(counted));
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

void LongRun::require_directory() const {
  if (options_.work_directory.empty()) throw Error("parts cannot be saved without a work directory");
}

}  // namespace knotprob::internal::census
