#include "knotprob/invariants/transform/plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <limits>

#include "knotprob/error.hpp"

namespace knotprob::internal::invariants {
namespace {

/// A loose edge takes one of so many places.
constexpr int loose_edge_places = 16;
/// A place that holds no loose edge, or a new one, is joined to itself.
constexpr std::uint64_t nothing_joined = 0xfedcba9876543210;

/// Joins the edges in two places, and frees those that were loose. Returns the number of loops that this closes.
[[gnu::always_inline]] inline int join_places(std::uint64_t& joining, int one, int other) {
  const auto far = [&](int place) { return static_cast<int>(joining >> 4 * place & 15); };
  const auto set = [&](int place, int value) {
    joining ^= static_cast<std::uint64_t>(far(place) ^ value) << 4 * place;
  };
  const int far_one = far(one);
  const int far_other = far(other);
  set(far_one, far_other);
  set(far_other, far_one);
  set(one, one == far_one ? far(one) : one);
  set(other, other == far_other ? far(other) : other);
  return far_one == other ? 1 : 0;
}

/// Takes next a twist with most edges to those taken, which keeps the loose ends few, and of those a longest.
class GreedyOrder {
 public:
  explicit GreedyOrder(const TwistShadow& shadow) : shadow_(&shadow) {
    for (int twist = 0; twist < shadow.twists; ++twist) {
      scores_[twist] = static_cast<std::int16_t>(shadow.sizes[twist] * per_crossing + twist);
    }
  }

  [[nodiscard]] int next() const {
    std::int16_t best = 0;
    for (const std::int16_t score : scores_) best = std::max(best, score);
    return best % per_crossing;
  }

  /// About how many nodes the next level has.
  [[nodiscard]] int nodes() const { return nodes_; }

  void take(int twist) {
    constexpr std::array<int, 8> catalan{1, 1, 2, 5, 14, 42, 132, 429};
    loose_pairs_ += 2 - scores_[twist] / per_edge;
    nodes_ = std::min(2 * nodes_, catalan[std::clamp(loose_pairs_, 0, 7)]);
    scores_[twist] = -8 * per_edge;
    for (int slot = 0; slot < 4; ++slot) scores_[crossing_of(shadow_->mates[dart_at(twist, slot)])] += per_edge;
  }

 private:
  static constexpr int per_crossing = 32;
  static constexpr int per_edge = 8 * per_crossing;

  const TwistShadow* shadow_;
  std::array<std::int16_t, max_twist_shadow_crossings> scores_{};
  int loose_pairs_ = 0;
  int nodes_ = 1;
};

}  // namespace

void Plan::assign(const TwistShadow& shadow) {
  if (shadow.twists < 1 || shadow.crossings() > max_transform_crossings) {
    throw LimitError(fmt::format("the transform takes 1 to {} crossings", max_transform_crossings));
  }
  order_twists(shadow);
  find_nodes(shadow);
  find_shifts();
}

// Low levels are computed most often, so each start is judged by its first few.
void Plan::order_twists(const TwistShadow& shadow) {
  const int longest = *std::max_element(shadow.sizes.begin(), shadow.sizes.begin() + shadow.twists);
  constexpr int judged_levels = 5;
  const GreedyOrder fresh(shadow);
  int best = 0;
  float least = std::numeric_limits<float>::max();
  for (int start = 0; start < shadow.twists; ++start) {
    if (shadow.sizes[start] < std::min(longest, 2)) continue;
    GreedyOrder order = fresh;
    float cost = 0;
    float share = 1;
    for (int level = 0; level < std::min(shadow.twists, judged_levels) && cost < least; ++level) {
      const int twist = level == 0 ? start : order.next();
      cost += share * static_cast<float>(order.nodes());
      share /= static_cast<float>(shadow.sizes[twist] + 1);
      order.take(twist);
    }
    if (cost < least) {
      least = cost;
      best = start;
    }
  }
  GreedyOrder order = fresh;
  levels_.resize(shadow.twists);
  for (PlanLevel& level : levels_) {
    level.twist = &level == levels_.data() ? best : order.next();
    level.size = shadow.sizes[level.twist];
    order.take(level.twist);
  }
}

void Plan::find_nodes(const TwistShadow& shadow) {
  std::array<std::int8_t, TwistShadow().mates.size()> place_of;
  place_of.fill(-1);
  std::uint32_t taken = 0;
  nodes_.clear();
  joinings_.assign(1, nothing_joined);
  for (PlanLevel& level : levels_) {
    std::array<int, 4> around{};
    std::uint32_t freed = 0;
    for (int slot = 0; slot < 4; ++slot) {
      const Dart dart = dart_at(level.twist, slot);
      const bool loose = place_of[dart] >= 0;
      around[slot] = loose ? place_of[dart] : std::countr_one(taken);
      place_of[shadow.mates[dart]] = static_cast<std::int8_t>(around[slot]);
      taken |= 1U << around[slot];
      freed |= (loose ? 1U : 0U) << around[slot];
    }
    if (taken >> loose_edge_places != 0) throw LimitError("a shadow is too wide for the transform");
    taken ^= freed;

    const std::size_t next_level = joinings_.size();
    level.first_node = static_cast<int>(nodes_.size());
    level.nodes = static_cast<int>(next_level) - level.first_node;
    const int last_loop = &level == &levels_.back() ? 1 : 0;
    for (std::size_t index = level.first_node; index < next_level; ++index) {
      PlanNode node{};
      for (int smoothing = 0; smoothing < 2; ++smoothing) {
        std::uint64_t after = joinings_[index];
        int loops = join_places(after, around[0], around[3 - 2 * smoothing]);
        loops += join_places(after, around[2], around[1 + 2 * smoothing]);
        std::size_t child = joinings_.size();
        for (std::size_t known = next_level; known < joinings_.size(); ++known)
          child = joinings_[known] == after ? known : child;
        if (child == joinings_.size()) joinings_.push_back(after);
        node.child[smoothing] = static_cast<std::uint16_t>(child - next_level);
        node.loops[smoothing] = static_cast<std::uint8_t>(loops - last_loop);
      }
      nodes_.push_back(node);
    }
  }
}

// Each bracket is divided by the lowest power of A in the term that smooths along each twist. Changing one smoothing
// changes the number of loops by one, so that the second child is off by a whole power of A^4.
void Plan::find_shifts() {
  for (std::size_t depth = levels_.size(); depth-- > 0;) {
    const auto& level = levels_[depth];
    const std::size_t next_level = level.first_node + level.nodes;
    for (std::size_t index = level.first_node; index < next_level; ++index) {
      PlanNode& node = nodes_[index];
      const auto loops_after = [&](int smoothing) {
        return node.loops[smoothing] +
               (next_level == nodes_.size() ? 0 : nodes_[next_level + node.child[smoothing]].loops_along);
      };
      node.loops_along = static_cast<std::uint8_t>(loops_after(0));
      node.lowered = loops_after(1) > loops_after(0);
    }
  }
}

}  // namespace knotprob::internal::invariants
