#include "calls.hpp"

#include <future>

namespace knotprob::python {
namespace {

struct Stopped : std::exception {};

}  // namespace

Supervisor::Supervisor(int threads, std::string work_directory, nb::object progress) : progress_(std::move(progress)) {
  options_.threads = threads;
  options_.work_directory = std::move(work_directory);
  options_.on_progress = [this](const Progress& now) {
    stop_if_asked();
    const std::scoped_lock lock(mutex_);
    news_.stage = now.stage;
    news_.done = now.done;
    news_.total = now.total;
  };
  options_.on_warning = [this](std::string_view message) {
    const std::scoped_lock lock(mutex_);
    news_.warnings.emplace_back(message);
  };
  options_.on_notice = [this](std::string_view message) {
    const std::scoped_lock lock(mutex_);
    news_.notices.emplace_back(message);
  };
}

void Supervisor::watch(const std::function<void()>& work) {
  stopping_ = false;
  std::future<void> future = std::async(std::launch::async, [&] {
    const ProgressScope scope([this](const Progress& /*stage*/) { stop_if_asked(); });
    work();
  });
  const auto ends_soon = [&] {
    const WithoutGil released;
    return future.wait_for(time_between_checks) == std::future_status::ready;
  };
  try {
    while (!ends_soon()) {
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
      pass_on_news();
    }
  } catch (const nb::python_error&) {
    stopping_ = true;
    const WithoutGil released;
    future.wait();
    throw;
  }
  pass_on_news();
  future.get();
}

void Supervisor::stop_if_asked() const {
  if (stopping_) throw Stopped();
}

void Supervisor::pass_on_news() {
  const News news = [&] {
    const std::scoped_lock lock(mutex_);
    return std::exchange(news_, {});
  }();
  for (const std::string& message : news.warnings) warn(message);
  for (const std::string& message : news.notices) notice(message);
  if (!news.stage.empty() && !progress_.is_none())
    call_python(progress_, nb::make_tuple(news.stage, news.done, news.total));
}

}  // namespace knotprob::python
