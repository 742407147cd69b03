#include "knotprob/reports/knot_rows.hpp"

#include <fmt/format.h>

#include <array>

namespace knotprob::internal {

std::string convention_word(Convention convention) {
  constexpr std::array words{"knotinfo", "knotatlas", "snappy"};
  return words.at(static_cast<std::size_t>(convention));
}

Report KnotListing::start_report(std::string kind) const {
  Report report;
  report.kind = std::move(kind);
  report.properties.emplace_back("convention", convention_word(selection.convention));
  if (selection.merge) report.properties.emplace_back("merged", "mirror_and_reverse");
  if (!selection.knots.empty()) report.properties.emplace_back("only", "named_knots");
  if (selection.top > 0) report.properties.emplace_back("top", static_cast<Count>(selection.top));
  return report;
}

std::size_t KnotListing::rows_to_print(std::size_t rows, Report& report) const {
  if (!is_brief || !selection.knots.empty() || rows <= rows_on_a_terminal) return rows;
  report.footnote = fmt::format("These are the {} commonest{}. To see the rest, add --top all, or use a pipe.",
                                rows_on_a_terminal, report.table.columns.front() == "crossings" ? " of each size" : "");
  return rows_on_a_terminal;
}

std::string KnotListing::remark() const { return selection.merge ? "; mirror images and reverses are merged" : ""; }

}  // namespace knotprob::internal
