// The weights are relative to the tension, which makes a strand cost its length.

#include "knotprob/draw/wire.hpp"

#include <limits>

#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::draw {
namespace {

double distance_to_segment(Vec point, Vec a, Vec b) {
  return length(a + std::clamp(dot(point - a, b - a) / dot(b - a, b - a), 0.0, 1.0) * (b - a) - point);
}

double distance_of_segments(Vec a, Vec b, Vec c, Vec d) {
  if (cross(b - a, c - a) * cross(b - a, d - a) < -1e-12 && cross(d - c, a - c) * cross(d - c, b - c) < -1e-12)
    return 0;
  return std::min({distance_to_segment(a, c, d), distance_to_segment(b, c, d), distance_to_segment(c, a, b),
                   distance_to_segment(d, a, b)});
}

}  // namespace

Wire::Wire(const Shadow& shadow, const FaceMap& map, const Tracks& tracks)
    : outer_face_(map.outer), start_(shadow.crossings()), arms_(tracks.size()), areas_(map.darts.size()) {
  for (int crossing = 0; crossing < shadow.crossings(); ++crossing) seats_.push_back({-1, {crossing, crossing}, {}});
  for (Dart dart = 0; dart < std::ssize(tracks); ++dart) {
    const Track& track = tracks[dart];
    if (track.empty()) continue;
    const Dart mate = shadow.mate(dart);
    const int count = static_cast<int>(track.size()) - 1;
    const int first = static_cast<int>(rods_.size());
    int bead = crossing_of(dart);
    start_[bead] = track.front();
    start_[crossing_of(mate)] = track.back();
    for (int i = 1; i < count; ++i) {
      rods_.push_back({bead, static_cast<int>(start_.size())});
      bead = rods_.back().to;
      start_.push_back(track[i]);
      seats_.push_back({dart, {crossing_of(dart), crossing_of(mate)}, {i, count - i}});
    }
    rods_.push_back({bead, crossing_of(mate)});
    edges_.push_back({dart, first, first + count, map.left[dart], map.left[mate]});
    arms_[dart] = {first, 1};
    arms_[mate] = {first + count - 1, -1};
  }
}

Tracks Wire::tracks(const std::vector<Vec>& beads) const {
  Tracks result(arms_.size());
  for (const Edge& edge : edges_) {
    result[edge.dart].push_back(beads[rods_[edge.first].from]);
    for (int rod = edge.first; rod < edge.end; ++rod) result[edge.dart].push_back(beads[rods_[rod].to]);
  }
  return result;
}

void Wire::measure_rods(const std::vector<Vec>& beads) {
  for (Rod& rod : rods_) {
    const Vec span = beads[rod.to] - beads[rod.from];
    const double size = length(span);
    rod = {rod.from, rod.to, size, span * (1 / size)};
  }
}

bool Wire::are_neighbours(int a, int b) const {
  constexpr int most_rods = 3;
  const Seat& one = seats_[a];
  const Seat& other = seats_[b];
  if (one.edge >= 0 && one.edge == other.edge && std::abs(a - b) <= most_rods) return true;
  for (const int i : {0, 1}) {
    for (const int j : {0, 1}) {
      if (one.crossings[i] == other.crossings[j] && one.rods[i] + other.rods[j] <= most_rods) return true;
    }
  }
  return false;
}

bool Wire::is_embedded(const std::vector<Vec>& beads) {
  constexpr double clearance = 0.15;
  constexpr double least_sine = 0.3;
  measure_rods(beads);
  for (Dart dart = 0; dart < std::ssize(arms_); ++dart) {
    if (cross(outwards(dart), outwards(next_ccw(dart))) < least_sine) return false;
  }
  for (const Edge& edge : edges_) {
    for (int rod = edge.first + 1; rod < edge.end; ++rod) {
      if (dot(rods_[rod - 1].tangent, rods_[rod].tangent) < 0) return false;
    }
  }
  std::vector<Vec> middles(rods_.size());
  std::ranges::transform(rods_, middles.begin(),
                         [&](const Rod& rod) { return (beads[rod.from] + beads[rod.to]) / 2.0; });
  bool clear = true;
  for_near_pairs(middles, std::ranges::max(rods_, {}, &Rod::length).length + clearance, [&](int i, int j) {
    const Rod& a = rods_[i];
    const Rod& b = rods_[j];
    if (a.from == b.from || a.from == b.to || a.to == b.from || a.to == b.to) return;
    clear = clear && distance_of_segments(beads[a.from], beads[a.to], beads[b.from], beads[b.to]) > clearance;
  });
  return clear;
}

namespace {

constexpr double stiffness = 0.7;
constexpr double evenness = 4;
constexpr double short_rod = 0.33;
constexpr double edge_pressure = 2;
constexpr double face_pressure = 1;
constexpr double small_area = 0.6;
constexpr double squareness = 3;
constexpr double repulsion_weight = 0.3;
constexpr double repulsion_range = 1.2;

}  // namespace

double Wire::energy(const std::vector<Vec>& beads, std::vector<Vec>& gradient) {
  gradient.assign(beads.size(), 0);
  measure_rods(beads);
  double total = edge_energy();
  total += crossing_energy();
  total += face_energy(beads, gradient);
  total += repulsion(beads, gradient);
  for (const Rod& rod : rods_) {
    const Vec normal = turned_left(rod.tangent);
    const Vec force = rod.by_length * rod.tangent + dot(rod.by_tangent, normal) / rod.length * normal;
    gradient[rod.to] += force;
    gradient[rod.from] -= force;
  }
  return total;
}

/// The integral of the squared curvature over a joint, and more for a sharp one, or tension would pull loops tight.
/// `sense` is -1 if the rods run against each other.
double Wire::bending(Rod& a, Rod& b, double sense) {
  const Vec turn = a.tangent - sense * b.tangent;
  const double per_length = 1 / (a.length + b.length);
  const double weight = 2 * stiffness * per_length;
  const double square = dot(turn, turn);
  const double value = weight * square * (1 + square * square);
  const Vec by_turn = 2 * weight * (1 + 3 * square * square) * turn;
  a.by_tangent += by_turn;
  b.by_tangent -= sense * by_turn;
  a.by_length -= value * per_length;
  b.by_length -= value * per_length;
  return value;
}

double Wire::edge_energy() {
  double total = 0;
  for (const Edge& edge : edges_) {
    double size = rods_[edge.first].length;
    for (int i = edge.first + 1; i < edge.end; ++i) {
      total += bending(rods_[i - 1], rods_[i], 1);
      size += rods_[i].length;
    }
    total += size + edge_pressure / size;
    const double tension = 1 - edge_pressure / (size * size);
    const double mean = size / (edge.end - edge.first);
    for (int i = edge.first; i < edge.end; ++i) {
      const double excess = rods_[i].length - mean;
      const double squeeze = std::max(0.0, short_rod / rods_[i].length - 1);
      total += evenness * excess * excess + squeeze * squeeze;
      rods_[i].by_length += tension + 2 * evenness * excess - 2 * squeeze * (squeeze + 1) / rods_[i].length;
    }
  }
  return total;
}

double Wire::crossing_energy() {
  double total = 0;
  for (Dart first = 0; first < std::ssize(arms_); first += 4) {
    const std::array<Vec, 2> strands{(outwards(first) - outwards(first + 2)) / 2.0,
                                     (outwards(first + 1) - outwards(first + 3)) / 2.0};
    const double cosine = dot(strands[0], strands[1]);
    total += squareness * cosine * cosine;
    for (const int slot : {0, 1}) {
      const Arm one = arms_[first + slot];
      const Arm other = arms_[across(first + slot)];
      total += bending(rods_[one.rod], rods_[other.rod], -one.sense * other.sense);
      rods_[one.rod].by_tangent += squareness * cosine * one.sense * strands[1 - slot];
      rods_[other.rod].by_tangent -= squareness * cosine * other.sense * strands[1 - slot];
    }
  }
  return total;
}

double Wire::face_energy(const std::vector<Vec>& beads, std::vector<Vec>& gradient) {
  std::ranges::fill(areas_, 0);
  for (const Edge& edge : edges_) {
    double swept = 0;
    for (int i = edge.first; i < edge.end; ++i) swept += cross(beads[rods_[i].from], beads[rods_[i].to]) / 2;
    areas_[edge.left_face] += swept;
    areas_[edge.right_face] -= swept;
  }
  double total = 0;
  for (int face = 0; face < std::ssize(areas_); ++face) {
    if (face == outer_face_) continue;
    if (areas_[face] <= 0) return std::numeric_limits<double>::infinity();
    total += face_pressure * (small_area / areas_[face] - std::log(areas_[face]));
  }
  const auto pressure = [&](int face) {
    return face == outer_face_ ? 0 : face_pressure * (1 + small_area / areas_[face]) / areas_[face];
  };
  for (const Edge& edge : edges_) {
    const double excess = pressure(edge.left_face) - pressure(edge.right_face);
    for (int i = edge.first; i < edge.end; ++i) {
      const Vec push = excess * rods_[i].length / 2 * turned_left(rods_[i].tangent);
      gradient[rods_[i].from] += push;
      gradient[rods_[i].to] += push;
    }
  }
  return total;
}

double Wire::repulsion(const std::vector<Vec>& beads, std::vector<Vec>& gradient) {
  constexpr double slack = 0.35;
  if (!std::ranges::equal(beads, listed_at_, [](Vec a, Vec b) { return dot(a - b, a - b) < slack * slack; })) {
    listed_at_ = beads;
    pairs_.clear();
    for_near_pairs(beads, repulsion_range + 2 * slack, [&](int a, int b) {
      if (!are_neighbours(a, b)) pairs_.push_back({a, b});
    });
  }
  double total = 0;
  for (const auto& [a, b] : pairs_) {
    const Vec apart = beads[a] - beads[b];
    const double square = dot(apart, apart);
    if (square >= repulsion_range * repulsion_range) continue;
    const double closeness = repulsion_range * repulsion_range / square;
    total += repulsion_weight * (closeness - 1) * (closeness - 1);
    const Vec push = 4 * repulsion_weight * (closeness - 1) * closeness / square * apart;
    gradient[a] -= push;
    gradient[b] += push;
  }
  return total;
}

}  // namespace knotprob::internal::draw
