#include "knotprob/io/results/bounds_report.hpp"

#include <fmt/format.h>

#include "knotprob/io/results/knot_rows.hpp"

namespace knotprob::internal::io {

Report bounds_report(std::span<const Bounds> results, Convention convention) {
  Report report;
  report.kind = "bounds";
  report.properties = {{"convention", names::convention_word(convention)}, {"exact", Count{results.back().exact}}};
  report.captions = {fmt::format("Proven bounds, rounded outward, from prime factors through {}",
                                 counted_noun(results.back().exact, "crossing"))};
  report.table.columns = {"crossings", "knot", "low", "high"};
  for (const Bounds& row : results) {
    report.table.rows.push_back({Count{row.crossings}, name(row.knot, convention), Rounded{row.low, Rounded::Way::down},
                                 Rounded{row.high, Rounded::Way::up}});
  }
  return report;
}

}  // namespace knotprob::internal::io
