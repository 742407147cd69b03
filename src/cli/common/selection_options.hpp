#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/common/arguments.hpp"
#include "cli/common/output.hpp"
#include "knotprob/io/results/knot_rows.hpp"
#include "knotprob/names/knot_names.hpp"

namespace knotprob::cli {

/// Which rows of a table of knot types are printed: `--knot`, `--top` and `--merge`.
class RowOptions {
 public:
  /// The help says what `--knot` and `--top` keep.
  void declare(Arguments& arguments, std::string_view knot_keeps, std::string_view top_keeps);

  [[nodiscard]] internal::io::RowRequest request(const Output& output, internal::io::ReportFormat format,
                                                 internal::names::Naming naming) const;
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

  // These read the names, so call them before long work.
  [[nodiscard]] internal::io::KnotListing listing(const Output& output) const {
    return rows_.request(output, format_, naming_).of_knots();
  }
  [[nodiscard]] internal::io::LinkListing link_listing(const Output& output) const {
    return rows_.request(output, format_, naming_).of_links();
  }
  [[nodiscard]] internal::io::ReportFormat format() const { return format_; }

 private:
  RowOptions rows_;
  internal::io::ReportFormat format_ = internal::io::ReportFormat::table;
  internal::names::Naming naming_;
};

}  // namespace knotprob::cli
