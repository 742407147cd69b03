#include "cli/common/progress_bar.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <condition_variable>
#include <memory>
#include <thread>

#include "cli/common/status_line.hpp"

namespace knotprob::cli {
namespace {

std::string duration_text(double seconds) {
  const auto whole = static_cast<long long>(std::ceil(std::min(seconds, 1e12)));
  if (whole < 60) return fmt::format("{} s", whole);
  if (whole < 3600) return fmt::format("{} min {} s", whole / 60, whole % 60);
  return fmt::format("{} h {} min", whole / 3600, whole / 60 % 60);
}

/// Draws from a thread of its own, since one diagram can take minutes.
class ProgressBar {
 public:
  ProgressBar() = default;
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() {
    if (!painter_.joinable()) return;
    {
      const std::scoped_lock lock(mutex_);
      ended_ = true;
    }
    wake_.notify_one();
    painter_.join();
    const StatusPause erased;
  }

  void update(const Progress& progress) {
    const std::scoped_lock lock(mutex_);
    if (progress.stage != stage_) {
      stage_ = progress.stage;
      stage_start_ = Clock::now();
    }
    done_ = progress.done;
    total_ = progress.total;
    if (!painter_.joinable()) painter_ = std::thread([this] { paint(); });
  }

 private:
  using Clock = std::chrono::steady_clock;

  void paint() {
    using namespace std::chrono_literals;
    std::unique_lock lock(mutex_);
    // In a pipeline, a process that knows its total gets the line first.
    for (auto pause = total_ > 0 ? 200ms : 600ms; !wake_.wait_for(lock, pause, [&] { return ended_; }); pause = 200ms) {
      const std::chrono::duration<double> spent = Clock::now() - stage_start_;
      draw_status_line(progress_line({stage_, done_, total_}, spent.count()));
    }
  }

  std::mutex mutex_;
  std::condition_variable wake_;
  std::string stage_;
  Clock::time_point stage_start_ = Clock::now();
  double done_ = 0;
  double total_ = 0;
  bool ended_ = false;
  std::thread painter_;
};

}  // namespace

std::string progress_line(const Progress& progress, double seconds) {
  constexpr int width = 20;
  const std::string spent = seconds >= 1 ? fmt::format("  {} so far", duration_text(std::floor(seconds))) : "";
  if (progress.total <= 0) return fmt::format("{}: {:.0f}{}", progress.stage, progress.done, spent);
  const double share = std::clamp(progress.done / progress.total, 0.0, 1.0);
  const std::string filled(static_cast<std::size_t>(share * width), '#');
  const std::string bar =
      fmt::format("{} [{:-<{}}] {:3}%", progress.stage, filled, width, static_cast<int>(share * 100));
  if (share <= 0 || share >= 1 || seconds <= 0) return bar + spent;
  return fmt::format("{}  {} left", bar, duration_text(seconds * (1 - share) / share));
}

RunOptions with_progress_bar(int threads) {
  RunOptions options;
  options.threads = threads;
  if (has_status_line()) {
    options.on_progress = [bar = std::make_shared<ProgressBar>()](const Progress& progress) { bar->update(progress); };
  }
  return options;
}

}  // namespace knotprob::cli
