#pragma once

#include <optional>
#include <string_view>

#include "cli/common/options.hpp"
#include "cli/common/output.hpp"
#include "knotprob/results.hpp"

namespace knotprob::cli {

/// Which rows of a table of types are printed: `--knot`, `--top` and `--merge`.
class RowOptions {
 public:
  /// The help says what `--knot` and `--top` keep.
  void declare(Arguments& arguments, std::string_view knot_keeps, std::string_view top_keeps);

  /// Read its names before any long work.
  [[nodiscard]] SelectionRequest request(std::optional<Convention> convention) const {
    return {knots_, top_.value_or(0), merge_, convention};
  }
  [[nodiscard]] ReportLength length(const Output& output, ReportFormat format) const {
    return !top_ && output.is_terminal() && format == ReportFormat::table ? ReportLength::brief : ReportLength::whole;
  }
  [[nodiscard]] bool is_given() const { return !knots_.empty() || top_ || merge_; }

 private:
  std::vector<std::string> knots_;
  std::optional<std::size_t> top_;
  bool merge_ = false;
};

/// Those, with `--format` and `--convention`.
class SelectionOptions {
 public:
  void declare(Arguments& arguments, std::string_view knot_keeps = "this type, even if it does not occur",
               std::string_view top_keeps = "types of each size");

  [[nodiscard]] SelectionRequest request() const { return rows_.request(convention_.given()); }
  [[nodiscard]] ReportLength length(const Output& output) const { return rows_.length(output, format_); }
  [[nodiscard]] ReportFormat format() const { return format_; }

 private:
  RowOptions rows_;
  ReportFormat format_ = ReportFormat::table;
  ConventionOption convention_;
};

}  // namespace knotprob::cli
