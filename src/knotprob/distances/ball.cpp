#include "knotprob/distances/ball.hpp"

#include <algorithm>

#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal {

Ball::Ball(const KnotGraph& graph, std::vector<Gate> gates)
    : graph_(graph), gates_(std::move(gates)), depths_(graph.id_limit(), unreached) {
  add_gates();
}

void Ball::add(KnotId id) {
  if (depths_[id] != unreached) return;
  graph_.for_each_alias(id, [&](KnotId alias) {
    depths_[alias] = static_cast<std::uint8_t>(radius_);
    rim_.push_back(alias);
  });
}

void Ball::add_gates() {
  for (const Gate gate : gates_) {
    if (depth_of(gate) == radius_) add(gate.id);
  }
}

bool Ball::grow() {
  if (rim_.empty() || radius_ + 1 == unreached) return false;
  InterruptScope::poll();
  ++radius_;
  std::vector<KnotId> inner = std::exchange(rim_, {});
  // In this order the links are read as they lie in memory.
  std::ranges::sort(inner);
  for (const KnotId id : inner) {
    for (const KnotGraph::Link link : graph_.links(orbit_of(id))) add(link.to ^ form_of(id));
  }
  add_gates();
  return true;
}

void Ball::fill() {
  while (grow()) {
  }
}

void Ball::reach(std::span<const Gate> others) {
  const auto is_settled = [&] {
    const std::optional<Gate> best = nearest(others);
    return best && best->changes <= others.front().changes + radius_ + 1 + gates_.front().changes;
  };
  while (!is_settled() && grow()) {
  }
}

std::optional<Gate> Ball::nearest(std::span<const Gate> others) const {
  std::optional<Gate> best;
  for (const Gate gate : others) {
    const int changes = gate.changes + depths_[gate.id] + gates_.front().changes;
    if (depths_[gate.id] != unreached && (!best || changes < best->changes)) best = {gate.id, changes};
  }
  return best;
}

Chain Ball::chain_from(KnotId id) const {
  const auto is_end = [&](Gate gate) {
    bool is_alias = false;
    graph_.for_each_alias(gate.id, [&](KnotId alias) { is_alias = is_alias || alias == id; });
    return is_alias && depth_of(gate) == depths_[id];
  };
  Chain chain;
  while (std::ranges::none_of(gates_, is_end)) {
    KnotId from = id;
    KnotGraph::Link best{};
    int fewest = graph_.through() + 1;
    graph_.for_each_alias(id, [&](KnotId alias) {
      for (const KnotGraph::Link link : graph_.links(orbit_of(id))) {
        if (depths_[link.to ^ form_of(alias)] + 1 != depths_[id] || graph_.crossings(link) >= fewest) continue;
        from = alias;
        best = link;
        fewest = graph_.crossings(link);
      }
    });
    if (fewest > graph_.through()) throw Error("the graph of crossing changes holds too large a diagram");
    chain.push_back(graph_.step(from, best));
    id = best.to ^ form_of(from);
  }
  return chain;
}

}  // namespace knotprob::internal
