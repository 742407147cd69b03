#include "knotprob/io/results/tabulate_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "knotprob/io/results/knot_rows.hpp"
#include "knotprob/names/knot_type.hpp"

namespace knotprob::internal::io {
namespace {

void add_tabulated(Report& report, int crossings, std::span<const TabulatedKnot> knots) {
  Count alternating = 0;
  std::array<Count, names::symmetry_words.size()> by_symmetry{};
  for (const TabulatedKnot& knot : knots) {
    report.table.rows.push_back(
        {knot.name, fmt::format("{}", fmt::join(knot.dt, " ")), std::string(names::symmetry_word(knot.symmetry))});
    alternating += std::ranges::min(knot.dt) > 0 ? 1 : 0;
    ++by_symmetry.at(static_cast<std::size_t>(knot.symmetry));
  }

  auto& totals = report.totals.rows.emplace_back();
  totals = {Count{crossings}, Count{std::ssize(knots)}, alternating};
  std::string caption = fmt::format("{}: {}, {} alternating", counted_noun(crossings, "crossing"),
                                    counted_noun(std::ssize(knots), "prime knot"), alternating);
  for (std::size_t kind = 0; kind < names::symmetry_words.size(); ++kind) {
    totals.emplace_back(by_symmetry[kind]);
    if (by_symmetry[kind] > 0) caption += fmt::format("; {} {}", by_symmetry[kind], names::symmetry_words[kind]);
  }
  report.captions.push_back(caption);
}

}  // namespace

Report tabulate_report(int first, std::span<const std::vector<TabulatedKnot>> tables) {
  Report report;
  report.kind = "tabulate";
  report.table.columns = {"knot", "dt", "symmetry"};
  report.totals.columns = {"crossings", "knots", "alternating"};
  for (const std::string_view word : names::symmetry_words) {
    std::ranges::replace(report.totals.columns.emplace_back(word), ' ', '_');
  }
  for (const std::vector<TabulatedKnot>& knots : tables) add_tabulated(report, first++, knots);
  return report;
}

}  // namespace knotprob::internal::io
