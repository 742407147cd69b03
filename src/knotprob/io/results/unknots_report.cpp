#include "knotprob/io/results/unknots_report.hpp"

namespace knotprob::internal::io {

Report unknots_report(std::span<const UnknotCount> counts) {
  Report report;
  report.kind = "unknots";
  report.table.columns = {"crossings", "diagrams", "unknots", "probability"};
  for (const UnknotCount& row : counts) {
    report.table.rows.push_back(
        {Count{row.crossings}, row.diagrams, row.unknots, probability(row.unknots, row.diagrams)});
  }
  return report;
}

}  // namespace knotprob::internal::io
