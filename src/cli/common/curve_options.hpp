#pragma once

#include <optional>
#include <string>

#include "cli/common/arguments.hpp"
#include "knotprob/frame.hpp"

namespace knotprob::cli {

/// The options that say how points become curves.
class CurveArguments {
 public:
  void declare(Arguments& arguments);

  /// Reads the topology. Throws `UsageError` for options that exclude each other.
  [[nodiscard]] CurveOptions options(const std::optional<std::string>& encoding) const;
  [[nodiscard]] const std::optional<std::string>& topology_path() const { return topology_path_; }

  void expect_map() { options_.is_for_map = true; }

  bool together = false;
  bool apart = false;

 private:
  CurveOptions options_;
  std::optional<std::string> topology_path_;
  bool open_ = false;
  bool closed_ = false;
  bool has_closures_ = false;
};

}  // namespace knotprob::cli
