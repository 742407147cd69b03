#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "knotprob/chains/subchains.hpp"
#include "knotprob/curves/embedding.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::chains {
namespace {

std::int64_t v2_of_all(const ClosureTypes::Entry& entry) { return entry.v2 + v2_of(entry.knot.named); }

void warn_if_straight_edge_touches(const Curve& chain, const ChainOptions& options) {
  if (options.closing.closure != Closure::direct || !options.run.on_warning || chain.points().size() < 6) return;
  const curves::PointSpan points = chain.points();
  try {
    curves::embedded_curve({&points, 1}, [](int, std::size_t) { return std::int64_t{0}; }, curves::Joint::closed, {});
  } catch (const Error&) {
    options.run.on_warning("the straight edge between the ends touches the chain, and is bent aside by a hair");
  }
}

/// The type of each closure of a whole chain. There are more if a named type is within two standard errors of half.
std::vector<TypeId> types_of_closures(const Curve& chain, Subchains& subchains, const ChainOptions& options) {
  warn_if_straight_edge_touches(chain, options);
  std::vector<TypeId> found;
  std::vector<int> counts;
  const auto is_near_half = [&] {
    const Vote vote = commonest(found, 1, counts);
    return vote.closures < subchains.closures() &&
           std::abs(2 * vote.closures - subchains.closures()) < 2 * std::sqrt(found.size()) &&
           subchains.types().at(vote.type).knot.unnamed.empty();
  };
  do subchains.add_types({0, subchains.chain().edges()}, found);
  while (is_near_half() && subchains.add_closures());
  return found;
}

Spectrum counted(std::span<const TypeId> found, const ClosureTypes& types) {
  std::map<TypeId, int> counts;
  for (const TypeId type : found) ++counts[type];
  std::vector<std::pair<int, ClosureTypes::Entry>> rows;
  rows.reserve(counts.size());
  for (const auto& [type, count] : counts) rows.emplace_back(count, types.at(type));
  std::ranges::sort(rows, {}, [](const auto& row) { return std::pair(-row.first, row.second.key()); });
  Spectrum spectrum{{}, static_cast<int>(found.size())};
  for (const auto& [count, entry] : rows) spectrum.counts.push_back({entry.knot, count, v2_of_all(entry)});
  return spectrum;
}

}  // namespace

std::int64_t v2_of(const KnotType& knot) {
  std::int64_t sum = 0;
  for (const PrimeKnot summand : knot.summands()) sum += v2(table_diagram(KnotType({summand})));
  return sum;
}

Spectrum spectrum_of(const Curve& curve, Subchains& subchains, const ChainOptions& options) {
  if (!curve.is_closed()) return counted(types_of_closures(curve, subchains, options), subchains.types());
  const Diagram diagram = project(std::span(&curve, 1));
  return {{{identify(diagram, options.effort), 1, v2(diagram)}}, 1};
}

}  // namespace knotprob::internal::chains

namespace knotprob {

using internal::chains::Subchains;

double Spectrum::unknot_share() const {
  const auto unknot = std::ranges::find(counts, Identification(), &ClosureCount::knot);
  return unknot == counts.end() ? 0 : share(*unknot);
}

// Closures with different v2 have different types. Of those with one v2, any that have a `?` may be alike, and where
// the search ran out they may be of a named type too.
std::optional<Identification> Spectrum::type() const {
  if (!counts.empty() && 2 * counts.front().closures > closures) return counts.front().knot;
  for (const ClosureCount& count : counts) {
    if (count.knot.unnamed.empty()) continue;
    int unnamed = 0;
    int undecided = 0;
    int named = 0;
    for (const ClosureCount& other : counts) {
      if (other.v2 != count.v2) continue;
      if (other.knot.unnamed.empty()) named = std::max(named, other.closures);
      if (!other.knot.unnamed.empty()) unnamed += other.closures;
      if (!std::ranges::all_of(other.knot.unnamed, &UnnamedSummand::outside_table)) undecided += other.closures;
    }
    if (2 * std::max(unnamed, undecided + named) > closures) return count.knot;
  }
  return std::nullopt;
}

std::string name(const Spectrum& spectrum, Convention convention) {
  const std::optional<Identification> type = spectrum.type();
  return type ? name(*type, convention) : "mixed";
}

Spectrum spectrum(const Curve& curve, const ChainOptions& options) {
  const auto scope = internal::chains::followed(options);
  return internal::chains::spectrum_of(curve, *Subchains::of(curve, options), options);
}

Diagram closed_diagram(const Curve& curve, const ChainOptions& options) {
  using namespace internal::chains;
  if (curve.is_closed()) {
    warn_of_gaps(curve, options);
    return project(std::span(&curve, 1), {.on_warning = options.run.on_warning});
  }
  const auto scope = followed(options);
  const auto subchains = Subchains::of(curve, options);
  const std::vector<TypeId> found = types_of_closures(curve, *subchains, options);
  const Spectrum all = counted(found, subchains->types());
  const std::optional<Identification> type = all.type();
  if (!type) {
    throw Error(
        fmt::format("the open chain is mixed: no type has more than half its closures, so it has no diagram. "
                    "For that of one closure, give {}",
                    internal::option_name("closure")));
  }
  const auto has_type = [&](TypeId id) { return subchains->types().at(id).knot == *type; };
  const auto closure = static_cast<int>(std::ranges::find_if(found, has_type) - found.begin());
  if (options.run.on_warning && all.closures > 1) {
    options.run.on_warning(fmt::format("the chain is open; this is one of the {} of its {} closures that have one type",
                                       std::ranges::count(found, found[closure]), all.closures));
  }
  return internal::to_diagram(internal::closed_over(subchains->knotoid(closure, {0, subchains->chain().edges()})));
}

}  // namespace knotprob
