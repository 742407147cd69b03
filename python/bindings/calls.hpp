#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <mutex>
#include <optional>

#include "gil.hpp"

// Two ways to call the library without the GIL, so that other threads go on and Ctrl-C still works.
namespace knotprob::python {

constexpr std::chrono::milliseconds time_between_checks{50};

/// For work on one thread, which may be very short. It runs on the caller's. `progress` is as for `Supervisor`.
template <class Work>
auto interruptible(Work work, nb::handle progress = Py_None) {
  auto last = std::chrono::steady_clock::now();
  const WithoutGil released;
  const ProgressScope scope([&](const Progress& latest) {
    const auto now = std::chrono::steady_clock::now();
    if (now - last < time_between_checks) return;
    last = now;
    const WithoutGil::Pause held(released);
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    if (!progress.is_none())
      call_python(progress, nb::make_tuple(std::string(latest.stage), latest.done, latest.total));
  });
  return work();
}

/// For work on many threads. Only Python's main thread sees a signal, and it could be idle while another finishes a
/// long part. So it takes no share of the work: it waits, and passes on progress, warnings and notices.
class Supervisor {
 public:
  /// `progress` is None, or takes the stage, the work done and the total.
  Supervisor(int threads, std::string work_directory, nb::object progress);

  /// For the calls that `run` makes.
  [[nodiscard]] const RunOptions& options() const { return options_; }

  template <class Work>
  auto run(Work work) {
    std::optional<decltype(work())> result;
    watch([&] { result.emplace(work()); });
    return *std::move(result);  // NOLINT(bugprone-unchecked-optional-access): otherwise `watch` throws
  }
  void watch(const std::function<void()>& work);

 private:
  struct News {
    std::string stage;
    double done = 0;
    double total = 0;
    std::vector<std::string> warnings;
    std::vector<std::string> notices;
  };

  void stop_if_asked() const;
  void pass_on_news();

  RunOptions options_;
  nb::object progress_;
  std::atomic<bool> stopping_ = false;
  std::mutex mutex_;
  News news_;
};

}  // namespace knotprob::python
