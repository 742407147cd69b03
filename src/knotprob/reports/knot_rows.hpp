#pragma once

#include <cstddef>
#include <string>

#include "knotprob/knot.hpp"
#include "knotprob/reports/report.hpp"
#include "knotprob/support/words.hpp"

// What the reports with a row for each knot type share.
namespace knotprob::internal {

/// As in `--convention`.
std::string convention_word(Convention convention);

constexpr std::size_t rows_on_a_terminal = 30;

/// Which rows a report has.
struct KnotListing {
  KnotSelection selection;
  /// Whether each size stops after `rows_on_a_terminal` types, unless the types are named.
  bool is_brief = false;

  /// A report of this kind, whose properties say what is selected.
  [[nodiscard]] Report start_report(std::string kind) const;
  /// How many of a size's selected rows to print. If that is not all, the report, which has its columns, says so.
  std::size_t rows_to_print(std::size_t rows, Report& report) const;
  /// The end of a caption: empty, or such as `; mirror images and reverses are merged`.
  [[nodiscard]] std::string remark() const;
};

}  // namespace knotprob::internal
