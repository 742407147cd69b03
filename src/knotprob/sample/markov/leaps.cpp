// Users cite seeds, so nothing here may change which random numbers are drawn, or what is made of them.

#include "knotprob/sample/markov/leaps.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <vector>

#include "knotprob/moves/flype.hpp"
#include "knotprob/moves/pass.hpp"
#include "knotprob/sample/markov/chain.hpp"

namespace knotprob::internal::sample {
namespace {

int count_monogons(const GaussCode& code) {
  int count = 0;
  for (int position = 0; position < code.length(); ++position) {
    count += code[position].partner == code.after(position) ? 1 : 0;
  }
  return count;
}

/// `odds` is the chance of proposing the way back, over that of this move.
void accept_leap(GaussCode& code, GaussCode proposed, double odds, Random& random) {
  const int more = count_monogons(proposed) - count_monogons(code);
  if (random.fraction() < odds * std::pow(monogon_weight, more)) code = std::move(proposed);
}

/// Every way to move this crossing past a tangle. The way back is among those of the result.
std::vector<moves::Flype> all_flypes(const GaussCode& code, int position) {
  const GaussFaces faces(code);
  const int id = GaussBuilder::id_of(code, position);
  const auto is_apart = [&](Side side) {
    return GaussBuilder::id_of(code, edge_of(side)) != id && GaussBuilder::id_of(code, code.after(edge_of(side))) != id;
  };
  std::vector<moves::Flype> flypes;
  const int entering = code.before(position);
  for (const auto& [north, south] : {std::pair(faces.at(left_of(position)), faces.at(right_of(entering))),
                                     std::pair(faces.at(left_of(entering)), faces.at(right_of(position)))}) {
    if (north == south) return {};
    for (const Side top : faces.sides(north)) {
      for (const Side east : faces.sides(faces.at(other_side(top)))) {
        const Side bottom = other_side(east);
        if (faces.at(bottom) == south && is_apart(top) && is_apart(bottom)) flypes.push_back({position, top, bottom});
      }
    }
  }
  return flypes;
}

void try_flype(GaussCode& code, Random& random) {
  const std::vector<moves::Flype> flypes = all_flypes(code, random.below(code.length()));
  if (flypes.empty()) return;
  GaussCode flyped = moves::apply_flype(code, flypes[random.below(static_cast<int>(flypes.size()))]);
  const double odds = static_cast<double>(flypes.size()) / static_cast<double>(all_flypes(flyped, 0).size());
  accept_leap(code, std::move(flyped), odds, random);
}

/// A strand on a shortest route takes another. Both have the same routes to choose from.
void try_pass(GaussCode& code, Random& random) {
  constexpr int longest = 8;
  const int first = random.below(code.length());
  const moves::Strand strand{first, 2 + std::min(longest - 2, std::countr_zero(random.next()))};
  if (strand.length >= code.crossings() || moves::strand_from(code, first).length < strand.length) return;
  moves::Router router(code);
  if (router.lift(strand, strand.length) != strand.length) return;
  moves::Route chosen;
  int routes = 0;
  router.for_each_other_shortest_route([&](const moves::Route& route) {
    if (random.below(++routes) == 0) chosen = route;
  });
  if (routes > 0) accept_leap(code, moves::apply_pass(code, strand, chosen), 1, random);
}

/// The shortest stretch from a random visit that meets nothing else goes to a random edge, and may turn over.
void try_summand(GaussCode& code, Random& random) {
  const int first = random.below(code.length());
  const auto offset = [&](int position) { return code.ahead(position, code.length() - first); };
  int length = 1;
  for (int step = 0; step < length; ++step)
    length = std::max(length, offset(code[code.ahead(first, step)].partner) + 1);
  const int rest = code.length() - length;
  if (rest == 0) return;
  const bool turns_over = random.coin();
  GaussBuilder builder(code.length());
  for (int step = 0; step < length; ++step) {
    Visit visit = code[code.ahead(first, step)];
    visit.over = visit.over != turns_over;
    builder.add(GaussBuilder::id_of(code, code.ahead(first, step)), visit);
  }
  for (int step = 0, start = random.below(rest); step < rest; ++step) {
    builder.keep(code, code.ahead(first, length + (start + step) % rest));
  }
  accept_leap(code, builder.take(), 1, random);
}

}  // namespace

void leap(GaussCode& code, Random& random) {
  try_flype(code, random);
  try_pass(code, random);
  try_summand(code, random);
}

}  // namespace knotprob::internal::sample
