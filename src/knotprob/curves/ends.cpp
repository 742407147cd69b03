#include "knotprob/curves/ends.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "knotprob/curves/molecules.hpp"
#include "knotprob/curves/vectors.hpp"

namespace knotprob::internal::curves {
namespace {

/// Ends are apart at more than so many median edges, and edges are even within this factor.
constexpr double apart_factor = 1.5;
/// No ring has a bond so many times as long as each other one.
constexpr double far_factor = 3;

/// The squares of the lengths of the edges, without repeated points, in units of the distance between the ends.
class RelativeEdges {
 public:
  explicit RelativeEdges(std::span<const SpacePoint> points) {
    const SpacePoint gap = 0.5 * points.back() - 0.5 * points.front();
    const double scale = 0.5 / std::hypot(gap[0], gap[1], gap[2]);
    if (!std::isfinite(scale)) return;
    squares_.reserve(points.size());
    for (std::size_t point = 1; point < points.size(); ++point) {
      const SpacePoint edge = scale * (points[point] - points[point - 1]);
      if (edge != SpacePoint{}) squares_.push_back(dot(edge, edge));
    }
  }

  [[nodiscard]] std::size_t size() const { return squares_.size(); }
  [[nodiscard]] bool gap_exceeds_longest(double factor = 1) const {
    return !squares_.empty() &&
           std::ranges::all_of(squares_, [&](double square) { return factor * factor * square < 1; });
  }
  [[nodiscard]] bool gap_exceeds_median(double factor) const {
    const auto is_short = [&](double square) { return factor * factor * square < 1; };
    return 2 * std::ranges::count_if(squares_, is_short) > std::ssize(squares_);
  }
  /// Whether the edges are of nearly one length, and the gap of another.
  [[nodiscard]] bool gap_is_no_bond() const {
    constexpr double margin = 1.1 * 1.1;
    if (squares_.empty()) return false;
    const auto [shortest, longest] = std::ranges::minmax(squares_);
    return longest < apart_factor * apart_factor * shortest && (margin * longest < 1 || shortest > margin);
  }
  double gap_in_medians() {
    if (squares_.empty()) return 0;
    const auto median = squares_.begin() + std::ssize(squares_) / 2;
    std::ranges::nth_element(squares_, median);
    return 1 / std::sqrt(*median);
  }
  /// Whether nine in ten are.
  bool are_even() {
    std::ranges::sort(squares_);
    const std::size_t spared = size() / 10;
    for (std::size_t first = 0; first <= spared; ++first) {
      if (squares_[size() - 1 - spared + first] <= apart_factor * apart_factor * squares_[first]) return true;
    }
    return false;
  }

 private:
  std::vector<double> squares_;
};

}  // namespace

EndsReading read_ends(std::span<const SpacePoint> points, const EndsContext& context) {
  using enum Curve::Ends;
  constexpr std::size_t most_edges_of_sticks = 20;
  if (context.of_series == open) return {open};
  RelativeEdges edges(points);
  const bool is_far = edges.gap_exceeds_longest(far_factor);
  const bool is_of_sticks = edges.size() < most_edges_of_sticks;
  if (context.of_series == closed) {
    const bool is_odd = is_far || (!is_of_sticks && edges.gap_exceeds_longest(apart_factor) && edges.gap_is_no_bond());
    return {is_odd ? open : closed, is_odd && !context.is_in_link};
  }
  if (is_of_sticks && (context.is_in_link || (context.of_all == closed && !is_far))) return {is_far ? open : closed};
  if (context.of_all == open && !is_of_sticks && edges.gap_is_no_bond()) return {open};
  const bool is_apart = edges.gap_exceeds_median(apart_factor);
  if (!is_apart && !edges.gap_exceeds_longest()) return {closed};
  if (edges.are_even()) return {is_apart ? open : closed};
  if (!edges.gap_exceeds_longest()) return {closed};
  if ((context.of_all == open && (is_far || !is_of_sticks)) || (context.is_in_link && is_far)) return {open};
  if (!is_far && (context.of_all == closed || context.is_in_link)) return {closed};
  return {edges.gap_exceeds_longest(apart_factor) ? open : closed, true};
}

}  // namespace knotprob::internal::curves

namespace knotprob {

void EndsSurvey::add(const Frame& frame, const CurveOptions& options, const SeriesOf& series_of) {
  const Topology* topology = (options.topology ? options.topology : frame.topology).get();
  if (options.ends || !frame.ends.empty() || (topology != nullptr && topology->has_bonds())) are_ends_stated_ = true;
  if (has_enough()) return;
  ++frames_;
  points_ += frame.points.size();
  // A fault is told when the frame's turn comes.
  const auto if_sound = [](const auto& work) {
    try {
      work();
    } catch (const Error&) {  // NOLINT(bugprone-empty-catch)
    }
  };
  if_sound([&] {
    internal::Assumptions untold;
    const internal::curves::Molecules molecules(frame, options, untold);
    for (std::size_t molecule = 0; molecule < molecules.size(); ++molecule) {
      const std::string& name = molecules.name(molecule);
      if_sound([&] { add_curve(molecules.unwrapped(molecule), series_of ? series_of(name) : name); });
    }
  });
}

bool EndsSurvey::has_enough() const {
  return are_ends_stated_ || frames_ >= 25 || points_ >= (frames_ >= 3 ? 200'000 : 2'000'000);
}

void EndsSurvey::add_curve(std::span<const SpacePoint> points, std::string series) {
  const double gap = internal::curves::RelativeEdges(points).gap_in_medians();
  Votes& votes = by_series_[{std::move(series), points.size()}];
  ++(gap > internal::curves::apart_factor ? votes.open : votes.closed);
  ++(gap > internal::curves::apart_factor ? all_.open : all_.closed);
  squared_gaps_ += gap * gap;
}

std::optional<Curve::Ends> EndsSurvey::of_series(std::size_t points, std::string_view series) const {
  constexpr int least_frames = 3;
  const auto found = by_series_.find({std::string(series), points});
  if (found == by_series_.end() || found->second.open + found->second.closed < least_frames) return std::nullopt;
  return found->second.open > found->second.closed ? Curve::Ends::open : Curve::Ends::closed;
}

// A mean, since a few open chains among rings must not pass for rings.
std::optional<Curve::Ends> EndsSurvey::of_all() const {
  constexpr int least_curves = 5;
  const int curves = all_.open + all_.closed;
  if (curves < least_curves) return std::nullopt;
  if (all_.open > all_.closed) return Curve::Ends::open;
  return squared_gaps_ <= 2 * 2 * curves ? std::optional(Curve::Ends::closed) : std::nullopt;
}

}  // namespace knotprob
