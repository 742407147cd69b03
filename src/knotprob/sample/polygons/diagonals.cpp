#include "knotprob/sample/polygons/diagonals.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "knotprob/support/interrupt.hpp"

// Users cite seeds, so nothing here may change which random numbers are drawn, or what is made of them.
namespace knotprob::internal::sample {
namespace {

/// Starts again whenever a step leaves the polytope, so the walk is uniform among those that stay in it.
void walk_from_one(std::span<double> lengths, double radius, Random& shared) {
  // The compiler keeps a copy in a register.
  Random random = shared;
  double last = 1;
  for (std::size_t place = 1; place < lengths.size();) {
    const double next = last + random.signed_fraction();
    if (last + next > 1 && next <= radius) [[likely]] {
      lengths[place++] = last = next;
    } else {
      place = 1;
      last = 1;
    }
  }
  shared = random;
}

}  // namespace

Diagonals::Diagonals(int edges, double radius) : edges_(edges), radius_(radius) {
  // The two ways cost about the same where the edges are log(edges) times the square of the radius.
  const auto bits = static_cast<double>(std::bit_width(static_cast<unsigned>(edges)));
  if (edges < 8 || edges <= 0.8 * bits * radius * radius) return;
  // A step is rejected with a chance of about 1.5 over the number of cells.
  unit_ = std::ceil(4 * edges / radius);
  top_ = radius * unit_;
  find_weights(edges);
  const int cells = static_cast<int>(weights_.size());
  starts_.reserve(cells + 1);
  for (int share = 0, cell = 0; share <= cells; ++share) {
    while (cell + 1 < cells && sums_[cell + 1] < sums_.back() * share / cells) ++cell;
    starts_.push_back(cell);
  }
  // Across a cell the room changes by at most two.
  for (int cell = 0; cell < cells; ++cell) closing_ = std::max(closing_, (room_to_close(cell) + 2) / weights_[cell]);
}

// Any positive weights give the right distribution. The power method finds some that reject few steps.
void Diagonals::find_weights(int edges) {
  const int cells = static_cast<int>(top_) + 1;
  weights_.resize(cells);
  for (int cell = 0; cell < cells; ++cell) weights_[cell] = (cell + 1) * (top_ + unit_ / 2 - cell);
  sums_.assign(cells + 1, 0);
  std::vector<double> bounds(cells);
  for (;; InterruptScope::poll()) {
    std::partial_sum(weights_.begin(), weights_.end(), sums_.begin() + 1);
    // `weight_after` is linear on each cell, but for a corner one edge from the sphere.
    double start = weight_after(0);
    for (int cell = 0; cell < cells; ++cell) {
      const double end = weight_after(std::min<double>(cell + 1, top_));
      bounds[cell] = std::max(start, end);
      start = end;
    }
    double& at_corner = bounds[static_cast<int>(top_ - unit_)];
    at_corner = std::max(at_corner, weight_after(top_ - unit_));
    double least = growth_ = bounds[0] / weights_[0];
    for (int cell = 0; cell < cells; ++cell) {
      least = std::min(least, bounds[cell] / weights_[cell]);
      growth_ = std::max(growth_, bounds[cell] / weights_[cell]);
    }
    if (growth_ <= least * (1 + 0.25 / edges)) return;
    for (int cell = 0; cell < cells; ++cell) weights_[cell] = bounds[cell] / growth_;
  }
}

double Diagonals::weight_below(double length) const {
  const int cell = static_cast<int>(length);
  return sums_[cell] + (length - cell) * weights_[cell];
}

double Diagonals::length_at(double weight) const {
  const int cells = static_cast<int>(weights_.size());
  int cell = starts_[static_cast<int>(weight * (cells / sums_.back()))];
  while (cell + 1 < cells && sums_[cell + 1] <= weight) ++cell;
  return std::min(top_, cell + (weight - sums_[cell]) / weights_[cell]);
}

double Diagonals::weight_after(double length) const {
  return weight_below(std::min(length + unit_, top_)) - weight_below(std::abs(length - unit_));
}

double Diagonals::room_to_close(double length) const {
  return std::min({length + unit_, 2 * unit_, top_}) - std::abs(length - unit_);
}

std::vector<double> Diagonals::draw(Random& random) const {
  std::vector<double> lengths(edges_ - 1, 1.);
  if (weights_.empty()) {
    draw_halves(lengths, random);
  } else {
    for (int tries = 1; !draw_guided(lengths, random); ++tries) {
      if (tries % 16 == 0) InterruptScope::poll();
    }
  }
  return lengths;
}

void Diagonals::draw_halves(std::span<double> lengths, Random& random) const {
  const std::span out = lengths.first(lengths.size() / 2);
  const std::span back = lengths.subspan(out.size());
  for (int tries = 1;; ++tries) {
    walk_from_one(out, radius_, random);
    walk_from_one(back, radius_, random);
    if (std::abs(out.back() - back.back()) <= 1 && out.back() + back.back() > 1) break;
    if (tries % 16 == 0) InterruptScope::poll();
  }
  std::ranges::reverse(back);
}

// A step from x to y has the density weight(y) / (growth * weight(x)), and the last has 1 / (closing * weight(x)). So
// the weights cancel, and all walks that are kept have one density.
bool Diagonals::draw_guided(std::span<double> lengths, Random& random) const {
  const std::size_t last_free = lengths.size() - 2;
  double length = unit_;
  for (std::size_t place = 1; place < last_free; ++place) {
    const double offset = random.fraction() * growth_ * weights_[static_cast<int>(length)];
    if (offset >= weight_after(length)) return false;
    length = length_at(weight_below(std::abs(length - unit_)) + offset);
    lengths[place] = length / unit_;
  }
  const double offset = random.fraction() * closing_ * weights_[static_cast<int>(length)];
  lengths[last_free] = (std::abs(length - unit_) + offset) / unit_;
  return offset < room_to_close(length);
}

}  // namespace knotprob::internal::sample
