#include "knotprob/names/tabulate/candidates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <optional>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/shadows/cases/case_search.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::names {
namespace {

enum class NodeState : std::uint8_t { unseen, kept, simplified };

/// Runs a search until it is closed. Nothing if it meets a simpler diagram, or a node that leads to one.
std::optional<LeastDt> close_search(shadows::CaseSearch& search, std::span<const std::atomic<NodeState>> states) {
  std::optional<LeastDt> least;
  bool simplified = false;
  while (!search.is_closed()) {
    const LeastDt code = least_dt(search.expand(
        [&](shadows::NodeForm member) { return simplified = states[member.node] == NodeState::simplified; }));
    if (simplified || search.simpler()) return std::nullopt;
    if (!least || code.key < least->key) least = code;
  }
  return least;
}

/// It does not depend on where the search started, so that the walks from it are the same in every run.
Candidate candidate_of(const shadows::CaseGraph& graph, const shadows::CaseSearch& search, LeastDt least) {
  Candidate found{least.key, {search.members().begin(), search.members().end()}, search.symmetries()};
  for (shadows::NodeForm& member : found.members) member.form = first_form(member.form ^ least.form, found.symmetries);
  std::ranges::sort(found.members,
                    [&](shadows::NodeForm a, shadows::NodeForm b) { return graph.precedes(a.node, b.node); });
  return found;
}

}  // namespace

Candidates::Candidates(const shadows::CaseGraph& graph, const RunOptions& options)
    : graph_(graph), homes_(graph.nodes()) {
  ProgressMeter progress(options, fmt::format("joining diagrams of {} crossings", graph.classes().crossings()),
                         static_cast<double>(graph.nodes()));
  std::vector<std::atomic<NodeState>> states(graph.nodes());
  std::vector<shadows::CaseSearch> searches(thread_count(options), shadows::CaseSearch(graph));
  std::mutex mutex;
  parallel_for_blocks(graph.nodes(), options, progress, [&](std::size_t node, int thread) {
    if (states[node] != NodeState::unseen) return;
    shadows::CaseSearch& search = searches[thread];
    search.start({static_cast<std::uint32_t>(node)});
    const std::optional<LeastDt> least = close_search(search, states);
    if (least) {
      Candidate found = candidate_of(graph, search, *least);
      // Another thread may have closed the same nodes meanwhile.
      if (states[found.members.front().node].exchange(NodeState::kept) == NodeState::kept) return;
      const std::scoped_lock lock(mutex);
      all_.push_back(std::move(found));
    }
    for (const shadows::NodeForm member : search.members()) {
      states[member.node].store(least ? NodeState::kept : NodeState::simplified, std::memory_order_release);
    }
  });
  std::ranges::sort(all_, {}, &Candidate::key);
  for (std::uint32_t candidate = 0; candidate < all_.size(); ++candidate) {
    for (const shadows::NodeForm member : all_[candidate].members) homes_[member.node] = {candidate, member.form};
  }
}

bool Candidates::is_news(shadows::NodeForm a, shadows::NodeForm b) const {
  const Home first = homes_[a.node];
  const Home second = homes_[b.node];
  if (first.candidate != second.candidate) return true;
  return first.candidate != discarded &&
         (all_[first.candidate].symmetries & form_bit(a.form ^ first.form ^ b.form ^ second.form)) == 0;
}

void Candidates::join(shadows::NodeForm a, shadows::NodeForm b) {
  const Form between = a.form ^ homes_[a.node].form ^ b.form ^ homes_[b.node].form;
  const std::uint32_t kept = std::min(homes_[a.node].candidate, homes_[b.node].candidate);
  const std::uint32_t other = std::max(homes_[a.node].candidate, homes_[b.node].candidate);
  if (other == discarded) {
    discard(a.node);
    discard(b.node);
    return;
  }
  Candidate& joined = all_[kept];
  joined.symmetries = generated_forms(joined.symmetries | (kept == other ? form_bit(between) : all_[other].symmetries));
  if (kept == other) return;
  for (const shadows::NodeForm member : std::exchange(all_[other].members, {})) {
    joined.members.push_back({member.node, member.form ^ between});
    homes_[member.node] = {kept, member.form ^ between};
  }
}

void Candidates::discard(std::uint32_t node) {
  if (homes_[node].candidate == discarded) return;
  for (const shadows::NodeForm member : std::exchange(all_[homes_[node].candidate].members, {}))
    homes_[member.node] = {};
}

}  // namespace knotprob::internal::names
