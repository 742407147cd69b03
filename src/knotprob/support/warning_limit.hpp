#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <optional>
#include <string>

namespace knotprob::internal {

/// Keeps a fault that every record has from flooding the user.
class WarningLimit {
 public:
  /// Counts a warning, and returns whether to show it.
  bool admits() { return ++count_ <= most; }

  /// Nothing if all were shown.
  [[nodiscard]] std::optional<std::string> summary() const {
    if (count_ <= most) return std::nullopt;
    return fmt::format("{} warnings in all; the first {} are shown", count_, most);
  }

 private:
  static constexpr std::uint64_t most = 10;
  std::uint64_t count_ = 0;
};

}  // namespace knotprob::internal
