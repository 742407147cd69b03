#include "knotprob/draw/compaction.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <numeric>

#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal {
namespace {

std::int64_t total_length(const GridPlaces& places, std::span<const GridRun> runs) {
  std::int64_t total = 0;
  for (const std::vector<int>& axis : places) {
    for (const auto& [a, b] : runs) total += std::abs(axis[a] - axis[b]);
  }
  return total;
}

/// New coordinates `along` one axis, with those `across` it as they are.
std::vector<int> squeezed(const std::vector<int>& along, const std::vector<int>& across,
                          std::span<const GridRun> runs) {
  // In this order the nodes of a wall follow each other, and the walls go from back to front.
  std::vector<int> nodes(along.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  std::ranges::sort(nodes, {}, [&](int node) { return std::pair(along[node], across[node]); });
  std::vector<bool> ends_wall(along.size(), true);
  for (const auto& [a, b] : runs) {
    if (along[a] == along[b]) ends_wall[across[a] < across[b] ? a : b] = false;
  }
  std::vector<int> wall_of(along.size());
  for (int wall = 0; const int node : nodes) {
    wall_of[node] = wall;
    if (ends_wall[node]) ++wall;
  }
  Walls walls(std::move(wall_of));

  // From each key up to the next, a node of the last wall that covers those lines, or -1.
  std::map<int, int> skyline{{std::ranges::min(across), -1}};
  const auto split_at = [&](int line) {
    return skyline.emplace(line, std::prev(skyline.upper_bound(line))->second).first;
  };
  for (auto first = nodes.begin(); first != nodes.end();) {
    const auto last = std::find_if(first, nodes.end(), [&](int node) { return ends_wall[node]; });
    const auto low = split_at(across[*first]);
    const auto high = split_at(across[*last] + 1);
    for (auto seen = low; seen != high; ++seen) {
      if (seen->second >= 0) walls.keep_behind(seen->second, *first);
    }
    low->second = *first;
    skyline.erase(std::next(low), high);
    first = last + 1;
  }
  return walls.coordinates(runs);
}

}  // namespace

GridPlaces compacted(GridPlaces places, std::span<const GridRun> runs) {
  constexpr int most_squeezes = 60;
  GridPlaces best = places;
  std::int64_t least = total_length(best, runs);
  for (int squeeze = 0; squeeze < most_squeezes; ++squeeze) {
    InterruptScope::poll();
    std::vector<int>& along = places[squeeze % 2];
    along = squeezed(along, places[1 - squeeze % 2], runs);
    // Walls pack toward the back. Turning the drawing half round lets the other end settle too.
    if (squeeze % 2 == 1) {
      for (std::vector<int>& axis : places) std::ranges::transform(axis, axis.begin(), std::negate());
    }
    if (const std::int64_t total = total_length(places, runs); total < least) {
      least = total;
      best = places;
    }
  }
  return best;
}

}  // namespace knotprob::internal
