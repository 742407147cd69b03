#pragma once

#include <absl/functional/function_ref.h>

#include <cstddef>
#include <functional>
#include <mutex>
#include <string>
#include <utility>

#include "knotprob/run.hpp"
#include "knotprob/support/generator.hpp"

namespace knotprob::internal::inline support {

/// The alignment of what each thread has one of, in a shared array, so that no cache line holds parts of two.
constexpr std::size_t thread_alignment = 128;

/// How many threads a run uses: those asked for, but no more than there are cores.
int thread_count(const RunOptions& options);

/// False in the child of a fork, once the parent has used threads. oneTBB's workers are gone there, and may have left
/// its locks held.
bool has_thread_pool();

/// Calls `body(index, thread)` for each index below `count`, in no fixed order. No two calls at a time have the same
/// `thread`, which is below `thread_count(options)`. The first exception ends the loop, and is rethrown.
void parallel_for(std::size_t count, const RunOptions& options, absl::FunctionRef<void(std::size_t, int)> body);

/// Calls `step` on each thread until it returns false there, or throws on any.
void parallel_while(const RunOptions& options, absl::FunctionRef<bool()> step);

/// Adds up the work that threads have done, and tells `RunOptions::on_progress`.
class ProgressMeter {
 public:
  ProgressMeter(const RunOptions& options, std::string stage, double total)
      : options_(options), stage_(std::move(stage)), total_(total) {}

  void advance(double work) {
    if (!options_.on_progress) return;
    const std::scoped_lock lock(mutex_);
    done_ += work;
    options_.on_progress({stage_, done_, total_});
  }

  /// Passes on the progress of a part of the work in place of the whole's.
  void tell(const Progress& progress) {
    if (!options_.on_progress) return;
    const std::scoped_lock lock(mutex_);
    options_.on_progress(progress);
  }

  /// Takes work that turns out not to be needed off the total, so that it does not count as speed.
  void drop(double work) {
    const std::scoped_lock lock(mutex_);
    total_ -= work;
  }

 private:
  const RunOptions& options_;
  std::string stage_;
  double total_;
  double done_ = 0;
  std::mutex mutex_;
};

/// `parallel_for` for items of microseconds, which threads take several at a time. Each advances `progress` by 1.
void parallel_for_blocks(std::size_t count, const RunOptions& options, ProgressMeter& progress,
                         absl::FunctionRef<void(std::size_t, int)> body);

/// `parallel_for` for items of nanoseconds, which threads take by the thousand.
void parallel_for_tiny(std::size_t count, const RunOptions& options, absl::FunctionRef<void(std::size_t)> body);

/// Hands over the result of a step.
using Delivery = std::function<void()>;
/// A piece of work that may run beside others.
using Step = std::function<Delivery()>;

/// Takes steps from `next` until it returns an empty one, runs them on all threads, and runs their deliveries one at a
/// time in the order of the steps. Only a few steps a thread are alive at once. An exception from `next` or from a
/// step is rethrown in its turn, after all earlier deliveries.
void run_in_order(const RunOptions& options, absl::FunctionRef<Step()> next);

/// The same for the steps `work(item)`, which return deliveries.
template <typename Item, typename Work>
void run_each(Generator<Item> items, const RunOptions& options, const Work& work) {
  run_in_order(options, [&]() -> Step {
    std::optional<Item> item = items.next();
    if (!item) return {};
    return [&work, item = std::move(*item)] { return work(item); };
  });
}

}  // namespace knotprob::internal::inline support
