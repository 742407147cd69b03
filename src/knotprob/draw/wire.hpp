#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "knotprob/draw/face_map.hpp"
#include "knotprob/draw/tracks.hpp"

namespace knotprob::internal::draw {

/// Calls `visit(i, j)` once for each two points that are less than `reach` apart.
template <class Visit>
void for_near_pairs(std::span<const Vec> points, double reach, Visit visit) {
  // The points in rows of height `reach`, and each row from left to right.
  struct Entry {
    double row;
    Vec point;
    int index;
  };
  std::vector<Entry> sorted(points.size());
  for (int i = 0; i < std::ssize(points); ++i) sorted[i] = {std::floor(points[i].imag() / reach), points[i], i};
  const auto precedes = [](const Entry& entry, double row, double x) {
    return entry.row < row || (entry.row == row && entry.point.real() < x);
  };
  std::sort(sorted.begin(), sorted.end(),
            [&](const Entry& a, const Entry& b) { return precedes(a, b.row, b.point.real()); });
  auto above = sorted.begin();
  for (auto one = sorted.begin(); one != sorted.end(); ++one) {
    const auto scan = [&](auto other, double row) {
      for (; other != sorted.end() && precedes(*other, row, one->point.real() + reach); ++other) {
        const Vec apart = other->point - one->point;
        if (dot(apart, apart) < reach * reach) visit(one->index, other->index);
      }
    };
    while (above != sorted.end() && precedes(*above, one->row + 1, one->point.real() - reach)) ++above;
    scan(one + 1, one->row);
    scan(above, one->row + 1);
  }
}

/// A shadow as an elastic wire: beads, of which the first are the crossings, joined by straight rods.
class Wire {
 public:
  /// The length of rod that the energy is tuned for.
  static constexpr double rod_length = 0.5;

  /// Each track has at least three rods.
  Wire(const Shadow& shadow, const FaceMap& map, const Tracks& tracks);

  [[nodiscard]] const std::vector<Vec>& start() const { return start_; }
  [[nodiscard]] Tracks tracks(const std::vector<Vec>& beads) const;

  /// Low if strands are short, round and apart, crossings are square, and no edge or face is small. It is infinite
  /// if a face is inside out.
  double energy(const std::vector<Vec>& beads, std::vector<Vec>& gradient);

  /// Whether the beads draw the shadow, with room to smooth it: no kinks, no rods that come close without sharing a
  /// bead, and the darts of each crossing counterclockwise.
  [[nodiscard]] bool is_embedded(const std::vector<Vec>& beads);

 private:
  struct Rod {
    int from;
    int to;
    double length = 0;
    Vec tangent{};
    /// The derivatives of the energy.
    double by_length = 0;
    Vec by_tangent{};
  };

  /// The rods from `first` up to `end`.
  struct Edge {
    Dart dart;
    int first;
    int end;
    int left_face;
    int right_face;
  };

  /// The rod at a dart, and 1 if it points away from the crossing, or else -1.
  struct Arm {
    int rod;
    double sense;
  };

  /// A bead's edge, or -1 for a crossing, and how many rods lie between it and the crossing at each end.
  struct Seat {
    int edge;
    std::array<int, 2> crossings;
    std::array<int, 2> rods;
  };

  void measure_rods(const std::vector<Vec>& beads);
  [[nodiscard]] Vec outwards(Dart dart) const { return arms_[dart].sense * rods_[arms_[dart].rod].tangent; }
  [[nodiscard]] bool are_neighbours(int a, int b) const;

  // The terms of the energy. Each adds its derivatives to the rods, or to `gradient`.
  static double bending(Rod& a, Rod& b, double sense);
  double edge_energy();
  double crossing_energy();
  double face_energy(const std::vector<Vec>& beads, std::vector<Vec>& gradient);
  double repulsion(const std::vector<Vec>& beads, std::vector<Vec>& gradient);

  int outer_face_;
  std::vector<Vec> start_;
  std::vector<Seat> seats_;
  std::vector<Rod> rods_;
  std::vector<Edge> edges_;
  std::vector<Arm> arms_;
  std::vector<double> areas_;
  /// The beads that may repel each other, as long as all stay near `listed_at_`.
  std::vector<std::array<int, 2>> pairs_;
  std::vector<Vec> listed_at_;
};

}  // namespace knotprob::internal::draw
