#include "knotprob/io/results/knot_rows.hpp"

#include <fmt/format.h>

#include "knotprob/names/link_names.hpp"
#include "knotprob/names/selection.hpp"

namespace knotprob::internal::io {

template <class Selection>
Report Listing<Selection>::start_report(std::string kind) const {
  Report report;
  report.kind = std::move(kind);
  report.properties.emplace_back("convention", names::convention_word(selection.convention));
  if (selection.merge) report.properties.emplace_back("merged", "mirror_and_reverse");
  if (!names::named_types(selection).empty()) report.properties.emplace_back("only", "named_knots");
  if (selection.top > 0) report.properties.emplace_back("top", static_cast<Count>(selection.top));
  return report;
}

template <class Selection>
std::size_t Listing<Selection>::rows_to_print(std::size_t rows, Report& report) const {
  if (!is_brief || !names::named_types(selection).empty() || rows <= rows_on_a_terminal) return rows;
  report.footnote = fmt::format("These are the {} commonest{}. To see the rest, add --top all, or use a pipe.",
                                rows_on_a_terminal, report.table.columns.front() == "crossings" ? " of each size" : "");
  return rows_on_a_terminal;
}

template <class Selection>
std::string Listing<Selection>::remark() const {
  return selection.merge ? "; mirror images and reverses are merged" : "";
}

template struct Listing<KnotSelection>;
template struct Listing<LinkSelection>;

KnotListing RowRequest::of_knots() const {
  KnotListing listing{{.top = top, .merge = merge, .convention = naming.convention}, is_brief};
  for (const std::string& text : names) listing.selection.knots.push_back(names::read_knot(text, naming));
  return listing;
}

LinkListing RowRequest::of_links() const {
  LinkListing listing{{.top = top, .merge = merge, .convention = naming.convention}, is_brief};
  for (const std::string& text : names) listing.selection.links.push_back(names::read_link(text, naming));
  return listing;
}

}  // namespace knotprob::internal::io
