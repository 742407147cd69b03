#include <fmt/format.h>

#include "knotprob/census/verify/checks.hpp"
#include "knotprob/moves/search.hpp"
#include "knotprob/names/knot_namer.hpp"
#include "knotprob/names/knot_type.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {
namespace {

/// Walks that look for a symmetry that the table denies. Moves cannot prove that there is none.
constexpr int doubting_walks = 100;

/// Empty if the moves agree with the table.
std::string disagreement(PrimeKnot prime, Symmetry claim) {
  const KnotType knot({prime});
  const unsigned claimed = names::equal_forms(claim);
  moves::Search search(gauss_code(table_diagram(knot)));
  const auto limit = [&] {
    return (claimed & ~search.symmetries()) != 0 ? names::Namer::default_walks : doubting_walks;
  };
  while (search.walks() < limit() && !search.simpler()) search.step();
  if (search.simpler()) return name(knot) + " has a simpler diagram than the table's";
  if (search.symmetries() == claimed) return "";
  return fmt::format("{} is {} in the table and {} by the moves found", name(knot), names::symmetry_word(claim),
                     names::symmetry_word(names::symmetry_of(search.symmetries())));
}

}  // namespace

Check check_table(const Trial& trial) {
  std::vector<std::string> faults(names::first_index(trial.crossings + 1));
  ProgressMeter progress(trial.options, "searching for symmetries", static_cast<double>(faults.size()));
  parallel_for(faults.size(), trial.options, [&](std::size_t index, int) {
    const PrimeKnot prime(static_cast<int>(index));
    faults[index] = disagreement(prime, trial.witnesses.symmetry(prime));
    progress.advance(1);
  });
  Check check{"moves show each symmetry in KnotInfo's table, and no other", true,
              fmt::format("{} prime knots", faults.size())};
  std::erase(faults, "");
  std::string all;
  for (const std::string& fault : faults) all += (all.empty() ? "" : "; ") + fault;
  if (!all.empty()) fail(check, all);
  return check;
}

}  // namespace knotprob::internal::census
