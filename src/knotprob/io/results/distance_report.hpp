#pragma once

#include <span>
#include <string>

#include "knotprob/distance.hpp"
#include "knotprob/io/results/row_printer.hpp"

namespace knotprob::internal::io {

/// As the column `reason` has it.
std::string reason_word(Reason reason);

struct DistanceListing {
  /// Whether all results lead to the unknot, which is then not named.
  bool is_unknotting = false;
  int through = 0;
  /// A row for each step, or for a result with none, one whose cells for the step are missing.
  bool with_chains = false;
  Convention convention = Convention::knotinfo;
  /// One for each result, if there is to be a first column of them.
  std::optional<std::vector<std::string>> labels{};
};

void print_distances(std::span<const Distance> results, const DistanceListing& listing, ReportFormat format,
                     TextWriter write);

}  // namespace knotprob::internal::io
