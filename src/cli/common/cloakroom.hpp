#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <mutex>
#include <sstream>
#include <string>
#include <string_view>

namespace knotprob::cli {

/// Carries values from the threads that read items to the one that takes them in order. Only text passes between
/// those, so each value is left here for a ticket, which is a line.
template <typename Value>
class Cloakroom {
 public:
  std::string leave(Value value) {
    const std::scoped_lock lock(mutex_);
    values_.emplace(++tickets_, std::move(value));
    return std::to_string(tickets_) + '\n';
  }

  void claim(std::string_view tickets, const std::function<void(Value)>& take) {
    const std::scoped_lock lock(mutex_);
    std::istringstream lines{std::string(tickets)};
    for (std::uint64_t ticket = 0; lines >> ticket;) take(std::move(values_.extract(ticket).mapped()));
  }

 private:
  std::mutex mutex_;
  std::map<std::uint64_t, Value> values_;
  std::uint64_t tickets_ = 0;
};

}  // namespace knotprob::cli
