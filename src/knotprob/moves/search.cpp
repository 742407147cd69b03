#include "knotprob/moves/search.hpp"

#include "knotprob/diagram/forms.hpp"
#include "knotprob/moves/flype.hpp"
#include "knotprob/moves/pass.hpp"
#include "knotprob/moves/reduce.hpp"
#include "knotprob/moves/round_trip.hpp"

namespace knotprob::internal {

Search::Search(const GaussCode& start, Order order) : order_(order) { add(start); }

void Search::step() {
  if (waiting_.empty()) return walk();
  const std::size_t next = waiting_.top().second;
  waiting_.pop();
  expand(members_[next].code);
}

void Search::add(const GaussCode& code) {
  const DiagramKey key = diagram_key(code);
  const auto [known, fresh] = forms_.try_emplace(key.key, key.form);
  if (fresh) {
    const LeastDt least = order_ == Order::least_code_first ? least_dt(code) : LeastDt();
    waiting_.emplace(least.key, members_.size());
    members_.push_back({code, key, least});
  }
  symmetries_ = generated_forms(symmetries_ | key.symmetries | form_bit(known->second ^ key.form));
}

void Search::expand(const GaussCode& code) {
  if (!is_prime(code)) {
    simpler_ = reduce(code);
    return;
  }
  Router router(code);
  for_each_maximal_strand(code, [&](Strand strand) {
    if (router.lift(strand, strand.length) < strand.length) {
      simpler_ = reduce(apply_pass(code, strand, router.shortest_route()));
    } else {
      router.for_each_other_shortest_route([&](const Route& route) { add(apply_pass(code, strand, route)); });
    }
    return !simpler_;
  });
  if (simpler_) return;
  for (const int position : twist_regions(code, router.faces())) {
    for_each_flype(code, router.faces(), position, [&](const Flype& flype) { add(apply_flype(code, flype)); });
  }
}

void Search::walk() {
  const GaussCode& start = members_[random_.below(static_cast<int>(members_.size()))].code;
  std::optional<std::vector<GaussCode>> factors = round_trip(start, ++walks_, random_);
  if (!factors) return;
  if (factors->size() == 1 && factors->front().crossings() == start.crossings()) return add(factors->front());
  simpler_ = std::move(factors);
}

}  // namespace knotprob::internal
