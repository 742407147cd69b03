#include "knotprob/chains/subchains.hpp"

#include <fmt/format.h>

#include "knotprob/curves/embedding.hpp"
#include "knotprob/names/identify/search_budget.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::chains {

void warn_of_gaps(const Curve& curve, const ChainOptions& options) {
  if (curve.gaps() == 0 || !options.run.on_warning) return;
  Count missing = 0;
  for (const Residue& residue : curve.residues()) missing += residue.missing_before;
  const bool has_routes = options.closing.closure == Closure::spread && !curve.is_closed();
  options.run.on_warning(fmt::format("{} missing in {}; {}",
                                     missing == 1 ? "1 residue is" : fmt::format("{} residues are", missing),
                                     counted_noun(curve.gaps(), "gap"),
                                     has_routes ? "the closures take different routes there"
                                                : "a straight edge stands in, which may make or undo a knot"));
}

std::unique_ptr<Subchains> Subchains::of(const Curve& curve, const ChainOptions& options) {
  const auto [closure, closures] = options.closing;
  if (closures < 1 || closures > max_closures)
    throw Error(fmt::format("the closures are from 1 to {}, not {}", max_closures, closures));
  names::require_valid_effort(options.effort);
  const curves::PointSpan points = curve.points();
  const auto id = [&](int /*component*/, std::size_t index) { return curve.id(index); };
  curves::embedded_curve({&points, 1}, id, curve.is_closed() ? curves::Joint::closed : curves::Joint::open,
                         {.on_warning = options.run.on_warning});
  warn_of_gaps(curve, options);
  return closure == Closure::spread ? spread_subchains(curve, options) : singly_closed_subchains(curve, options);
}

Subchains::Subchains(const Curve& curve, const ChainOptions& options)
    : options_(options), chain_(curve), namers_(thread_count(options.run)) {
  for (auto& namer : namers_) namer = std::make_unique<ClosureNamer>(types_, options.effort);
}

Vote Subchains::vote(Stretch stretch) {
  std::vector<TypeId> found;
  std::vector<int> counts;
  add_types(stretch, found);
  return commonest(found, 1, counts);
}

void Subchains::for_each(int count, std::int64_t work_of_each, std::string_view stage,
                         absl::FunctionRef<void(int, int)> body) {
  constexpr std::int64_t worth_threads = 1'000'000;
  std::atomic<int> done = 0;
  const RunOptions run{.threads = count * work_of_each < worth_threads ? 1 : threads(), .on_progress = {}};
  const auto nothing = [] {};
  parallel_for(count, run, [&](std::size_t index, int thread) {
    // Only the caller's thread has a scope that hears it.
    if (!stage.empty()) InterruptScope::report({stage, static_cast<double>(done), static_cast<double>(count)});
    const InterruptScope hides_inner_stages(nothing);
    body(static_cast<int>(index), thread);
    ++done;
  });
  if (!stage.empty()) InterruptScope::end_stage();
}

Curve without_repeated_end(const Curve& curve) {
  const std::span<const SpacePoint> points = curve.points();
  if (!curve.is_closed() || points.size() == 3 || !curves::repeats_its_start(points)) return curve;
  Polygon kept(points.begin(), points.end() - 1);
  const std::span<const Residue> residues = curve.residues();
  if (!residues.empty())
    return Curve::of_residues(std::move(kept), {residues.begin(), residues.end() - 1}, Curve::Ends::closed);
  std::vector<std::int64_t> ids(kept.size());
  for (std::size_t index = 0; index < ids.size(); ++index) ids[index] = curve.id(index);
  return Curve(std::move(kept), Curve::Ends::closed, std::move(ids));
}

}  // namespace knotprob::internal::chains
