#include "knotprob/transform/plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>

#include "knotprob/diagram/darts.hpp"

namespace knotprob::internal {
namespace {

template <typename T>
using PerCrossing = std::array<T, max_transform_crossings>;

/// The crossing across an alternating bigon at the corner after `dart`, or -1.
int twist_neighbour(const Shadow& shadow, Dart dart) {
  const Dart far = shadow.mate(dart);
  const bool bigon = shadow.mate(next_ccw(dart)) == next_cw(far) && crossing_of(far) != crossing_of(dart);
  return bigon && (far ^ dart) % 2 == 1 ? crossing_of(far) : -1;
}

/// The crossings that share such a bigon with each, as bits.
PerCrossing<std::uint32_t> twist_neighbours(const Shadow& shadow) {
  PerCrossing<std::uint32_t> neighbours{};
  for (Dart dart = 0; dart < 4 * shadow.crossings(); ++dart) {
    if (const int other = twist_neighbour(shadow, dart); other >= 0) neighbours[crossing_of(dart)] |= 1U << other;
  }
  return neighbours;
}

/// How many crossings lie on the twist that has an end at each crossing; 0 in the middle of a twist.
PerCrossing<int> twist_lengths(const PerCrossing<std::uint32_t>& neighbours, int crossings) {
  PerCrossing<int> lengths{};
  for (int end = 0; end < crossings; ++end) {
    if ((neighbours[end] & (neighbours[end] - 1)) != 0) continue;
    std::uint32_t seen = 0;
    for (std::uint32_t next = 1U << end; next != 0; next = neighbours[std::countr_zero(next)] & ~seen) {
      seen |= next & -next;
      ++lengths[end];
    }
  }
  return lengths;
}

}  // namespace

void Plan::assign(const Diagram& diagram) {
  if (diagram.crossings() < 1 || diagram.crossings() > max_transform_crossings) {
    throw LimitError(fmt::format("the transform takes 1 to {} crossings", max_transform_crossings));
  }
  order_crossings(diagram.shadow());
  find_nodes(diagram.shadow());
  find_shifts();
}

// Low levels are computed most often, so they get the long twists, whose assignments mostly merge. Otherwise the next
// crossing is one with most edges to those taken, which keeps the loose ends few.
void Plan::order_crossings(const Shadow& shadow) {
  const int crossings = shadow.crossings();
  const PerCrossing<std::uint32_t> neighbours = twist_neighbours(shadow);
  constexpr int edge_taken = 32;
  constexpr int taken = -1024;
  PerCrossing<int> score = twist_lengths(neighbours, crossings);
  std::uint32_t left = (1U << crossings) - 1;
  std::uint32_t twist_goes_on = 0;
  levels_.clear();
  while (left != 0) {
    const auto best = static_cast<int>(std::max_element(score.begin(), score.begin() + crossings) - score.begin());
    const int crossing = twist_goes_on != 0 ? std::countr_zero(twist_goes_on) : best;
    levels_.push_back({crossing, 0, 0, twist_goes_on != 0});
    left ^= 1U << crossing;
    twist_goes_on = neighbours[crossing] & left;
    score[crossing] = taken;
    for (int slot = 0; slot < 4; ++slot) score[crossing_of(shadow.mate(dart_at(crossing, slot)))] += edge_taken;
  }
}

void Plan::find_nodes(const Shadow& shadow) {
  std::array<std::uint8_t, std::size_t{4} * max_transform_crossings> edge{};
  std::uint8_t edges = 0;
  for (Dart dart = 0; dart < 4 * shadow.crossings(); ++dart) {
    if (shadow.mate(dart) > dart) edge[dart] = edge[shadow.mate(dart)] = edges++;
  }
  const auto join = [](Joining& joining, std::uint8_t one, std::uint8_t other) {
    const std::uint8_t far_one = joining[one];
    const std::uint8_t far_other = joining[other];
    joining[one] = one;
    joining[other] = other;
    if (far_one == other) return 1;
    joining[far_one] = far_other;
    joining[far_other] = far_one;
    return 0;
  };

  nodes_.clear();
  joinings_.resize(1);
  std::iota(joinings_[0].begin(), joinings_[0].end(), 0);
  for (PlanLevel& level : levels_) {
    const std::size_t next_level = joinings_.size();
    level.first_node = static_cast<int>(nodes_.size());
    level.nodes = static_cast<int>(next_level) - level.first_node;
    const std::uint8_t* around = &edge[dart_at(level.crossing, 0)];
    const int last_loop = &level == &levels_.back() ? 1 : 0;
    for (std::size_t index = level.first_node; index < next_level; ++index) {
      PlanNode node{};
      std::array<Joining, 2> after{joinings_[index], joinings_[index]};
      node.loops[0] = join(after[0], around[0], around[1]) - last_loop;
      node.loops[0] += join(after[0], around[2], around[3]);
      node.loops[1] = join(after[1], around[1], around[2]) - last_loop;
      node.loops[1] += join(after[1], around[3], around[0]);
      for (int smoothing = 0; smoothing < 2; ++smoothing) {
        std::size_t child = next_level;
        while (child < joinings_.size() && std::memcmp(&joinings_[child], &after[smoothing], sizeof(Joining)) != 0) {
          ++child;
        }
        if (child == joinings_.size()) joinings_.push_back(after[smoothing]);
        node.child[smoothing] = static_cast<std::uint16_t>(child - next_level);
      }
      nodes_.push_back(node);
    }
  }
}

// Each bracket is divided by the lowest power of A in its all-A term. Changing one smoothing changes the number of
// loops by one, so that the second term is off by a whole power of A^4.
void Plan::find_shifts() {
  for (std::size_t depth = levels_.size(); depth-- > 0;) {
    const auto& level = levels_[depth];
    const std::size_t next_level = level.first_node + level.nodes;
    for (std::size_t index = level.first_node; index < next_level; ++index) {
      PlanNode& node = nodes_[index];
      const auto loops_after = [&](int smoothing) {
        return node.loops[smoothing] +
               (next_level == nodes_.size() ? 0 : nodes_[next_level + node.child[smoothing]].all_a_loops);
      };
      node.all_a_loops = static_cast<std::uint8_t>(loops_after(0));
      node.shift = loops_after(1) > loops_after(0) ? -1 : 0;
    }
  }
}

}  // namespace knotprob::internal
