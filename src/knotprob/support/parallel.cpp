#include "knotprob/support/parallel.hpp"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>
#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <future>
#include <vector>

#include "knotprob/error.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::inline support {
namespace {

/// oneTBB's answer, which a forked child must not ask for again, or 0 until it has been asked.
constinit std::atomic<int> known_cores = 0;
constinit std::atomic<bool> was_forked = false;

int cores() {
  if (known_cores == 0 && !was_forked) {
    pthread_atfork(nullptr, nullptr, [] { was_forked = true; });
    known_cores = tbb::info::default_concurrency();
  }
  return std::max(known_cores.load(), 1);
}

void run_on_new_threads(int threads, absl::FunctionRef<void(int)> work) {
  std::vector<std::future<void>> others;
  for (int thread = 1; thread < threads; ++thread) others.push_back(std::async(std::launch::async, work, thread));
  work(0);
  for (std::future<void>& other : others) other.get();
}

}  // namespace

bool has_thread_pool() { return !was_forked; }

int thread_count(const RunOptions& options) {
  if (options.threads < 0) throw Error("the number of threads cannot be negative");
  if (options.threads == 1) return 1;
  return options.threads == 0 ? cores() : std::min(options.threads, cores());
}

void parallel_for(std::size_t count, const RunOptions& options, absl::FunctionRef<void(std::size_t, int)> body) {
  const int threads = thread_count(options);
  // Indices are handed out in order, one at a time, so that uneven items balance and early ones finish first.
  std::atomic<std::size_t> next = 0;
  const auto work = [&](int thread) {
    try {
      for (std::size_t index = next++; index < count; index = next++) {
        InterruptScope::poll();
        body(index, thread);
      }
    } catch (...) {
      next = count;
      throw;
    }
  };
  if (threads == 1 || count < 2) return work(0);
  if (!has_thread_pool()) return run_on_new_threads(threads, work);
  tbb::task_arena(threads).execute([&] { tbb::parallel_for(0, threads, work, tbb::simple_partitioner()); });
}

void parallel_for_tiny(std::size_t count, const RunOptions& options, absl::FunctionRef<void(std::size_t)> body) {
  constexpr std::size_t block = 2048;
  parallel_for((count + block - 1) / block, options, [&](std::size_t number, int /*thread*/) {
    for (std::size_t index = number * block; index < std::min(count, (number + 1) * block); ++index) body(index);
  });
}

void parallel_while(const RunOptions& options, absl::FunctionRef<bool()> step) {
  std::atomic<bool> failed = false;
  parallel_for(thread_count(options), options, [&](std::size_t /*index*/, int /*thread*/) {
    try {
      while (!failed && step()) InterruptScope::poll();
    } catch (...) {
      failed = true;
      throw;
    }
  });
}

void parallel_for_blocks(std::size_t count, const RunOptions& options, ProgressMeter& progress,
                         absl::FunctionRef<void(std::size_t, int)> body) {
  const std::size_t block = std::clamp<std::size_t>(count / 1024, 1, 64);
  parallel_for((count + block - 1) / block, options, [&](std::size_t number, int thread) {
    const std::size_t end = std::min(count, (number + 1) * block);
    for (std::size_t index = number * block; index < end; ++index) body(index, thread);
    progress.advance(static_cast<double>(end - number * block));
  });
}

void run_in_order(const RunOptions& options, absl::FunctionRef<Step()> next) {
  const int threads = thread_count(options);
  if (threads == 1 || !has_thread_pool()) {
    while (const Step step = next()) step()();
    return;
  }

  // Errors travel down the pipeline as values, so that it drains in order.
  const auto failure = [] { return Delivery([error = std::current_exception()] { std::rethrow_exception(error); }); };
  std::atomic<bool> stopping = false;
  std::exception_ptr first_error;
  const auto take = [&](tbb::flow_control& control) -> Step {
    Step step;
    try {
      if (!stopping) step = next();
    } catch (...) {
      stopping = true;
      step = [delivery = failure()] { return delivery; };
    }
    if (!step) control.stop();
    return step;
  };
  const auto work = [&](const Step& step) -> Delivery {
    try {
      return step();
    } catch (...) {
      return failure();
    }
  };
  const auto deliver = [&](const Delivery& delivery) {
    try {
      if (!first_error) delivery();
    } catch (...) {
      first_error = std::current_exception();
      stopping = true;
    }
  };
  tbb::task_arena(threads).execute([&] {
    tbb::parallel_pipeline(3 * static_cast<std::size_t>(threads),
                           tbb::make_filter<void, Step>(tbb::filter_mode::serial_in_order, take) &
                               tbb::make_filter<Step, Delivery>(tbb::filter_mode::parallel, work) &
                               tbb::make_filter<Delivery, void>(tbb::filter_mode::serial_in_order, deliver));
  });
  if (first_error) std::rethrow_exception(first_error);
}

}  // namespace knotprob::internal::inline support

void knotprob::for_each_index(std::size_t count, const std::function<void(std::size_t)>& body,
                              const RunOptions& options, std::string stage) {
  internal::ProgressMeter meter(options, std::move(stage), static_cast<double>(count));
  const auto stay_in_touch = [&] { meter.advance(0); };
  internal::parallel_for(count, options, [&](std::size_t index, int /*thread*/) {
    const internal::InterruptScope scope(stay_in_touch);
    body(index);
    meter.advance(1);
  });
}
