#include "knotprob/draw/compaction.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <numeric>

#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::draw {

Walls::Walls(std::vector<int> wall_of) : wall_of_(std::move(wall_of)), walls_(std::ranges::max(wall_of_) + 1) {}

void Walls::keep_behind(int node, int other) {
  walls_[wall_of_[node]].ahead.push_back(wall_of_[other]);
  walls_[wall_of_[other]].behind.push_back(wall_of_[node]);
}

std::vector<int> Walls::coordinates(std::span<const GridRun> runs) {
  const std::vector<int> order = pack();
  for (const auto& [a, b] : runs) {
    const int pull = std::clamp(walls_[wall_of_[b]].position - walls_[wall_of_[a]].position, -1, 1);
    walls_[wall_of_[a]].pull += pull;
    walls_[wall_of_[b]].pull -= pull;
  }
  tighten(order);
  std::vector<int> result(wall_of_.size());
  std::ranges::transform(wall_of_, result.begin(), [&](int wall) { return walls_[wall].position; });
  return result;
}

std::vector<int> Walls::pack() {
  std::vector<int> order;
  std::vector<std::size_t> placed_behind(walls_.size());
  for (int wall = 0; wall < std::ssize(walls_); ++wall) {
    if (walls_[wall].behind.empty()) order.push_back(wall);
  }
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const int next : walls_[order[i]].ahead) {
      walls_[next].position = std::max(walls_[next].position, walls_[order[i]].position + 1);
      if (++placed_behind[next] == walls_[next].behind.size()) order.push_back(next);
    }
  }
  return order;
}

void Walls::tighten(std::vector<int> order) {
  const auto position = [&](int wall) { return walls_[wall].position; };
  for (const int way : {1, -1, 1, -1}) {
    std::ranges::reverse(order);
    for (const int index : order) {
      Wall& wall = walls_[index];
      const std::vector<int>& stops = way > 0 ? wall.ahead : wall.behind;
      if (way * wall.pull < 0 || stops.empty()) continue;
      wall.position = position(std::ranges::min(stops, {}, [&](int stop) { return way * position(stop); })) - way;
    }
  }
}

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

}  // namespace knotprob::internal::draw
