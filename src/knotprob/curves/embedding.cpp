// Coordinates have been rounded to doubles, so edges that were meant to touch may miss by a hair. These functions find
// such pairs for a message. They decide no crossing.

#include "knotprob/curves/embedding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "knotprob/curves/close_edges.hpp"
#include "knotprob/curves/filters.hpp"
#include "knotprob/curves/predicates.hpp"
#include "knotprob/curves/shorten.hpp"
#include "knotprob/curves/vectors.hpp"
#include "knotprob/curves/view_choice.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::curves {
namespace {

struct Approach {
  double distance;
  /// On the first edge.
  SpacePoint place;
};

/// The quotient, kept from 0 to 1.
double share_of_edge(double part, double whole) { return part <= 0 ? 0 : part >= whole ? 1 : part / whole; }

/// Where two edges come closest, to within rounding.
Approach closest_approach(Segment one, Segment other) {
  // In this unit no product overflows.
  const double scale = std::max({largest_coordinate(one), largest_coordinate(other), 0x1p-1000});
  const auto between = [per_unit = 1 / scale](const SpacePoint& from, const SpacePoint& to) {
    return per_unit * to - per_unit * from;
  };
  const SpacePoint u = between(one.from, one.to);
  const SpacePoint v = between(other.from, other.to);
  const SpacePoint w = between(other.from, one.from);
  // The least of |w + s u - t v|: for the two lines, and then for each edge in turn.
  const double uu = dot(u, u);
  const double uv = dot(u, v);
  const double vv = dot(v, v);
  const double uw = dot(u, w);
  const double vw = dot(v, w);
  const double t = share_of_edge(share_of_edge(uv * vw - vv * uw, uu * vv - uv * uv) * uv + vw, vv);
  const double s = share_of_edge(t * uv - uw, uu);
  const SpacePoint gap = w + s * u - t * v;
  SpacePoint place = (1 - s) * one.from + s * one.to;
  std::ranges::replace_if(
      place, [&](double value) { return std::abs(value) < scale * 0x1p-48; }, 0);
  return {norm(gap) * scale, place};
}

/// Whether the edges meet if their coordinates are taken as the short decimals that they were rounded from.
bool meet_as_decimals(Segment one, Segment other) {
  const double largest = std::max(largest_coordinate(one), largest_coordinate(other));
  // Doubles hold these powers of ten exactly, and tell all decimals of 15 digits apart.
  double power = 1;
  for (int places = 0; places < 22 && largest * power < 1e14; ++places) power *= 10;
  std::array ends{one.from, one.to, other.from, other.to};
  for (SpacePoint& end : ends) {
    for (double& coordinate : end) {
      const double digits = std::round(coordinate * power);
      if (digits / power != coordinate) return false;
      coordinate = digits;
    }
  }
  return segments_meet({ends[0], ends[1]}, {ends[2], ends[3]});
}

double length_of(Segment edge) {
  return std::hypot(edge.to[0] - edge.from[0], edge.to[1] - edge.from[1], edge.to[2] - edge.from[2]);
}

std::string place_text(const SpacePoint& point) {
  // Adding 0 takes the sign from a negative zero.
  return fmt::format("({:.9g}, {:.9g}, {:.9g})", point[0] + 0.0, point[1] + 0.0, point[2] + 0.0);
}

class CurveInspector {
 public:
  CurveInspector(std::span<const PointSpan> polygons, PointIds ids, Joint joint, const ProjectOptions& options)
      : polygons_(polygons), ids_(ids), joint_(joint), options_(options) {}

  SpaceCurve run() {
    if (polygons_.empty()) throw Error("the curve has no component");
    std::size_t points = 0;
    for (const PointSpan polygon : polygons_) points += polygon.size();
    require_curve_size(points);
    curve_.reserve(points);
    for (int component = 0; component < std::ssize(polygons_); ++component) take(component);
    require_no_touch();
    for (const std::string& warning : warnings_) {
      if (options_.on_warning) options_.on_warning(warning);
    }
    return std::move(curve_);
  }

 private:
  [[nodiscard]] std::string of_component(int component) const {
    return polygons_.size() > 1 ? fmt::format(" of component {}", component + 1) : "";
  }
  [[nodiscard]] std::string subject(int component) const {
    return polygons_.size() > 1 ? fmt::format("component {}", component + 1) : "the curve";
  }
  [[nodiscard]] std::int64_t id_of(int point) const {
    const int component = curve_.component_of(point);
    std::size_t index = point - curve_.start(component);
    for (const auto& [its_component, its_index] : dropped_) {
      if (its_component == component && its_index <= index) ++index;
    }
    return ids_(component, index);
  }
  [[nodiscard]] std::string edge_text(int edge) const {
    const bool closes = closed_by_us_[curve_.component_of(edge)] && curve_.next(edge) < edge;
    return fmt::format("the {}edge from point {} to {}{}", closes ? "closing " : "", id_of(edge),
                       id_of(curve_.next(edge)), of_component(curve_.component_of(edge)));
  }

  void take(int component) {
    std::span<const SpacePoint> points = polygons_[component];
    for (const SpacePoint& point : points) {
      if (std::ranges::all_of(point, [](double value) { return std::isfinite(value); })) continue;
      throw Error(fmt::format("point {}{} has a coordinate that is not finite: {}",
                              ids_(component, &point - points.data()), of_component(component), place_text(point)));
    }
    const bool repeats_start = joint_ != Joint::open && repeats_its_start(points);
    if (repeats_start) points = points.first(points.size() - 1);

    const int start = curve_.size();
    const std::size_t first_repeat = dropped_.size();
    std::size_t taken = 0;
    for (std::size_t index = 0; index < points.size(); ++index) {
      // Of equal points in a row the last is kept, and at the end none that equals the first.
      const bool is_last = index + 1 == points.size();
      if ((is_last && joint_ == Joint::open) || points[index] != points[is_last ? 0 : index + 1]) continue;
      curve_.add(points.subspan(taken, index - taken));
      taken = is_last && curve_.size() == start ? index : index + 1;
      dropped_.emplace_back(component, index);
    }
    curve_.add(points.subspan(taken));
    const std::size_t kept = curve_.size() - start;
    if (kept < (joint_ == Joint::open ? 2 : 3)) {
      throw Error(fmt::format("{} has {} point{}{}, and {}", subject(component), count_in_words(kept),
                              kept == 1 ? "" : "s", kept < polygons_[component].size() ? " without repeats" : "",
                              joint_ == Joint::open ? "an open chain needs two" : "a polygon needs three"));
    }
    curve_.close_component();
    if (kept < points.size()) {
      warnings_.push_back(fmt::format("point {}{} is the same as the next; {} dropped",
                                      ids_(component, dropped_[first_repeat].second), of_component(component),
                                      counted_noun(points.size() - kept, "such point")));
    }
    closed_by_us_.push_back(joint_ == Joint::assumed && !repeats_start && warn_of_far_ends(component, start));
  }

  bool warn_of_far_ends(int component, int start) {
    const double gap = length_of(curve_.edge(curve_.size() - 1));
    double longest = 0;
    for (int edge = start; edge + 1 < curve_.size(); ++edge) {
      longest = std::max(longest, length_of(curve_.edge(edge)));
      if (gap <= far_ends_factor * longest) return false;
    }
    warnings_.push_back(
        fmt::format("the ends of {} are {:.3g} apart, and its longest edge is {:.3g}; it is closed by a straight edge",
                    subject(component), gap, longest));
    return true;
  }

  [[noreturn]] void refuse_touch(const SpacePoint& place, int edge, std::string_view verb, int other) const {
    throw Error(fmt::format("the curve touches itself at {}: {} {} {}", place_text(place), edge_text(edge), verb,
                            edge_text(other)));
  }

  [[nodiscard]] bool is_missing(int edge) const { return joint_ == Joint::open && curve_.next(edge) < edge; }

  void require_no_touch() {
    for (int edge = 0; edge < curve_.size(); ++edge) {
      const auto [from, to] = curve_.edge(edge);
      const int next = curve_.next(edge);
      const SpacePoint& after = curve_[curve_.next(next)];
      if (!is_missing(edge) && !is_missing(next) && sure_side({from, to}, after) == 0 && folds_back(from, to, after)) {
        refuse_touch(to, next, "runs back along", edge);
      }
    }
    CloseEdges close(curve_, joint_ == Joint::open);
    const auto check = [&](int edge, int other) { require_apart(edge, other); };
    // A long search would be wasted on a curve that is then refused. Most touches show at its start.
    constexpr std::int64_t long_search = 50'000'000;
    if (close.expected_tests() > long_search) {
      close.for_each(check, long_search / 8);
      if (close.expected_tests() <= BoxTree::most_tests)
        refuse_crowded_views(options_.shorten ? without_free_corners(curve_) : curve_);
    }
    close.for_each(check);
  }

  void require_apart(int edge, int other) {
    const Segment one = curve_.edge(edge);
    const Segment two = curve_.edge(other);
    const Approach approach = closest_approach(one, two);
    const double margin = std::max(rounding_margin(one), rounding_margin(two));
    const bool is_near = approach.distance <= margin;
    if (segments_meet(one, two) || (is_near && meet_as_decimals(one, two))) {
      refuse_touch(approach.place, edge, "meets", other);
    }
    // Edges that a tiny one joins have nothing to pass through.
    const auto are_all_but_neighbours = [&](int first, int second) {
      return curve_.next(curve_.next(first)) == second && !is_missing(curve_.next(first)) &&
             length_of(curve_.edge(curve_.next(first))) <= 2 * margin;
    };
    if (!is_near || has_near_miss_ || are_all_but_neighbours(edge, other) || are_all_but_neighbours(other, edge))
      return;
    has_near_miss_ = true;
    warnings_.push_back(fmt::format("at {}, {} is within rounding of {}, so the answer may rest on the last digits",
                                    place_text(approach.place), edge_text(edge), edge_text(other)));
  }

  /// Ends are far apart if the gap is longer than this many times every edge.
  static constexpr double far_ends_factor = 1.5;

  std::span<const PointSpan> polygons_;
  PointIds ids_;
  Joint joint_;
  const ProjectOptions& options_;
  SpaceCurve curve_;
  /// The components and indices of repeated points, in order.
  std::vector<std::pair<int, std::size_t>> dropped_;
  std::vector<bool> closed_by_us_;
  std::vector<std::string> warnings_;
  bool has_near_miss_ = false;
};

}  // namespace

// A formula seldom comes back to its start exactly.
bool repeats_its_start(PointSpan points) {
  if (points.size() < 2) return false;
  const double margin = std::max(rounding_margin({points[0], points[1]}), rounding_margin({points.back(), points[0]}));
  const double gap = length_of({points.back(), points[0]});
  return gap <= margin && gap <= 0x1p-20 * length_of({points[0], points[1]});
}

SpaceCurve embedded_curve(std::span<const PointSpan> polygons, PointIds ids, Joint joint,
                          const ProjectOptions& options) {
  return CurveInspector(polygons, ids, joint, options).run();
}

}  // namespace knotprob::internal::curves
