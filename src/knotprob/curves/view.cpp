#include "knotprob/curves/view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "knotprob/curves/box_tree.hpp"
#include "knotprob/curves/filters.hpp"
#include "knotprob/curves/vectors.hpp"
#include "knotprob/diagram/pieces.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::curves {
namespace {

constexpr int max_view_crossings = 10'000'000;

struct EdgeCrossing {
  int under;
  int over;
  Sign sign;
};

std::vector<AxisBox> flat_boxes(const SpaceCurve& curve, int edges, const BoxScale& scale) {
  const auto flat_box = [&](const SpacePoint& point) { return scale.around({point[0], point[1], curve[0][2]}); };
  std::vector<AxisBox> boxes;
  boxes.reserve(BoxTree::capacity_for(edges));
  for (int edge = 0; edge < edges; ++edge) boxes.push_back(flat_box(curve[edge]) | flat_box(curve.edge(edge).to));
  return boxes;
}

std::vector<EdgeCrossing> crossings_in_view(const SpaceCurve& curve, BoxTree tree) {
  std::vector<EdgeCrossing> crossings;
  tree.for_each_pair([&](int edge, int other) {
    if (curve.are_neighbours(edge, other)) return;
    const int direction = crossing_direction(curve.edge(edge), curve.edge(other));
    if (direction == 0) return;
    require_view_size(static_cast<double>(crossings.size() + 1));
    // At a positive crossing, the under-strand goes from the right of the over-strand to its left.
    const Sign sign = crossing_sign(curve.edge(edge), curve.edge(other));
    const bool is_over = static_cast<int>(sign) == direction;
    crossings.push_back({is_over ? other : edge, is_over ? edge : other, sign});
  });
  return crossings;
}

/// Where an edge passes another: the dart by which it enters the crossing, and that other edge.
struct EdgePassage {
  Dart entry;
  int other;
};

/// Puts the passages of one edge in order. Many are first sorted by their rounded places, which exact tests then mostly
/// have only to confirm.
void sort_along(const SpaceCurve& curve, int edge, std::span<EdgePassage> passages,
                std::vector<std::pair<double, EdgePassage>>& scratch) {
  if (passages.size() < 2) return;
  unsigned comparisons = 0;
  const auto comes_sooner = [&](EdgePassage one, EdgePassage other) {
    if (++comparisons % 64 == 0) InterruptScope::poll();
    return crosses_sooner(curve.edge(edge), curve.edge(one.other), curve.edge(other.other));
  };
  if (passages.size() > 3) {
    scratch.clear();
    for (const EdgePassage passage : passages) {
      const double before = area_along(curve.edge(passage.other), curve[edge]).value;
      const double share = before / (before - area_along(curve.edge(passage.other), curve.edge(edge).to).value);
      scratch.emplace_back(std::isnan(share) ? 0 : share, passage);
    }
    std::ranges::sort(scratch, {}, &std::pair<double, EdgePassage>::first);
    std::ranges::transform(scratch, passages.begin(), &std::pair<double, EdgePassage>::second);
    if (std::ranges::is_sorted(passages, comes_sooner)) return;
  }
  std::ranges::sort(passages, comes_sooner);
}

/// All passages in the order of the curve. Those of edge i are from `starts[i]` up to `starts[i + 1]`.
std::vector<EdgePassage> passages_along(const SpaceCurve& curve, std::span<const EdgeCrossing> crossings,
                                        std::vector<int>& starts) {
  starts.assign(curve.size() + 1, 0);
  for (const EdgeCrossing& crossing : crossings) {
    ++starts[crossing.under];
    ++starts[crossing.over];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<EdgePassage> passages(2 * crossings.size());
  for (int number = 0; const auto& [under, over, sign] : crossings) {
    passages[--starts[under]] = {dart_at(number, 0), over};
    passages[--starts[over]] = {dart_at(number++, over_slot(sign)), under};
  }
  std::vector<std::pair<double, EdgePassage>> scratch;
  for (int edge = 0; edge < curve.size(); ++edge) {
    InterruptScope::poll_at(edge);
    sort_along(curve, edge, std::span(passages).subspan(starts[edge], starts[edge + 1] - starts[edge]), scratch);
  }
  return passages;
}

}  // namespace

void require_view_size(double crossings) {
  if (crossings > max_view_crossings) {
    throw LimitError(fmt::format("the curve's projection has more crossings than the limit of {}", max_view_crossings));
  }
}

Diagram diagram_in_view(const SpaceCurve& curve) {
  const BoxScale scale(curve.points());
  const auto flat_path = [&](int edge) {
    const auto flat = [&](const SpacePoint& point) { return scale.corner({point[0], point[1], curve[0][2]}); };
    return BoxTree::Path{flat(curve[edge]), flat(curve.edge(edge).to), flat(curve.edge(edge).to)};
  };
  const std::vector<EdgeCrossing> crossings =
      crossings_in_view(curve, {flat_boxes(curve, curve.size(), scale), scale, flat_path});
  std::vector<int> starts;
  std::vector<EdgePassage> passages = passages_along(curve, crossings, starts);
  // Crossings are numbered along the curve, so that neighbours lie near each other in memory.
  std::vector<int> numbers(crossings.size(), -1);
  std::vector<Sign> signs;
  signs.reserve(crossings.size());
  for (EdgePassage& passage : passages) {
    InterruptScope::poll_at(&passage - passages.data());
    const int crossing = crossing_of(passage.entry);
    if (numbers[crossing] < 0) {
      numbers[crossing] = static_cast<int>(signs.size());
      signs.push_back(crossings[crossing].sign);
    }
    passage.entry = dart_at(numbers[crossing], passage.entry);
  }
  std::vector<Dart> mates(4 * crossings.size());
  int circles = 0;
  for (int component = 0; component < curve.components(); ++component) {
    const int first = starts[curve.start(component)];
    const int end = starts[curve.start(component + 1)];
    circles += static_cast<int>(first == end);
    for (int place = first; place < end; ++place) {
      join_darts(mates, across(passages[place].entry), passages[place + 1 < end ? place + 1 : first].entry);
    }
  }
  return joined_pieces(std::move(mates), std::move(signs), circles);
}

Knotoid knotoid_in_view(const SpaceCurve& curve, int edges) {
  const SpacePoint& middle = curve[curve.size() / 2];
  const BoxScale scale(std::array{middle - SpacePoint{1, 1, 1}, middle + SpacePoint{1, 1, 1}});
  const std::vector<EdgeCrossing> crossings = crossings_in_view(curve, BoxTree(flat_boxes(curve, edges, scale)));
  std::vector<int> starts;
  const std::vector<EdgePassage> passages = passages_along(curve, crossings, starts);
  KnotoidBuilder builder(static_cast<int>(crossings.size()));
  for (const EdgePassage& passage : passages) {
    const auto& [under, over, sign] = crossings[crossing_of(passage.entry)];
    const bool is_over = slot_of(passage.entry) != 0;
    builder.add(crossing_of(passage.entry), {0, is_over ? over : under, is_over, sign == Sign::positive});
  }
  return builder.take();
}

}  // namespace knotprob::internal::curves
