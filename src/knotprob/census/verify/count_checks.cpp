#include <fmt/format.h>

#include "knotprob/census/verify/checks.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {
namespace {

Count count_in(const TypeCounts& counts, const KnotType& knot) {
  const auto found = counts.find(knot);
  return found == counts.end() ? 0 : found->second;
}

}  // namespace

TypeCounts list_and_name(const Trial& trial) {
  PrimeTypes primes(trial.crossings, trial.witnesses.name);
  TypeCounts listed;
  ProgressMeter progress(trial.options, "naming the diagrams of each shadow", 0);
  run_each(trial.knot_shadows(), trial.options, [&](const shadows::ShadowBatch& batch) -> Delivery {
    IdCounts part;
    int shadows = 0;
    batch([&](std::span<const Dart> mates) {
      const shadows::KnotShadow shadow = shadows::KnotShadow::from_mates(mates);
      for (const auto& [id, count] : DiagramTypes(primes, shadow).counts()) part[id] += count;
      ++shadows;
    });
    progress.advance(shadows);
    return [&, part = std::move(part)] {
      for (const auto& [id, count] : part) listed[primes.ids().type_of(id)] += count;
    };
  });
  return listed;
}

Check check_series(const Trial& trial) {
  const TypeCounts& listed = trial.listed();
  const Census& series = trial.census();
  Check check{"naming the diagrams of every shadow gives the census of the series", true,
              fmt::format("{} diagrams of {} types", series.diagrams, series.entries.size())};
  for (const auto& [knot, count] : series.entries) {
    if (count_in(listed, knot) != count) {
      fail(check, fmt::format("{}: {} listed, {} by the series", name(knot), count_in(listed, knot), count));
    }
  }
  if (listed.size() != series.entries.size()) {
    fail(check, fmt::format("{} types listed, {} by the series", listed.size(), series.entries.size()));
  }
  return check;
}

Check check_symmetry(const Trial& trial) {
  const TypeCounts& listed = trial.listed();
  Check check{"a knot, its mirror image and its reverse have equal counts", true,
              fmt::format("{} types", listed.size())};
  for (const auto& [knot, count] : listed) {
    for (const KnotType& other : {mirror(knot), reverse(knot)}) {
      if (count_in(listed, other) != count) {
        fail(check, fmt::format("{} of {}, {} of {}", count, name(knot), count_in(listed, other), name(other)));
      }
    }
  }
  return check;
}

}  // namespace knotprob::internal::census
