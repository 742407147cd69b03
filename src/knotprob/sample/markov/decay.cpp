// The errors of a curve add up from size to size, as a random walk's do. So least squares are fitted to its steps.

#include "knotprob/sample/markov/decay.hpp"

#include <cmath>
#include <numeric>

namespace knotprob::internal::sample {
namespace {

using Steps = std::vector<double>;

double dot(const Steps& one, const Steps& other) {
  return std::inner_product(one.begin(), one.end(), other.begin(), 0.);
}

void remove_part(Steps& steps, const Steps& along) {
  const double part = dot(steps, along) / dot(along, along);
  for (std::size_t place = 0; place < steps.size(); ++place) steps[place] -= part * along[place];
}

/// The multiples of a curve's logarithms that give the coefficient of the last of these terms, by Gram and Schmidt.
std::vector<double> multiples_for_last(std::vector<Steps> terms) {
  for (std::size_t later = 1; later < terms.size(); ++later) {
    for (std::size_t earlier = 0; earlier < later; ++earlier) remove_part(terms[later], terms[earlier]);
  }
  const Steps& own = terms.back();
  const double square = dot(own, own);
  std::vector<double> multiples(own.size() + 1);
  for (std::size_t place = 0; place < own.size(); ++place) {
    multiples[place] -= own[place] / square;
    multiples[place + 1] += own[place] / square;
  }
  return multiples;
}

Interval of_quotient(const CountCurve& part, const CountCurve& whole, const std::vector<double>& multiples) {
  if (&part == &whole) return {};
  std::vector<CurveTerm> terms{{&part, 0, multiples}, {&whole, 0, multiples}};
  for (double& multiple : terms.back().multiples) multiple = -multiple;
  return interval_of(terms);
}

}  // namespace

std::vector<DecayRow> fit_decay(std::span<const KnotType> knots, std::span<const CountCurve* const> curves,
                                const CountCurve& all, int first, int last) {
  const Steps linear(last - first, -1);
  Steps power(last - first);
  Steps correction(last - first);
  for (int crossings = first; crossings < last; ++crossings) {
    power[crossings - first] = std::log1p(1. / crossings);
    correction[crossings - first] = 1. / (crossings + 1) - 1. / crossings;
  }
  const std::vector<double> rate = multiples_for_last({correction, power, linear});
  const std::vector<double> exponent = multiples_for_last({correction, linear, power});
  const std::vector<double> exponent_at_one_rate = multiples_for_last({correction, power});

  std::vector<DecayRow> rows;
  for (std::size_t place = 0; place < knots.size(); ++place) {
    const CountCurve& curve = *curves[place];
    rows.push_back({knots[place], "rate", of_quotient(curve, all, rate)});
    rows.push_back({knots[place], "exponent", of_quotient(curve, all, exponent)});
    if (place == 0) continue;
    rows.push_back({knots[place], "rate_over_first", of_quotient(curve, *curves.front(), rate)});
    rows.push_back({knots[place], "exponent_over_first", of_quotient(curve, *curves.front(), exponent_at_one_rate)});
  }
  return rows;
}

}  // namespace knotprob::internal::sample
