#include "knotprob/draw/figure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/draw.hpp"
#include "knotprob/draw/layout.hpp"

namespace knotprob::internal::draw {
namespace {

/// The first colours are told apart with any colour vision, and the others step round the hues by the golden angle.
std::string component_colour(std::size_t index) {
  constexpr std::array first{"#1f4e8c", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333"};
  if (index < first.size()) return first[index];
  const auto channel = [&](int third) {
    const double hue = static_cast<double>(index) / std::numbers::phi + third / 3.0;
    return std::lround(100 + 15 * static_cast<double>(index % 3) + 85 * std::cos(2 * std::numbers::pi * hue));
  };
  return fmt::format("#{:02x}{:02x}{:02x}", channel(0), channel(1), channel(2));
}

double boldness_of(const Shadow& shadow) { return std::clamp(std::sqrt(shadow.crossings() / 50.0), 1.0, 1.6); }

/// The closed curve through the points, which passes each as the circle through it and its neighbours does.
Spline spline_through(const Track& points) {
  const std::size_t count = points.size();
  const auto tangent = [&](std::size_t i) {
    const Vec before = points[i] - points[(i + count - 1) % count];
    const Vec after = points[(i + 1) % count] - points[i];
    return unit(before / dot(before, before) + after / dot(after, after));
  };
  Spline spline(count);
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t j = (i + 1) % count;
    const Vec from = tangent(i);
    const Vec to = tangent(j);
    // With this handle, a cubic follows an arc of a circle.
    const double handle = length(points[j] - points[i]) / (1.5 + 0.75 * length(from + to));
    spline[i] = {points[i], points[i] + handle * from, points[j] - handle * to, points[j]};
  }
  return spline;
}

Cubic reversed(const Cubic& cubic) { return {cubic[3], cubic[2], cubic[1], cubic[0]}; }

/// Without the half of a gap at its start.
Cubic after_gap(const Cubic& cubic, double boldness) {
  const double half_gap = 0.24 * boldness;
  const double t = std::min(0.8, half_gap / length(cubic[3] - cubic[0]));
  const auto between = [t](Vec a, Vec b) { return a + t * (b - a); };
  const Vec last = between(cubic[2], cubic[3]);
  return {point_at(cubic, t), between(between(cubic[1], cubic[2]), last), last, cubic[3]};
}

/// `gaps` are the cubics that start under a crossing, in order.
std::vector<Spline> cut_at(const Spline& whole, const std::vector<std::size_t>& gaps, double boldness) {
  std::vector<Spline> pieces;
  for (std::size_t gap = 0; gap < gaps.size(); ++gap) {
    const std::size_t end = gap + 1 < gaps.size() ? gaps[gap + 1] : gaps[0] + whole.size();
    Spline& piece = pieces.emplace_back();
    for (std::size_t i = gaps[gap]; i < end; ++i) piece.push_back(whole[i % whole.size()]);
    piece.front() = after_gap(piece.front(), boldness);
    piece.back() = reversed(after_gap(reversed(piece.back()), boldness));
  }
  return pieces;
}

/// In the middle of the cubics from `first` up to `end`.
Arrow arrow_on(const Spline& spline, std::size_t first, std::size_t end) {
  const Cubic& cubic = spline[(first + end) / 2];
  const double t = (end - first) % 2 == 0 ? 0 : 0.5;
  return {point_at(cubic, t), unit(point_at(cubic, t + 0.01) - point_at(cubic, t))};
}

FigureStrand strand_along(const Shadow& shadow, const Tracks& tracks, const std::vector<Dart>& exits, bool of_diagram) {
  Track points;
  std::vector<std::size_t> gaps;
  std::array<std::size_t, 2> longest_edge{};
  double longest = 0;
  for (const Dart dart : exits) {
    const Track track = track_from(shadow, tracks, dart);
    const std::size_t first = points.size();
    if (of_diagram && slot_of(dart) == 2) gaps.push_back(first);
    points.insert(points.end(), track.begin(), track.end() - 1);
    if (length(track) <= longest) continue;
    longest = length(track);
    longest_edge = {first, points.size()};
  }
  FigureStrand strand;
  strand.whole = spline_through(points);
  strand.pieces = cut_at(strand.whole, gaps, boldness_of(shadow));
  if (of_diagram) strand.arrow = arrow_on(strand.whole, longest_edge[0], longest_edge[1]);
  return strand;
}

Figure circle_figure(bool directed) {
  constexpr int beads = 12;
  constexpr double radius = 1.25;
  Figure figure;
  figure.size = {2 * radius, 2 * radius};
  Track points(beads);
  for (int i = 0; i < beads; ++i) points[i] = figure.size / 2.0 + std::polar(radius, 2 * std::numbers::pi * i / beads);
  FigureStrand& strand = figure.strands.emplace_back();
  strand.whole = spline_through(points);
  strand.colour = component_colour(0);
  if (directed) strand.arrow = arrow_on(strand.whole, 0, beads / 2);
  return figure;
}

/// Moves the lower left corner of the tracks' box to the origin, and returns the upper right one.
Vec move_to_origin(Tracks& tracks) {
  // The curves bulge a little between their beads.
  const Vec bulge{0.1, 0.1};
  Box box(tracks[0][0]);
  for (const Track& track : tracks) {
    for (const Vec point : track) box.include(point);
  }
  for (Track& track : tracks) {
    for (Vec& point : track) point -= box.low - bulge;
  }
  return box.high - box.low + 2.0 * bulge;
}

/// In the corner whose face has the most sides.
Vec label_place(const Shadow& shadow, const FaceMap& map, const Tracks& tracks, int crossing) {
  constexpr double offset = 0.48;
  const std::array darts{dart_at(crossing, 0), dart_at(crossing, 1), dart_at(crossing, 2), dart_at(crossing, 3)};
  const Dart dart = std::ranges::max(darts, {}, [&](Dart side) { return map.darts[map.left[side]].size(); });
  const Track right = track_from(shadow, tracks, dart);
  const Track left = track_from(shadow, tracks, next_ccw(dart));
  return right[0] + offset * unit(unit(right[1] - right[0]) + unit(left[1] - left[0]));
}

}  // namespace

Vec point_at(const Cubic& cubic, double t) {
  const double s = 1 - t;
  return s * s * s * cubic[0] + 3 * s * s * t * cubic[1] + 3 * s * t * t * cubic[2] + t * t * t * cubic[3];
}

Figure figure_of(const std::variant<Shadow, Diagram>& subject) {
  const Shadow& shadow = shadow_of(subject);
  GridSize().add(shadow);
  const auto* diagram = std::get_if<Diagram>(&subject);
  if (shadow.crossings() == 0) return circle_figure(diagram != nullptr);
  const FaceMap map(shadow);
  Tracks tracks = layout(shadow, map);
  Figure figure;
  figure.size = move_to_origin(tracks);
  figure.boldness = boldness_of(shadow);
  for (const auto& exits : diagram != nullptr ? components(*diagram) : components(shadow)) {
    figure.strands.push_back(strand_along(shadow, tracks, exits, diagram != nullptr));
    figure.strands.back().colour = component_colour(figure.strands.size() - 1);
  }
  for (int crossing = 0; crossing < shadow.crossings(); ++crossing) {
    figure.crossings.push_back(track_from(shadow, tracks, dart_at(crossing, 0)).front());
    figure.labels.push_back(label_place(shadow, map, tracks, crossing));
  }
  return figure;
}

}  // namespace knotprob::internal::draw
