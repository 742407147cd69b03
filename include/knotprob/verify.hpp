#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/run.hpp"

// Independent computations, checked against one another.
namespace knotprob {

/// The most crossings that any check takes.
int max_verify_crossings();

struct Check {
  std::string claim;
  bool held = true;
  /// How much was compared, or the first disagreement.
  std::string detail;
};

using CheckNames = std::vector<std::string_view>;

/// All, in the order in which they run.
CheckNames check_names();

/// Throws `LimitError` if one of the checks does not reach this size, and `Error` for a name that is no check's.
void require_verifiable(int crossings, const CheckNames& checks);

/// Runs the checks, and hands each to `report` as it ends. Then throws `Error` if any has failed.
void verify(int crossings, const CheckNames& checks, const std::function<void(const Check&)>& report,
            const RunOptions& options = {});

}  // namespace knotprob
