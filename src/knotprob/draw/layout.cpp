#include "knotprob/draw/layout.hpp"

#include <algorithm>

#include "knotprob/draw/orthogonal.hpp"
#include "knotprob/draw/relax.hpp"
#include "knotprob/draw/wire.hpp"

namespace knotprob::internal::draw {
namespace {

/// An orthogonal track at three rods a grid step, with its corners cut off. A long run has beads only near its ends,
/// since the total length may grow as the square of the number of crossings.
Track with_cut_corners(const Track& corners) {
  constexpr double grid_step = 3 * Wire::rod_length;
  if (corners.empty()) return {};
  Track track{grid_step * corners.front()};
  for (std::size_t i = 1; i < corners.size(); ++i) {
    const Vec run = corners[i] - corners[i - 1];
    const Vec rod = Wire::rod_length * unit(run);
    for (const double rods : {1, 2}) track.push_back(grid_step * corners[i - 1] + rods * rod);
    if (length(run) < 2) continue;
    for (const double rods : {2, 1}) track.push_back(grid_step * corners[i] - rods * rod);
  }
  track.push_back(grid_step * corners.back());
  return track;
}

/// The turn that makes a picture wider than high, or else stands it on an axis of symmetry.
Vec upright_turn(const Shadow& shadow, const FaceMap& map, const Tracks& tracks) {
  std::vector<Vec> middles(tracks.size());
  Vec centre = 0;
  for (Dart dart = 0; dart < std::ssize(tracks); ++dart) {
    const Track& track = tracks[std::min(dart, shadow.mate(dart))];
    middles[dart] = (track[track.size() / 2] + track[(track.size() - 1) / 2]) / 2.0;
    centre += middles[dart] / static_cast<double>(tracks.size());
  }
  // As complex numbers, squares point along twice the angle of the long axis, and the product of a point and its
  // mirror image along twice that of the mirror.
  Vec squares = 0;
  double spread = 0;
  for (Vec& middle : middles) {
    middle -= centre;
    squares += middle * middle;
    spread += dot(middle, middle);
  }
  const Dart outside = map.darts[map.outer].front();
  for (const Isomorphism& symmetry : automorphisms(shadow)) {
    if (!symmetry.reflects || map.left[shadow.mate(symmetry.image[outside])] != map.outer) continue;
    Vec products = 0;
    for (std::size_t dart = 0; dart < middles.size(); ++dart) products += middles[dart] * middles[symmetry.image[dart]];
    const Vec level = std::polar(1.0, -std::arg(products) / 2);
    if ((squares * level * level).real() > 0.35 * spread) return level;
    // The end that reaches further goes on top.
    double skew = 0;
    for (const Vec middle : middles) skew += std::pow((middle * level).real(), 3);
    return turned_left(skew > 0 ? level : -level);
  }
  return std::polar(1.0, -std::arg(squares) / 2);
}

}  // namespace

Tracks layout(const Shadow& shadow, const FaceMap& map) {
  Tracks tracks = orthogonal_tracks(shadow, map);
  for (Track& track : tracks) track = with_cut_corners(track);
  if (!can_relax(tracks)) return tracks;
  tracks = relaxed(shadow, map, std::move(tracks));
  const Vec turn = upright_turn(shadow, map, tracks);
  for (Track& track : tracks) {
    for (Vec& point : track) point *= turn;
  }
  return tracks;
}

}  // namespace knotprob::internal::draw
