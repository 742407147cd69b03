#pragma once

#include <fmt/format.h>

#include <map>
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
  report.footnote = fmt::format(
      "These are the {} commonest{}. To see the rest, add --top all, or use a pipe.", brief_rows,
      report.table.columns.front() == "crossings" || report.table.columns.front() == "edges" ? " of each size" : "");
  return std::span(rows).first(brief_rows);
}

/// Adds the row `?` by `add_row(name, value)`, or one for each number of crossings. `finish_unnamed` must follow.
template <class Value, class AddRow>
void add_unnamed(const Value& all, const std::map<int, Value>& by_crossings, UnnamedRows unnamed, Report& report,
                 AddRow add_row) {
  if (unnamed == UnnamedRows::one || by_crossings.empty()) return add_row("?", all);
  for (const auto& [crossings, value] : by_crossings) {
    add_row("?", value);
    report.table.rows.back().emplace_back(Count{crossings});
  }
}

inline void finish_unnamed(Report& report, UnnamedRows unnamed) {
  if (unnamed == UnnamedRows::one) return;
  report.table.columns.emplace_back("unnamed_crossings");
  for (std::vector<Cell>& row : report.table.rows) row.resize(report.table.columns.size(), Rounded::missing());
  report.captions.emplace_back(unnamed_crossings_caption);
}

/// Calls `add_row(name, share)` for each row of a tally. `finish_unnamed` must follow.
template <class Type, class AddRow>
void add_shares(const TallyOf<Type>& tally, const SelectionOf<Type>& selection, ReportLength length,
                UnnamedRows unnamed, Report& report, AddRow add_row) {
  const std::vector<TallyEntryOf<Type>> rows = selected(tally, selection);
  for (const auto& [type, share] : printed_rows(rows, selection, length, report)) {
    add_row(name(type, selection.convention), share);
  }
  if (!selection.types().empty()) return;
  if (tally.mixed > 0) add_row("mixed", tally.mixed_share());
  add_unnamed(tally.unnamed_share(), unnamed == UnnamedRows::one ? std::map<int, Share>() : tally.unnamed_shares(),
              unnamed, report, add_row);
}

/// The rows of one size of an estimate.
template <class Type>
void add_estimate(Count size, const TallyOf<Type>& tally, const SelectionOf<Type>& selection, ReportLength length,
                  UnnamedRows unnamed, Report& report) {
  add_shares(tally, selection, length, unnamed, report, [&](std::string type, const Share& share) {
    report.table.rows.push_back(
        {size, std::move(type), Rounded{share.probability}, Rounded{share.low}, Rounded{share.high}});
  });
}

template <class Type>
Count count_undecided(const TallyOf<Type>& tally) {
  Count undecided = 0;
  for (const auto& entry : tally.undecided) undecided += entry.second;
  return undecided;
}

}  // namespace knotprob::internal::io
