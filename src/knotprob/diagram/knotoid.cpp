#include "knotprob/diagram/knotoid.hpp"

#include <algorithm>

namespace knotprob::internal::inline diagram {
namespace {

/// As for a `GaussCode`, but edge p runs up to visit p, and the walk turns round each end.
Side next_knotoid_side(std::span<const ChainVisit> knotoid, Side side) {
  const int position = is_left(side) ? edge_of(side) : edge_of(side) - 1;
  if (position < 0 || position == std::ssize(knotoid)) return other_side(side);
  const ChainVisit& corner = knotoid[position];
  return (corner.over == corner.positive) == is_left(side) ? left_of(corner.partner + 1) : right_of(corner.partner);
}

/// The sides by which a shortest route from the last end to the first leaves each face.
SmallVector<Side> closing_route(std::span<const ChainVisit> knotoid) {
  struct Entry {
    Side side;
    /// The entry of the face before.
    int from;
  };
  SmallVector<Entry, 128> queue{{left_of(static_cast<int>(knotoid.size())), -1}};
  SmallVector<bool, 256> is_seen(2 * (knotoid.size() + 1), false);
  for (int entry = 0;; ++entry) {
    for (Side side = queue[entry].side; !is_seen[side]; side = next_knotoid_side(knotoid, side)) {
      is_seen[side] = true;
      if (!is_seen[other_side(side)]) queue.push_back({other_side(side), entry});
      if (edge_of(side) != 0) continue;
      SmallVector<Side> route;
      for (; entry > 0; entry = queue[entry].from) route.push_back(other_side(queue[entry].side));
      std::ranges::reverse(route);
      return route;
    }
  }
}

}  // namespace

Knotoid part_of(std::span<const ChainVisit> whole, int first_edge, int edges, int period) {
  const int size = static_cast<int>(whole.size());
  const auto new_edge = [&](const ChainVisit& visit) {
    return visit.edge - first_edge + (visit.edge < first_edge ? period : 0);
  };
  const auto is_before = [&](const ChainVisit& visit) { return visit.edge < first_edge; };
  const int start = static_cast<int>(std::partition_point(whole.begin(), whole.end(), is_before) - whole.begin());
  Knotoid part;
  // By the steps from `start`.
  SmallVector<int, 256> new_positions;
  for (int step = 0; step < size; ++step) {
    ChainVisit visit = whole[start + step - (start + step < size ? 0 : size)];
    if (new_edge(visit) >= edges) break;
    new_positions.push_back(static_cast<int>(part.size()));
    if (new_edge(whole[visit.partner]) >= edges) continue;
    if (const int earlier = visit.partner - start + (visit.partner < start ? size : 0); earlier < step) {
      visit.partner = new_positions[earlier];
      part[visit.partner].partner = new_positions.back();
    }
    visit.edge = new_edge(visit);
    part.push_back(visit);
  }
  return part;
}

void turn_over(Knotoid& knotoid) {
  for (ChainVisit& visit : knotoid) visit.over = !visit.over;
}

// The arc crosses an edge at most once. Where it goes from the edge's left to its right, the crossing is positive.
GaussCode closed_over(std::span<const ChainVisit> knotoid) {
  const int size = static_cast<int>(knotoid.size());
  const SmallVector<Side> route = closing_route(knotoid);
  SmallVector<Side> along = route;
  std::ranges::sort(along);
  GaussBuilder builder(2 * size);
  auto next = along.begin();
  for (int position = 0; position < size; ++position) {
    if (next != along.end() && edge_of(*next) == position) builder.add(size + position, false, is_left(*next++));
    const ChainVisit& visit = knotoid[position];
    builder.add(std::min(position, visit.partner), visit.over, visit.positive);
  }
  for (const Side side : route) builder.add(size + edge_of(side), true, is_left(side));
  return builder.take();
}

}  // namespace knotprob::internal::inline diagram
