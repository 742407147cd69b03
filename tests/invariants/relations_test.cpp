#include <gtest/gtest.h>

#include "knotprob/invariants.hpp"
#include "knotprob/invariants/evaluator.hpp"
#include "support/links.hpp"
#include "support/scramble.hpp"

namespace knotprob {
namespace {

/// The sum of the polynomials, each times a term.
Polynomial combination(const std::vector<std::pair<Term, Polynomial>>& parts) {
  std::vector<Term> terms;
  for (const auto& [factor, polynomial] : parts) {
    for (const Term& term : polynomial.terms()) {
      terms.push_back(
          {term.coefficient * factor.coefficient, term.power + factor.power, term.z_power + factor.z_power});
    }
  }
  return {parts[0].second.variables(), terms};
}

/// The diagram whose strands pass under at the even slots, and leave by the darts marked.
Diagram directed(const Shadow& shadow, const std::vector<bool>& leaves) {
  std::vector<Dart> image;
  std::vector<Sign> signs;
  for (Dart first = 0; first < 4 * shadow.crossings(); first += 4) {
    for (int slot = 0; slot < 4; ++slot) image.push_back(first + (leaves[first] ? slot ^ 2 : slot));
    signs.push_back(leaves[first] != leaves[first + 1] ? Sign::positive : Sign::negative);
  }
  return {test::renamed(shadow, image), signs};
}

/// The last crossing of a prime diagram, smoothed along the directions, or else against them and directed anew.
Diagram last_smoothed(const Diagram& prime, bool along) {
  const int last = prime.crossings() - 1;
  const int pairing = along == (prime.sign(last) == Sign::positive) ? 1 : 3;
  std::vector<Dart> mates;
  std::vector<bool> leaves;
  for (Dart dart = 0; dart < 4 * last; ++dart) {
    const Dart mate = prime.shadow().mate(dart);
    mates.push_back(mate / 4 == last ? prime.shadow().mate(mate ^ pairing) : mate);
    leaves.push_back(along && !prime.incoming(dart));
  }
  const Shadow shadow(mates);
  if (!along) {
    for (const auto& component : components(shadow)) {
      for (const Dart dart : component) leaves[dart] = true;
    }
  }
  return directed(shadow, leaves);
}

Diagram last_switched(const Diagram& diagram) {
  std::vector<Dart> image;
  std::vector<bool> leaves(diagram.shadow().mates().size());
  for (Dart dart = 0; dart < std::ssize(leaves); ++dart) {
    image.push_back(dart / 4 == diagram.crossings() - 1 ? dart / 4 * 4 + (dart + 1) % 4 : dart);
    leaves[image.back()] = !diagram.incoming(dart);
  }
  return directed(test::renamed(diagram.shadow(), image), leaves);
}

std::vector<Diagram> sample_links() {
  std::mt19937_64 rng(2);
  std::vector<Diagram> links;
  for (int i = 0; i < 40; ++i) {
    links.push_back(test::random_link(3 + i / 2, rng));
    links.push_back(test::random_braid(3 + i % 3, 6 + i / 3, rng));
  }
  return links;
}

auto all_invariants(const Diagram& link) {
  return std::tuple(homfly(link), kauffman(link), jones(link), alexander(link), determinant(link), signature(link));
}

TEST(Invariants, TheSkeinRelationsHold) {
  int checked = 0;
  for (const Diagram& link : sample_links()) {
    for (Diagram plus : prime_factors(link)) {
      if (plus.crossings() < 2) continue;
      ++checked;
      Diagram minus = last_switched(plus);
      if (writhe(plus) < writhe(minus)) std::swap(plus, minus);
      const Diagram zero = last_smoothed(plus, true);
      const Diagram infinity = last_smoothed(plus, false);
      EXPECT_EQ(combination({{{1, -1}, homfly(plus)}, {{-1, 1}, homfly(minus)}}),
                combination({{{1, 0, 1}, homfly(zero)}}));
      EXPECT_EQ(combination({{{1, -2}, jones(plus)}, {{-1, 2}, jones(minus)}}),
                combination({{{1, 1}, jones(zero)}, {{-1, -1}, jones(zero)}}));
      EXPECT_EQ(combination({{{1, writhe(plus)}, kauffman(plus)}, {{1, writhe(minus)}, kauffman(minus)}}),
                combination({{{1, writhe(zero), 1}, kauffman(zero)}, {{1, writhe(infinity), 1}, kauffman(infinity)}}));
      EXPECT_LE(std::abs(signature(plus) - signature(zero)), 1);
      EXPECT_LE(signature(plus), signature(minus));
    }
  }
  EXPECT_GT(checked, 60);
}

TEST(Invariants, ReidemeisterMovesChangeNothing) {
  std::mt19937_64 rng(3);
  for (const Diagram& link : sample_links()) {
    const Diagram moved = test::relabelled(test::scrambled(link, 400, link.crossings() + 10, rng), rng);
    EXPECT_EQ(all_invariants(moved), all_invariants(link));
    if (components(link).size() == 1) {
      EXPECT_EQ(v2(moved), v2(link));
    }
  }
}

TEST(Invariants, ReversingChangesNothingAndAMirrorInvertsTheFirstVariable) {
  const auto inverted = [](const Polynomial& polynomial) {
    std::vector<Term> terms;
    for (const Term& term : polynomial.terms()) {
      // HOMFLY-PT's z changes sign too.
      const int sign = polynomial.variables() == Variables::v_z && term.z_power % 2 != 0 ? -1 : 1;
      terms.push_back({sign * term.coefficient, -term.power, term.z_power});
    }
    return Polynomial(polynomial.variables(), terms);
  };
  for (const Diagram& link : sample_links()) {
    const auto values = all_invariants(link);
    const auto& [p, f, v, delta, det, sigma] = values;
    EXPECT_EQ(all_invariants(reverse(link)), values);
    EXPECT_EQ(all_invariants(turn_over(link)), values);
    EXPECT_EQ(all_invariants(mirror(link)), std::tuple(inverted(p), inverted(f), inverted(v), delta, det, -sigma));
  }
}

TEST(Invariants, AlexanderDeterminantAndV2AreValuesOfHomfly) {
  std::mt19937_64 rng(4);
  auto links = sample_links();
  links.push_back(test::random_braid(3, 70, rng));  // needs two primes
  for (const Diagram& link : links) {
    const Polynomial p = homfly(link);
    std::map<int, Count> conway;
    for (const Term& term : p.terms()) conway[term.z_power] += term.coefficient;
    Polynomial delta(Variables::root_t, {});
    for (int power = conway.rbegin()->first; power >= 0; --power) {
      delta = combination({{{1, 1}, delta}, {{-1, -1}, delta}, {{conway[power]}, {Variables::root_t, {{1}}}}});
    }
    std::vector<Term> normalised;
    Count at_minus_one = 0;
    for (const Term& term : delta.terms()) {
      const Term lowest = delta.terms()[0];
      normalised.push_back(
          {lowest.coefficient < 0 ? -term.coefficient : term.coefficient, (term.power - lowest.power) / 2});
      at_minus_one += normalised.back().power % 2 == 0 ? term.coefficient : -term.coefficient;
    }
    EXPECT_EQ(alexander(link), Polynomial(Variables::t, normalised));
    EXPECT_EQ(determinant(link), std::max(at_minus_one, -at_minus_one));
    if (components(link).size() == 1) {
      EXPECT_EQ(v2(link), conway[2]);
    }
  }
}

TEST(Invariants, TheArnoldDefectIsEightTimesTheMeanOfV2) {
  std::mt19937_64 rng(5);
  int nonzero = 0;
  for (int i = 0; i < 300; ++i) {
    const int crossings = 1 + i % 9;
    const Shadow shadow = test::relabelled(test::random_link(crossings, rng).shadow(), rng);
    if (components(shadow).size() != 1) continue;
    std::int64_t sum = 0;
    for (unsigned bits = 0; bits < 1U << crossings; ++bits) {
      sum += v2(with_signs(shadow, test::signs_from_bits(crossings, bits)));
    }
    EXPECT_EQ(arnold_defect(shadow) * (1 << crossings), 8 * sum);
    nonzero += sum != 0 ? 1 : 0;
  }
  EXPECT_GT(nonzero, 20);
}

TEST(InvariantEvaluator, GivesThePublicFunctionsValuesWhateverItRemembers) {
  internal::invariants::InvariantEvaluator roomy;
  internal::invariants::InvariantEvaluator forgetful(2);
  for (const Diagram& link : sample_links()) {
    for (const Diagram& form : {link, mirror(link), turn_over(link)}) {
      const internal::invariants::ClassifyingInvariants expected{homfly(form), kauffman(form), signature(form)};
      EXPECT_TRUE(roomy(form) == expected);
      EXPECT_TRUE(forgetful(form) == expected);
    }
  }
}

}  // namespace
}  // namespace knotprob
