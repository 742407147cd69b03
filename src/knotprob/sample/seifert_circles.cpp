// The last end of a hole either joins another of its ends, which leaves two holes, or meets a crossing of a new Seifert
// circle. Each crossing of that circle has two legs, outside it or inside, which point in and out by turns:
//
//           \ /         \ /        The outer legs join the rim of the hole,
//     --->---X-----X-----X--->---
//                 / \               and the inner ones are the rim of a new hole.
//
// Either way the sizes of the two holes add up to one less than before.

#include "knotprob/sample/seifert_circles.hpp"

#include <algorithm>
#include <cmath>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::sample {
namespace {

constexpr double scale_of_a_step = 8;

/// Calls `visit(inner, ways)` with the ways to share a circle's other crossings between its sides, given one of the
/// `outer`, until it returns true.
template <class Visit>
void for_each_inner_count(int outer, int most, Visit visit) {
  double ways = 1;
  for (int inner = 0; inner <= most && !visit(inner, ways); ++inner) ways = ways * (outer + inner) / (inner + 1);
}

}  // namespace

struct DirectedMaps::Step {
  /// Of the hole that is cut off, or that lies inside the circle.
  int size;
  int pairs;
  /// The crossings outside the circle, or 0 where two ends are joined.
  int outer;
};

DirectedMaps::DirectedMaps(int crossings) : crossings_(crossings) {
  for (int size = 0; size <= crossings + 1; ++size) {
    InterruptScope::poll();
    add_size(size);
  }
}

void DirectedMaps::add_size(int size) {
  std::vector<double> row(size + 1);
  for (int part = 0; part < size; ++part) {
    const int rest = size - 1 - part;
    const std::vector<double>& rests = fillings_[rest];
    for (int pairs = 0; pairs <= part && part <= rest; ++pairs) {
      const double ways = fillings_[part][pairs] * (part < rest ? 2 : 1);
      for (int other = 0; other <= rest; ++other) row[pairs + other + 1] += ways * rests[other];
    }
    for (int outer = 1; outer <= rest; ++outer) {
      const double ways = circles_[part][outer];
      for (int pairs = 1; pairs + outer - 1 <= rest; ++pairs) row[pairs] += ways * rests[pairs + outer - 1];
    }
  }
  for (double& ways : row) ways /= scale_of_a_step;
  if (size == 0) row[0] = 1;

  std::vector<double>& circles = circles_.emplace_back(crossings_ + 2 - size);
  for (int outer = 1; outer < std::ssize(circles); ++outer) {
    for_each_inner_count(outer, size, [&](int inner, double ways) {
      circles[outer] += 2 * ways * row[inner];
      return false;
    });
  }
  fillings_.push_back(std::move(row));
}

long double DirectedMaps::count() const {
  return fillings_.back()[1] * std::pow(static_cast<long double>(scale_of_a_step), crossings_ + 1);
}

// The likeliest steps come first. If rounding lets the choice pass the last, it is made again.
DirectedMaps::Step DirectedMaps::choose_step(int size, int pairs, Random& random) const {
  for (;;) {
    double left = random.fraction() * fillings_[size][pairs] * scale_of_a_step;
    for (int part = 0; part < size; ++part) {
      const int rest = size - 1 - part;
      for (int own = std::max(0, pairs - 1 - rest); own <= std::min(part, pairs - 1) && part <= rest; ++own) {
        left -= fillings_[part][own] * fillings_[rest][pairs - 1 - own] * (part < rest ? 2 : 1);
        if (left < 0) return part < rest && random.coin() ? Step{rest, pairs - 1 - own, 0} : Step{part, own, 0};
      }
      for (int outer = 1; pairs + outer - 1 <= rest; ++outer) {
        left -= circles_[part][outer] * fillings_[rest][pairs + outer - 1];
        if (left < 0) return {part, choose_inner_crossings(part, outer, random), outer};
      }
    }
  }
}

int DirectedMaps::choose_inner_crossings(int size, int outer, Random& random) const {
  int chosen = -1;
  while (chosen < 0) {
    double left = random.fraction() * circles_[size][outer];
    for_each_inner_count(outer, size, [&](int inner, double ways) {
      left -= 2 * ways * fillings_[size][inner];
      if (left < 0) chosen = inner;
      return left < 0;
    });
  }
  return chosen;
}

class DirectedMaps::Builder {
 public:
  // The two ends of the root's edge start as darts of a spare crossing.
  Builder(const DirectedMaps& maps, Random& random)
      : maps_(maps), random_(random), spare_(dart_at(maps.crossings_, 0)), mates_(spare_ + 4) {
    holes_.push_back({maps.crossings_ + 1, {spare_, across(spare_)}});
  }

  Diagram build() {
    while (!holes_.empty()) {
      Hole hole = std::move(holes_.back());
      holes_.pop_back();
      while (!hole.ends.empty()) take_step(hole);
    }
    join_darts(mates_, mates_[spare_], mates_[across(spare_)]);
    mates_.resize(spare_);
    return {Trusted{}, Shadow(Trusted{}, std::move(mates_)), std::vector<Sign>(crossings_, Sign::positive)};
  }

 private:
  struct Hole {
    int size;
    /// Counterclockwise round the hole.
    std::vector<Dart> ends{};
  };

  void take_step(Hole& hole) {
    const Step step = maps_.choose_step(hole.size, static_cast<int>(hole.ends.size() / 2), random_);
    const Dart last = hole.ends.back();
    hole.ends.pop_back();
    hole.size -= 1 + step.size;
    Hole other{step.size};
    if (step.outer > 0) {
      add_circle(last, step, hole.ends, other.ends);
    } else {
      const auto partner = hole.ends.end() - 2 * step.pairs - 1;
      join_darts(mates_, last, *partner);
      other.ends.assign(partner + 1, hole.ends.end());
      hole.ends.erase(partner, hole.ends.end());
    }
    if (!other.ends.empty()) holes_.push_back(std::move(other));
  }

  // Strands enter a positive crossing at slots 3 and 0. The crossings are made counterclockwise round the circle.
  void add_circle(Dart met, Step step, std::vector<Dart>& outside, std::vector<Dart>& inside) {
    const bool is_counterclockwise = random_.coin();
    const int turn = is_counterclockwise ? 0 : 2;
    const Dart start = dart_at(crossings_, turn + 3);
    std::vector<Dart> legs;
    Dart onward = start;
    for (int outer = step.outer, inner = step.pairs; outer + inner > 0; ++crossings_) {
      const bool is_outer = legs.empty() || random_.below(outer + inner) < outer;
      const auto dart = [&](int slot) { return dart_at(crossings_, turn + slot); };
      if (!legs.empty()) join_darts(mates_, onward, dart(is_outer ? 3 : 0));
      onward = dart(is_outer ? 2 : 1);
      std::vector<Dart>& side = is_outer ? legs : inside;
      side.insert(side.end(), {dart(is_outer ? 0 : 3), dart(is_outer ? 1 : 2)});
      --(is_outer ? outer : inner);
    }
    join_darts(mates_, onward, start);

    const bool leaves = slot_of(met) == 1 || slot_of(met) == 2;
    if (leaves != is_counterclockwise) std::rotate(legs.begin(), legs.begin() + 1, legs.end());
    join_darts(mates_, met, legs.front());
    outside.insert(outside.end(), legs.rbegin(), legs.rend() - 1);
  }

  const DirectedMaps& maps_;
  Random& random_;
  Dart spare_;
  std::vector<Dart> mates_;
  int crossings_ = 0;
  std::vector<Hole> holes_;
};

Diagram DirectedMaps::draw(Random& random) const { return Builder(*this, random).build(); }

}  // namespace knotprob::internal::sample
