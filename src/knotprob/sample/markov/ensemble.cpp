// Users cite seeds, so nothing here may change which random numbers are drawn, or what is made of them.

#include "knotprob/sample/markov/ensemble.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/names/knot_type.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::sample {
namespace {

constexpr int moves_between_looks = 32;
constexpr int looks_between_leaps = 64;

/// What `growth` tends to, as measured.
double limit_of_growth(bool keeps_type) { return keeps_type ? 13.65 : 15.0; }

std::vector<Form> symmetries_of(const KnotType& knot) {
  std::vector<Form> forms;
  for (const Form form : four_forms) {
    if (names::in_form(knot, form) == knot) forms.push_back(form);
  }
  return forms;
}

Form random_form(const std::vector<Form>& forms, Random& random) {
  return forms[random.below(static_cast<int>(forms.size()))];
}

Diagram diagram_in_form(const Diagram& diagram, Form form) { return to_diagram(in_form(gauss_code(diagram), form)); }

/// Counts the walks from the least size to the largest and back.
struct RoundTrips {
  int bottom;
  int top;
  int count = 0;
  bool has_been_up = false;

  void look(int crossings) {
    has_been_up = has_been_up || crossings >= top;
    if (!has_been_up || crossings > bottom) return;
    has_been_up = false;
    ++count;
  }
};

}  // namespace

void run_long(MarkovChain& chain, std::int64_t moves, std::span<const double> steps, double scale) {
  const std::int64_t between_leaps = 64 * std::ssize(steps);
  for (; moves > 0; moves -= between_leaps) {
    InterruptScope::poll();
    chain.run(std::min(moves, between_leaps), steps, scale);
    chain.leap();
  }
}

Ensemble::Ensemble(std::optional<KnotType> knot)
    : knot_(std::move(knot)), symmetries_(symmetries_of(knot_.value_or(KnotType()))), growths_(least() + room) {
  run_trial();
}

// Adding a curl matches a diagram, a dart and a sign with a larger diagram and a monogon. So the mean numbers of
// monogons at two sizes give the growth between them, whatever the weights were.
void Ensemble::run_trial() {
  constexpr int enough_trips = 12;
  constexpr int looks_a_round = 2048;
  constexpr int most_rounds = 1 << 14;
  // A first guess counts as so many monogons seen.
  constexpr double trust = 4;

  const int top = least() + room;
  std::vector<double> looks(top + 1);
  std::vector<double> monogons(top + 1);
  const auto update = [&] {
    for (int size = 1; size < top; ++size) {
      const double guess = limit_of_growth(knot_.has_value()) + least() / std::max(1., size - least() + 1.);
      const double darts = 4 * size + (2 / monogon_weight - 2) * monogons[size] / std::max(1., looks[size]);
      const double curls = 2 * monogon_weight * darts * (size + 1) / size;
      growths_[size] = (curls * looks[size + 1] + trust * guess) / (monogons[size + 1] + trust);
    }
  };
  update();
  MarkovChain chain = start(Random(0));
  RoundTrips trips{std::max(least(), 4), top};
  for (std::int64_t round = 1; trips.count < enough_trips; ++round) {
    InterruptScope::poll();
    if (round > most_rounds) {
      throw LimitError(fmt::format("the Markov chain mixes too slowly for a knot of {} crossings", least()));
    }
    const std::vector<double> steps = flat_steps();
    for (int look = 0; look < looks_a_round; ++look) {
      chain.run(moves_between_looks, steps);
      if (look % looks_between_leaps == 0) chain.leap();
      ++looks[chain.crossings()];
      monogons[chain.crossings()] += chain.monogons();
      trips.look(chain.crossings());
    }
    update();
    round_trip_ = round * looks_a_round * moves_between_looks / std::max(1, trips.count);
  }
}

double Ensemble::growth(int pruned) const {
  if (pruned < std::ssize(growths_)) return growths_[pruned];
  // Counts that go as a power of the size approach their limit as its inverse.
  constexpr int last = 8;
  const double limit = limit_of_growth(knot_.has_value());
  const double latest = std::accumulate(growths_.end() - last, growths_.end(), 0.) / last;
  return limit + (latest - limit) * (room - last / 2.) / (pruned - least());
}

std::vector<double> Ensemble::flat_steps() const {
  std::vector<double> steps(growths_.size() + 1);
  for (std::size_t size = 1; size < growths_.size(); ++size) steps[size] = 1 / growths_[size];
  return steps;
}

MarkovChain Ensemble::start(Random random) const {
  const MarkovChain::Keeps keeps = knot_ ? MarkovChain::Keeps::type : MarkovChain::Keeps::nothing;
  if (!knot_ || least() == 0) return {Diagram(Shadow({1, 0, 3, 2}), {Sign::positive}), keeps, random};
  std::vector summands(knot_->summands().begin(), knot_->summands().end());
  Diagram sum;
  for (; !summands.empty(); summands.pop_back()) {
    std::swap(summands[random.below(static_cast<int>(summands.size()))], summands.back());
    const KnotType prime({summands.back()});
    const Diagram summand = diagram_in_form(table_diagram(prime), random_form(symmetries_of(prime), random));
    const Dart place = random.below(std::max(1, 4 * sum.crossings()));
    sum = connect_sum(sum, place, summand, random.below(4 * summand.crossings()));
  }
  MarkovChain chain(sum, keeps, random);
  for (int count = 0; count < 4 * least(); ++count) chain.leap();
  return chain;
}

Form Ensemble::random_symmetry(Random& random) const { return random_form(symmetries_, random); }

std::set<Diagram> Ensemble::least_diagrams() const {
  std::set<Diagram> found;
  const auto add = [&](const Diagram& diagram) {
    if (found.contains(canonical_form(diagram))) return false;
    for (const Form form : symmetries_) found.insert(canonical_form(diagram_in_form(diagram, form)));
    return true;
  };
  MarkovChain chain = start(Random(1));
  add(chain.diagram());
  const std::vector<double> steps = flat_steps();
  // It goes on until the later half of its time has found nothing new, within limits.
  const std::int64_t trip = round_trip_ / moves_between_looks;
  for (std::int64_t look = 0, end = 16 * trip; look < end; ++look) {
    InterruptScope::poll_at(look);
    chain.run(moves_between_looks, steps);
    if (chain.crossings() == least() || look % looks_between_leaps == 0) chain.leap();
    if (chain.crossings() == least() && add(chain.diagram())) end = std::clamp(2 * look, end, 128 * trip);
  }
  return found;
}

}  // namespace knotprob::internal::sample
