#include "knotprob/draw/walls.hpp"

#include <algorithm>

namespace knotprob::internal {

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

}  // namespace knotprob::internal
