// Highway includes this file again for each instruction set, and chooses one at run time.

#include "knotprob/invariants/transform/transform.hpp"

#include <algorithm>
#include <memory>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "knotprob/invariants/transform/transform.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "knotprob/invariants/transform/twist_kernel.hpp"

HWY_BEFORE_NAMESPACE();
namespace knotprob::internal::invariants::HWY_NAMESPACE {  // NOLINT(bugprone-suspicious-include)

/// Goes through the plan from its last level to its first. The last few have a case in each lane. The rest are taken
/// depth first, so that the busy levels stay in the first-level cache.
class Descent {
 public:
  Descent(TransformMemory& memory, int period)
      : memory_(memory),
        levels_(memory.plan.levels().data()),
        nodes_(memory.plan.nodes().data()),
        period_(period),
        size_((period + 1) * lanes()) {
    memory.lane_cases.assign(memory.plan, static_cast<int>(lanes()));
    // The empty diagram and two spares come first.
    std::size_t room = 3 * size_;
    for (const PlanLevel& level : memory.plan.levels()) room += size_ * level.nodes * (level.size + 1);
    memory.scratch.resize(std::max(memory.scratch.size(), room + max_lanes));
    void* start = memory.scratch.data();
    std::size_t bytes = memory.scratch.size() * sizeof(Lane);
    empty_ = static_cast<Lane*>(std::align(max_lanes * sizeof(Lane), room * sizeof(Lane), start, bytes));
    for (int k = 0; k <= period; ++k) put(empty_, k, all(k == 0 || k == period ? 1 : 0));
    Lane* next = empty_ + 3 * size_;
    for (std::size_t index = 0; const PlanLevel& level : memory.plan.levels()) {
      values_[index++] = next;
      next += size_ * level.nodes * (level.size + 1);
    }
  }

  std::int64_t count_trivial() {
    const LaneCases& cases = memory_.lane_cases;
    std::int64_t total = 0;
    for (int first = 0; first < cases.count(); first += static_cast<int>(lanes())) {
      std::array<Lane, max_lanes> counts;
      hn::StoreU(count_from(cases.first_level() - 1, fill_lanes(first)), Tag(), counts.data());
      for (int lane = 0; lane < used_lanes(first); ++lane)
        total += std::int64_t{counts[lane]} * cases.copies()[first + lane];
    }
    return total;
  }

  void visit_cases(const TwistShadow& shadow, absl::FunctionRef<void(const CaseBracket&)> visit) {
    const LaneCases& cases = memory_.lane_cases;
    for (int level = 0; level < shadow.twists; ++level) strides_[level] = case_stride(shadow, levels_[level].twist);
    for (int first = 0; first < cases.count(); first += static_cast<int>(lanes())) {
      std::array<CaseNumber, max_lanes> numbers{};
      for (int level = cases.first_level(); level < shadow.twists; ++level) {
        for (int lane = 0; lane < used_lanes(first); ++lane)
          numbers[lane] += cases.switched(level)[first + lane] * strides_[level];
      }
      visit_from(cases.first_level() - 1, fill_lanes(first), 0, 1,
                 [&](const Lane* bracket, CaseNumber number, std::int64_t copies) HWY_ATTR {
                   Vector terms = hn::Zero(Tag());
                   for (int k = 0; k < period_; ++k) terms = hn::Add(terms, hn::Min(at(bracket, k), all(1)));
                   std::array<Lane, max_lanes> counts;
                   hn::StoreU(terms, Tag(), counts.data());
                   for (int lane = 0; lane < used_lanes(first); ++lane) {
                     visit({number + numbers[lane], copies * cases.copies()[first + lane], counts[lane] == 1,
                            bracket + lane, static_cast<int>(lanes())});
                   }
                 });
    }
  }

 private:
  [[nodiscard]] int used_lanes(int first) const {
    return std::min(static_cast<int>(lanes()), memory_.lane_cases.count() - first);
  }

  /// How far apart the cases of a level are stored.
  [[nodiscard]] std::ptrdiff_t apart(int level) const { return levels_[level].nodes * size_; }

  /// (1 + u) times the polynomial, in a spare.
  HWY_NOINLINE const Lane* with_loop(const Lane* polynomial, std::ptrdiff_t spare) {
    Lane* const out = empty_ + spare * size_;
    for (int k = 0; k <= period_; ++k)
      put(out, k, hn::Add(at(polynomial, k), at(polynomial, (k == 0 ? period_ : k) - 1)));
    return out;
  }

  template <int Size, Outcome What>
  HWY_INLINE Vector compute_node(PlanNode node, const Lane* children, Lane* out, std::ptrdiff_t gap) {
    const Lane* a = children + node.child[0] * size_;
    const Lane* b = children + node.child[1] * size_;
    // A smoothing closes at most two loops, and at the first level at most one.
    constexpr int most_in_passing = What == Outcome::store ? 1 : 0;
    if (HWY_UNLIKELY(node.loops[0] > most_in_passing)) a = with_loop(a, 1);
    if (HWY_UNLIKELY(node.loops[1] > most_in_passing)) b = with_loop(b, 2);
    b += node.lowered ? lanes() : 0;
    if constexpr (What == Outcome::store) {
      if (node.loops[0] > 0 && node.loops[1] > 0) return twist<Size, true, true, What>(a, b, period_, out, gap);
      if (node.loops[0] > 0) return twist<Size, true, false, What>(a, b, period_, out, gap);
      if (node.loops[1] > 0) return twist<Size, false, true, What>(a, b, period_, out, gap);
    }
    return twist<Size, false, false, What>(a, b, period_, out, gap);
  }

  /// Calls `action` with the size of a level's twist, as a constant.
  template <typename Action>
  HWY_INLINE auto with_size(int level, Action action) const {
    static_assert(max_twist_size == 4);
    if (levels_[level].size == 1) return action(std::integral_constant<int, 1>());
    if (levels_[level].size == 2) return action(std::integral_constant<int, 2>());
    if (levels_[level].size == 3) return action(std::integral_constant<int, 3>());
    return action(std::integral_constant<int, 4>());
  }

  /// All its cases, from the polynomials of one case of the next level.
  HWY_NOINLINE void compute_level(int level, const Lane* children) {
    with_size(level, [&](auto size) HWY_ATTR {
      const std::ptrdiff_t gap = apart(level);
      const PlanNode* node = nodes_ + levels_[level].first_node;
      for (Lane *out = values_[level], *const end = out + gap; out != end; out += size_) {
        compute_node<size, Outcome::store>(*node++, children, out, gap);
      }
    });
  }

  /// Puts the cases from `first` on into the lanes. Returns the polynomials of the first level that has them.
  const Lane* fill_lanes(int first) {
    const Lane* children = empty_;
    for (int level = static_cast<int>(memory_.plan.levels().size()); level-- > memory_.lane_cases.first_level();) {
      compute_level(level, children);
      Lane* const own = values_[level];
      const Vector wanted = hn::LoadU(Tag(), memory_.lane_cases.switched(level) + first);
      const std::ptrdiff_t gap = apart(level);
      with_size(level, [&](auto size) HWY_ATTR {
        for (std::ptrdiff_t k = 0; k < gap / lanes(); ++k) {
          Vector value = at(own, k);
          for (int switched = 1; switched <= size; ++switched) {
            value = hn::IfThenElse(hn::Eq(wanted, all(switched)), at(own + switched * gap, k), value);
          }
          put(own, k, value);
        }
      });
      children = own;
    }
    return children;
  }

  /// For each lane, how many switchings of level 0 are trivial, over all the cases of a twist of this size at level 1.
  HWY_NOINLINE Vector count_roots(const Lane* children, int size_before) {
    return with_size(0, [&](auto size) HWY_ATTR {
      const PlanNode root = *nodes_;
      const std::ptrdiff_t gap = size_before == 0 ? 0 : apart(1);
      Vector sum = hn::Zero(Tag());
      for (int switched = 0; switched <= size_before; ++switched) {
        const Vector trivial = compute_node<size, Outcome::count>(root, children + switched * gap, nullptr, 0);
        sum = hn::Add(sum, hn::Mul(trivial, all(switchings(size_before, switched))));
      }
      return sum;
    });
  }

  /// The same for this level and all before it.
  Vector count_from(int level, const Lane* children) {
    if (level == 0) return count_roots(children, 0);
    compute_level(level, children);
    const int size = levels_[level].size;
    if (level == 1) return count_roots(values_[1], size);
    Vector sum = hn::Zero(Tag());
    for (int switched = 0; switched <= size; ++switched) {
      const Vector below = count_from(level - 1, values_[level] + switched * apart(level));
      sum = hn::Add(sum, hn::Mul(below, all(switchings(size, switched))));
    }
    return sum;
  }

  void visit_from(int level, const Lane* children, CaseNumber number, std::int64_t copies,
                  absl::FunctionRef<void(const Lane*, CaseNumber, std::int64_t)> visit) {
    if (level < 0) return visit(children, number, copies);
    compute_level(level, children);
    const int size = levels_[level].size;
    for (int switched = 0; switched <= size; ++switched) {
      visit_from(level - 1, values_[level] + switched * apart(level), number + switched * strides_[level],
                 copies * switchings(size, switched), visit);
    }
  }

  TransformMemory& memory_;
  const PlanLevel* levels_;
  const PlanNode* nodes_;
  std::ptrdiff_t period_;
  std::ptrdiff_t size_;
  Lane* empty_ = nullptr;
  std::array<Lane*, max_transform_crossings> values_{};
  std::array<CaseNumber, max_transform_crossings> strides_{};
};

std::int64_t count_in_lanes(TransformMemory& memory, int period) { return Descent(memory, period).count_trivial(); }

void visit_in_lanes(TransformMemory& memory, const TwistShadow& shadow, int period,
                    absl::FunctionRef<void(const CaseBracket&)> visit) {
  Descent(memory, period).visit_cases(shadow, visit);
}

}  // namespace knotprob::internal::invariants::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace knotprob::internal::invariants {

HWY_EXPORT(count_in_lanes);
HWY_EXPORT(visit_in_lanes);

std::int64_t Transform::count_trivial(const TwistShadow& shadow) {
  memory_.plan.assign(shadow);
  return HWY_DYNAMIC_DISPATCH(count_in_lanes)(memory_, shadow.crossings() + 1);
}

std::int64_t Transform::additions() const {
  // By size, for each coefficient.
  constexpr std::array<int, max_twist_size + 1> to_store{0, 2, 3, 6, 7};
  constexpr std::array<int, max_twist_size + 1> to_count{0, 4, 8, 10, 15};
  const std::vector<PlanLevel>& levels = memory_.plan.levels();
  std::int64_t times = memory_.lane_cases.count();
  std::int64_t sum = 0;
  int period = 1;
  for (auto index = static_cast<int>(levels.size()); index-- > 0;) {
    const PlanLevel& level = levels[index];
    for (const PlanNode& node : std::span(memory_.plan.nodes()).subspan(level.first_node, level.nodes)) {
      sum += times * ((index == 0 ? to_count : to_store)[level.size] + node.loops[0] + node.loops[1]);
    }
    if (index < memory_.lane_cases.first_level()) times *= level.size + 1;
    period += level.size;
  }
  return sum * period;
}

void Transform::for_each_case(const TwistShadow& shadow, int period,
                              absl::FunctionRef<void(const CaseBracket&)> visit) {
  memory_.plan.assign(shadow);
  HWY_DYNAMIC_DISPATCH(visit_in_lanes)(memory_, shadow, std::max(period, shadow.crossings() + 1), visit);
}

}  // namespace knotprob::internal::invariants
#endif
