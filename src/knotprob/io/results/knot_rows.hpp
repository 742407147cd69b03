#pragma once

#include <cstddef>
#include <string>

#include "knotprob/io/results/report.hpp"
#include "knotprob/link_census.hpp"
#include "knotprob/names/knot_names.hpp"
#include "knotprob/support/messages.hpp"

// What the reports with a row for each type of knot or link share.
namespace knotprob::internal::io {

constexpr std::size_t rows_on_a_terminal = 30;

/// Which rows a report has.
template <class Selection>
struct Listing {
  Selection selection;
  /// Whether each size stops after `rows_on_a_terminal` types, unless the types are named.
  bool is_brief = false;

  /// A report of this kind, whose properties say what is selected.
  [[nodiscard]] Report start_report(std::string kind) const;
  /// How many of a size's selected rows to print. If that is not all, the report, which has its columns, says so.
  std::size_t rows_to_print(std::size_t rows, Report& report) const;
  /// The end of a caption: empty, or such as `; mirror images and reverses are merged`.
  [[nodiscard]] std::string remark() const;
};

using KnotListing = Listing<KnotSelection>;
using LinkListing = Listing<LinkSelection>;

/// The options as the user gave them.
struct RowRequest {
  std::vector<std::string> names;
  std::size_t top = 0;
  bool merge = false;
  names::Naming naming;
  bool is_brief = false;

  // These read the names, and throw `Error` for one that the tables lack.
  [[nodiscard]] KnotListing of_knots() const;
  [[nodiscard]] LinkListing of_links() const;
};

}  // namespace knotprob::internal::io
