#include "knotprob/moves/search.hpp"

#include <bit>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/moves/flype.hpp"
#include "knotprob/moves/pass.hpp"
#include "knotprob/moves/reduce.hpp"

namespace knotprob::internal::moves {

void wander(GaussCode& code, int steps, int ceiling, Random& random) {
  std::optional<Router> router;
  for (int step = 0; step < steps && code.crossings() >= 3; ++step) {
    Strand strand = strand_from(code, random.below(code.length()));
    const int room = std::clamp(ceiling - code.crossings(), 0, 2);
    if (strand.length == 1 && room == 0) continue;
    if (strand.length > 2) strand.length = 2 + random.below(strand.length - 1);
    if (!router) router.emplace(code);
    router->lift(strand, strand.length + room);
    const std::optional<Route> route = router->random_route(random);
    if (!route) continue;
    router.reset();
    code = apply_pass(code, strand, *route);
  }
}

std::optional<std::vector<GaussCode>> round_trip(GaussCode code, int number, Random& random) {
  const int crossings = code.crossings();
  // Most gaps are bridged by two more crossings, and few need more.
  const int reach = 1 + random.below(static_cast<int>(std::bit_width(static_cast<unsigned>(number) / 16 + 1)));
  wander(code, 2 * crossings * reach, crossings + 1 + reach, random);
  for (int descent = 0; descent < 2 * reach; ++descent) {
    std::vector<GaussCode> factors = reduce(std::move(code));
    if (std::ranges::all_of(factors, [&](const GaussCode& f) { return f.crossings() < crossings; })) return factors;
    if (factors.size() > 1) break;
    if (factors.front().crossings() == crossings) return factors;
    code = std::move(factors.front());
    wander(code, 2 * crossings, code.crossings(), random);
  }
  return std::nullopt;
}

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
  const GaussCode& start = random_member().code;
  std::optional<std::vector<GaussCode>> factors = round_trip(start, ++walks_, random_);
  if (!factors) return;
  if (factors->size() == 1 && factors->front().crossings() == start.crossings()) return add(factors->front());
  simpler_ = std::move(factors);
}

}  // namespace knotprob::internal::moves
