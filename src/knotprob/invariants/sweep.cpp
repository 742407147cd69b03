#include "knotprob/invariants/sweep.hpp"

#include <absl/container/flat_hash_map.h>

#include "knotprob/invariants.hpp"
#include "knotprob/invariants/term_grid.hpp"

namespace knotprob {
namespace internal::invariants {
namespace {

constexpr std::int64_t max_tangles = 1 << 19;
constexpr std::int64_t max_contributions = 1 << 22;

Variables variables_of(Skein skein) {
  return skein == Skein::jones ? Variables::root_t : skein == Skein::homfly ? Variables::v_z : Variables::a_z;
}

/// The part of a diagram inside the disc, as a sum of basis tangles with polynomial coefficients.
class Sweeper {
 public:
  Sweeper(Skein skein, Budget& budget) : skein_(skein), budget_(budget), grid_(budget) {}

  void advance(const SweepStep& step) {
    list_contributions(step);
    next_entries_.clear();
    next_terms_.clear();
    for (const Target& target : targets_) {
      const std::size_t begin = next_terms_.size();
      grid_.start(target.range);
      for (int i = target.last; i >= 0; i = contributions_[i].previous) {
        const Entry& source = entries_[contributions_[i].source];
        const Weight weight = contributions_[i].weight;
        grid_.add(std::span(terms_).subspan(source.begin, source.size),
                  {weight.coefficient, weight.power, weight.z_power});
      }
      grid_.finish(next_terms_);
      const auto added = std::span(next_terms_).subspan(begin);
      budget_.spend(4 * std::ssize(added));
      if (!added.empty()) next_entries_.push_back({target.tangle, power_range(added), begin, added.size()});
    }
    entries_.swap(next_entries_);
    terms_.swap(next_terms_);
  }

  /// After the last step only the empty tangle is left.
  [[nodiscard]] Polynomial result() const { return {variables_of(skein_), terms_}; }

 private:
  struct Entry {
    LayeredTangle tangle;
    PowerRange range;
    std::size_t begin;
    std::size_t size;
  };
  /// A basis tangle after the step, with a linked list of the multiples of entries that make its coefficient.
  struct Target {
    LayeredTangle tangle;
    PowerRange range;
    int last;
  };
  struct Contribution {
    int source;
    int previous;
    Weight weight;
  };

  void list_contributions(const SweepStep& step) {
    targets_.clear();
    contributions_.clear();
    target_of_.clear();
    for (int source = 0; source < std::ssize(entries_); ++source) {
      attach_crossing(skein_, entries_[source].tangle, step, budget_, sum_);
      for (const auto& [tangle, weight] : sum_) {
        if (weight.coefficient == 0) continue;
        budget_.spend(40);
        budget_.require_at_most(std::ssize(contributions_) + 1, max_contributions, "skein terms for one crossing");
        const auto [place, is_new] = target_of_.try_emplace(tangle, static_cast<int>(targets_.size()));
        budget_.require_at_most(std::ssize(target_of_), max_tangles, "tangles");
        if (is_new) targets_.push_back({tangle, {}, -1});
        Target& target = targets_[place->second];
        target.range.cover(entries_[source].range, weight.power, weight.z_power);
        contributions_.push_back({source, target.last, weight});
        target.last = static_cast<int>(contributions_.size()) - 1;
      }
    }
  }

  Skein skein_;
  Budget& budget_;
  TermGrid grid_;
  std::vector<Entry> entries_{Entry{{}, {0, 0, 0, 0}, 0, 1}};
  std::vector<Term> terms_{Term{1}};
  std::vector<Entry> next_entries_;
  std::vector<Term> next_terms_;
  std::vector<WeightedTangle> sum_;
  std::vector<Target> targets_;
  std::vector<Contribution> contributions_;
  absl::flat_hash_map<LayeredTangle, int> target_of_;
};

}  // namespace

Polynomial sweep(Skein skein, std::span<const SweepStep> plan, Budget& budget) {
  Sweeper sweeper(skein, budget);
  for (const SweepStep& step : plan) sweeper.advance(step);
  return sweeper.result();
}

Polynomial unlink_polynomial(Skein skein, int splits, Budget& budget) {
  Polynomial result(variables_of(skein), {Term{1}});
  const auto circle = circle_value(skein);
  for (int i = 0; i < splits; ++i) {
    result = product(result, {variables_of(skein), {circle.begin(), circle.end()}}, budget);
  }
  return result;
}

Polynomial skein_polynomial(Skein skein, const Diagram& diagram, Budget budget) {
  const Summands summands = simplified_summands(diagram, budget);
  Polynomial result = unlink_polynomial(skein, summands.splits, budget);
  for (const Diagram& prime : summands.primes) {
    result = product(result, sweep(skein, plan_sweep(skein, prime, budget), budget), budget);
  }
  return result;
}

}  // namespace internal::invariants

Polynomial homfly(const Diagram& diagram) {
  return internal::invariants::skein_polynomial(internal::invariants::Skein::homfly, diagram,
                                                internal::invariants::Budget("HOMFLY-PT polynomial"));
}

Polynomial kauffman(const Diagram& diagram) {
  return internal::invariants::skein_polynomial(internal::invariants::Skein::kauffman, diagram,
                                                internal::invariants::Budget("Kauffman polynomial"));
}

Polynomial jones(const Diagram& diagram) {
  return internal::invariants::skein_polynomial(internal::invariants::Skein::jones, diagram,
                                                internal::invariants::Budget("Jones polynomial"));
}

}  // namespace knotprob
