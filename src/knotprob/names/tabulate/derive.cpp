#include "knotprob/names/tabulate/derive.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "knotprob/names/tabulate/unproven.hpp"
#include "knotprob/shadows/cases/case_search.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::names {
namespace {

/// After invariants through a prime, each unproven knot is brought to so many walks. The two cost about the same.
struct Round {
  int prime;
  int walks;
};
constexpr std::array<Round, 6> rounds{{{19, 4}, {31, 16}, {43, 64}, {61, 128}, {61, 256}, {61, 512}}};

/// Moves cannot show that there is no more to find, so a few always remain unproven. With this limit the numbers of
/// knots, and of each symmetry, are the published ones. From 14 crossings half of it is too little, so a change to the
/// walks needs the exhaustive test.
int most_walks(int crossings) { return 64 << std::max(0, crossings - 13); }

/// What a walk has found: the knot that is `start` is also `end`, or with no `end` has a simpler diagram.
struct Discovery {
  shadows::NodeForm start;
  std::optional<shadows::NodeForm> end;
};

/// Walks until something new is found, or `walks` reaches the goal.
std::optional<Discovery> explore(const Candidates& candidates, const Candidate& knot, int& walks, int goal) {
  const shadows::CaseGraph& graph = candidates.graph();
  const shadows::NodeForm start = knot.members.front();
  Random random(Random(knot.key.sizes).next() ^ std::uint64_t{knot.key.signs} << 32 ^ walks);
  while (walks < goal) {
    const std::optional<std::vector<GaussCode>> factors = shadows::walk_from(graph, knot.members, ++walks, random);
    if (!factors) continue;
    if (factors->size() != 1 || factors->front().crossings() < graph.classes().crossings()) return {{start, {}}};
    const shadows::CaseGraph::Outcome outcome = graph.place(factors->front());
    const auto* end = std::get_if<shadows::CaseGraph::Place>(&outcome);
    if (end == nullptr) return {{start, {}}};
    if (candidates.is_news(start, *end)) return {{start, *end}};
  }
  return std::nullopt;
}

void walk_unproven(Candidates& candidates, UnprovenKnots& unproven, std::vector<int>& walks, int goal,
                   const RunOptions& options) {
  const int crossings = candidates.graph().classes().crossings();
  while (true) {
    std::vector<std::uint32_t> due = unproven.remaining();
    std::erase_if(due, [&](std::uint32_t candidate) { return walks[candidate] >= goal; });
    if (due.empty()) return;
    ProgressMeter progress(options, fmt::format("{} walks from {} knots of {} crossings", goal, due.size(), crossings),
                           static_cast<double>(due.size()));
    std::vector<std::optional<Discovery>> found(due.size());
    parallel_for_blocks(due.size(), options, progress, [&](std::size_t place, int /*thread*/) {
      found[place] = explore(candidates, candidates.all()[due[place]], walks[due[place]], goal);
    });
    for (const std::optional<Discovery>& discovery : found) {
      if (discovery && discovery->end) candidates.join(discovery->start, *discovery->end);
      if (discovery && !discovery->end) candidates.discard(discovery->start.node);
    }
  }
}

std::vector<DerivedKnot> derive_size(int crossings, const KnotsBySize& smaller, const RunOptions& options) {
  const shadows::FlypeClasses classes(crossings, options);
  const shadows::CaseGraph graph(classes, options);
  Candidates candidates(graph, options);
  UnprovenKnots unproven(candidates, smaller, options);
  std::vector<int> walks(candidates.all().size());
  for (const Round round : rounds) {
    if (round.walks > most_walks(crossings)) break;
    unproven.clear_by_invariants(round.prime);
    walk_unproven(candidates, unproven, walks, round.walks, options);
  }

  std::vector<DerivedKnot> knots;
  for (const bool alternating : {true, false}) {
    for (const Candidate& candidate : candidates.all()) {
      if (candidate.members.empty() || is_alternating(candidate.key, crossings) != alternating) continue;
      knots.push_back({candidate.key, candidate.symmetries});
    }
  }
  return knots;
}

}  // namespace

KnotsBySize derive_knots(int crossings, const RunOptions& options) {
  KnotsBySize knots(3);
  for (int size = 3; size <= crossings; ++size) knots.push_back(derive_size(size, knots, options));
  return knots;
}

}  // namespace knotprob::internal::names
