#include "knotprob/draw/relax.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <vector>

#include "knotprob/draw/wire.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::draw {
namespace {

/// A preconditioner that adds to each force the forces around it, gathered on ever coarser grids. With it a whole
/// tangle moves as readily as one bead.
class Smoother {
 public:
  explicit Smoother(const std::vector<Vec>& beads);

  [[nodiscard]] std::vector<Vec> operator()(const std::vector<Vec>& forces) const;

 private:
  /// A bead's bilinear share in one node of a grid.
  struct Share {
    int node;
    float weight;
  };

  int nodes_ = 0;
  /// Grid by grid, and bead by bead.
  std::vector<std::vector<std::array<Share, 4>>> grids_;
};

Smoother::Smoother(const std::vector<Vec>& beads) {
  Box box(beads.front());
  for (const Vec bead : beads) box.include(bead);
  const Vec size = box.high - box.low;
  const double finest = std::max(2.0, std::sqrt(size.real() * size.imag() / static_cast<double>(beads.size())));
  for (int coarseness = 1; finest * coarseness < length(size); coarseness *= 3) {
    const double cell = finest * coarseness;
    const int columns = static_cast<int>(size.real() / cell) + 2;
    auto& grid = grids_.emplace_back();
    for (const Vec bead : beads) {
      const Vec at = (bead - box.low) / cell;
      const int column = static_cast<int>(at.real());
      const int row = static_cast<int>(at.imag());
      const auto x = static_cast<float>(at.real() - column);
      const auto y = static_cast<float>(at.imag() - row);
      const int node = nodes_ + row * columns + column;
      grid.push_back({{{node, (1 - x) * (1 - y)},
                       {node + 1, x * (1 - y)},
                       {node + columns, (1 - x) * y},
                       {node + columns + 1, x * y}}});
    }
    nodes_ += columns * (static_cast<int>(size.imag() / cell) + 2);
  }
}

std::vector<Vec> Smoother::operator()(const std::vector<Vec>& forces) const {
  std::vector<Vec> result = forces;
  std::vector<Vec> gathered(nodes_);
  constexpr double growth = 3;
  double strength = 1;
  for (const auto& grid : grids_) {
    for (std::size_t bead = 0; bead < grid.size(); ++bead) {
      for (const auto& [node, weight] : grid[bead]) gathered[node] += strength * weight * forces[bead];
    }
    for (std::size_t bead = 0; bead < grid.size(); ++bead) {
      for (const auto& [node, weight] : grid[bead]) result[bead] += double{weight} * gathered[node];
    }
    strength *= growth;
  }
  return result;
}

using Field = std::vector<Vec>;

constexpr int steps_a_round = 40;
/// The work for one picture.
constexpr double bead_steps = 6e7;

double inner(const Field& a, const Field& b) {
  double total = 0;
  for (std::size_t i = 0; i < a.size(); ++i) total += dot(a[i], b[i]);
  return total;
}

void add_multiple(Field& to, double factor, const Field& field) {
  for (std::size_t i = 0; i < to.size(); ++i) to[i] += factor * field[i];
}

/// What the last few steps have shown of the energy's curvature, as in L-BFGS.
class StepMemory {
 public:
  explicit StepMemory(const Field& beads) : smooth_(beads) {}

  void add(Field step, Field gradient_change) {
    const double product = inner(step, gradient_change);
    if (product <= 1e-14) return;
    scale_ = product / inner(gradient_change, smooth_(gradient_change));
    entries_.push_front({std::move(step), std::move(gradient_change), product});
    if (entries_.size() > depth) entries_.pop_back();
  }

  /// The estimated way from the minimum to the point with this gradient.
  [[nodiscard]] Field offset(Field field) const {
    std::array<double, depth> shares{};
    for (std::size_t i = 0; i < entries_.size(); ++i) {
      shares[i] = inner(entries_[i].step, field) / entries_[i].product;
      add_multiple(field, -shares[i], entries_[i].change);
    }
    field = smooth_(field);
    for (Vec& value : field) value *= scale_;
    for (std::size_t i = entries_.size(); i-- > 0;) {
      add_multiple(field, shares[i] - inner(entries_[i].change, field) / entries_[i].product, entries_[i].step);
    }
    return field;
  }

 private:
  struct Entry {
    Field step;
    Field change;
    double product;
  };

  static constexpr std::size_t depth = 4;
  Smoother smooth_;
  std::deque<Entry> entries_;
  double scale_ = 0.005;
};

/// Lowers the energy in steps that move no bead further than `stride`, and returns by how much.
double descend(Wire& wire, Field& beads, int steps, double stride) {
  constexpr int most_tries = 8;
  StepMemory memory(beads);
  Field gradient;
  Field next;
  Field next_gradient;
  const double initial = wire.energy(beads, gradient);
  double energy = initial;
  for (int i = 0; i < steps; ++i) {
    Field step = memory.offset(gradient);
    double farthest = 0;
    for (const Vec move : step) farthest = std::max(farthest, dot(move, move));
    double factor = -stride / std::max(stride, std::sqrt(farthest));
    for (int tries = 0;; ++tries, factor /= 3) {
      if (tries == most_tries) return initial - energy;
      next = beads;
      add_multiple(next, factor, step);
      const double next_energy = wire.energy(next, next_gradient);
      if (next_energy < energy) {
        energy = next_energy;
        break;
      }
    }
    for (std::size_t bead = 0; bead < beads.size(); ++bead) {
      step[bead] *= factor;
      gradient[bead] = next_gradient[bead] - gradient[bead];
    }
    memory.add(std::move(step), std::move(gradient));
    gradient = next_gradient;
    beads.swap(next);
  }
  return initial - energy;
}

Track evenly_cut(const Track& track, int rods) {
  const double spacing = length(track) / rods;
  Track result{track.front()};
  double ahead = spacing;
  for (std::size_t i = 1; i < track.size(); ++i) {
    const Vec span = track[i] - track[i - 1];
    while (ahead <= length(span) && std::ssize(result) < rods) {
      result.push_back(track[i - 1] + ahead * unit(span));
      ahead += spacing;
    }
    ahead -= length(span);
  }
  result.push_back(track.back());
  return result;
}

/// Gives each edge as many rods as its length calls for. Its margin keeps an edge from going back and forth.
Tracks recut(Tracks tracks) {
  constexpr double margin = 0.7;
  for (Track& track : tracks) {
    if (track.empty()) continue;
    const double rods = std::max(3.0, length(track) / Wire::rod_length);
    if (std::abs(rods + 1 - static_cast<double>(track.size())) > margin) {
      track = evenly_cut(track, static_cast<int>(std::lround(rods)));
    }
  }
  return tracks;
}

double bead_count(const Tracks& tracks) {
  double total = 0;
  for (const Track& track : tracks) total += length(track);
  return total / Wire::rod_length;
}

}  // namespace

bool can_relax(const Tracks& tracks) {
  constexpr int least_rounds = 25;
  return least_rounds * steps_a_round * bead_count(tracks) <= bead_steps;
}

Tracks relaxed(const Shadow& shadow, const FaceMap& map, Tracks tracks) {
  constexpr int most_rounds = 150;
  constexpr double settled_gain_per_bead = 1e-4;
  constexpr double most_stride = 0.6;
  constexpr double least_stride = 0.01;
  double budget = bead_steps;
  double stride = most_stride;
  for (int round = 0; round < most_rounds && stride > least_stride; ++round) {
    budget -= steps_a_round * bead_count(tracks);
    if (budget < 0) break;
    InterruptScope::poll();
    Wire wire(shadow, map, recut(tracks));
    Field beads = wire.start();
    const double gain = descend(wire, beads, steps_a_round, stride);
    if (!wire.is_embedded(beads)) {
      stride /= 2;
      continue;
    }
    stride = std::min(2 * stride, most_stride);
    tracks = wire.tracks(beads);
    if (gain < settled_gain_per_bead * static_cast<double>(beads.size())) break;
  }
  return tracks;
}

}  // namespace knotprob::internal::draw
