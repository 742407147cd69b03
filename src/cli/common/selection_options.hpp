#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/common/arguments.hpp"
#include "cli/common/output.hpp"
#include "knotprob/knots/names.hpp"
#include "knotprob/reports/knot_rows.hpp"

namespace knotprob::cli {

/// Which rows of a table of knot types are printed, and how: `--knot`, `--top`, `--merge`, `--format`, `--convention`.
class SelectionOptions {
 public:
  /// The help says what `--knot` and `--top` keep.
  void declare(Arguments& arguments, std::string_view knot_keeps = "this type, even if it does not occur",
               std::string_view top_keeps = "types of each size");

  /// Reads the names, so call it before long work. Throws `Error` for one that names no knot of the table.
  [[nodiscard]] internal::KnotListing listing(const Output& output) const;
  [[nodiscard]] internal::ReportFormat format() const { return format_; }

 private:
  std::vector<std::string> knots_;
  std::optional<std::size_t> top_;
  bool merge_ = false;
  internal::ReportFormat format_ = internal::ReportFormat::table;
  internal::Naming naming_;
};

}  // namespace knotprob::cli
