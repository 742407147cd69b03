#include "knotprob/io/results/changes_report.hpp"

#include <fmt/format.h>

#include <array>

namespace knotprob::internal::io {

void print_changes(std::span<const Changes> results, const KnotListing& listing, ReportFormat format,
                   TextWriter write) {
  const Convention convention = listing.selection.convention;
  Report head = listing.start_report("changes");
  head.captions = {"Each crossing of each diagram is switched; the probability is of 'to' given 'from'" +
                   listing.remark()};
  head.table.columns = {"crossings", "from", "to", "changes", "probability"};
  RowPrinter rows(std::move(head), format, write);
  const bool is_brief = listing.is_brief && listing.selection.knots.empty();
  std::string footnote;
  const auto add_size = [&](const Changes& size) {
    std::size_t printed = 0;
    for (const ChangesFrom& from : size.from) {
      std::array<std::optional<Cell>, 5> row{Count{size.crossings}, name(from.knot, convention)};
      for (const ChangesTo& to : from.to) {
        if (is_brief && printed++ == rows_on_a_terminal) {
          footnote = fmt::format(
              "These are the first {} rows of each size. To see others, add --knot NAME or --top all, or use a pipe.",
              rows_on_a_terminal);
          return;
        }
        row[2] = name(to.knot, convention);
        row[3] = to.changes;
        row[4] = probability(to.changes, from.changes);
        rows.add(row);
      }
    }
  };
  std::ranges::for_each(results, add_size);
  rows.finish(footnote);
}

}  // namespace knotprob::internal::io
