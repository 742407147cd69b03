#pragma once

#include <fmt/format.h>

#include <span>
#include <string>
#include <vector>

#include "knotprob/results.hpp"

// What the reports with a row for each selected type share.
namespace knotprob::internal::io {

/// A report whose properties say what is selected.
template <class Type>
Report start_report(std::string kind, const SelectionOf<Type>& selection, std::vector<std::string> columns) {
  Report report{.kind = std::move(kind), .table = {std::move(columns)}};
  report.properties.emplace_back("convention", convention_word(selection.convention));
  if (selection.merge) report.properties.emplace_back("merged", "mirror_and_reverse");
  if (!selection.types().empty()) report.properties.emplace_back("only", "named_knots");
  if (selection.top > 0) report.properties.emplace_back("top", static_cast<Count>(selection.top));
  return report;
}

/// The end of a caption.
inline std::string merge_remark(bool merge) { return merge ? "; mirror images and reverses are merged" : ""; }

/// Follows a number of samples.
inline std::string method_remark(SampleMethod method) {
  return method == SampleMethod::chain ? " of a Markov chain" : "";
}

/// Of a size's selected rows. If they are not all, the report says so.
template <class Entry, class Type>
std::span<const Entry> printed_rows(const std::vector<Entry>& rows, const SelectionOf<Type>& selection,
                                    ReportLength length, Report& report) {
  if (length == ReportLength::whole || !selection.types().empty() || rows.size() <= brief_rows) return rows;
  report.footnote = fmt::format("These are the {} commonest{}. To see the rest, add --top all, or use a pipe.",
                                brief_rows, report.table.columns.front() == "crossings" ? " of each size" : "");
  return std::span(rows).first(brief_rows);
}

}  // namespace knotprob::internal::io
