#include "knotprob/draw/orthogonal.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <vector>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/draw/compaction.hpp"

namespace knotprob::internal::draw {
namespace {

class BendFlow {
 public:
  BendFlow(const Shadow& shadow, const FaceMap& map) : shadow_(shadow), map_(map), turns_(map.left.size()) {
    // A walk round a face turns left at each crossing, and four times in all; round the outer face, four times right.
    for (int face = 0; face < std::ssize(map.darts); ++face) {
      wanted_.push_back((face == map.outer ? -4 : 4) - static_cast<int>(map.darts[face].size()));
    }
  }

  std::vector<int> solve() {
    while (std::ranges::max(wanted_) > 0) {
      find_cheapest_paths();
      for (int face = 0; face < std::ssize(wanted_); ++face) {
        while (wanted_[face] < 0 && send_turn_to(face)) ++wanted_[face];
      }
    }
    return turns_;
  }

 private:
  /// A further left turn cancels a right one, if there is one.
  [[nodiscard]] int price(Dart dart) const { return turns_[dart] < 0 ? -1 : 1; }

  /// Bellman-Ford, from all faces that want left turns.
  void find_cheapest_paths() {
    cost_.assign(wanted_.size(), std::numeric_limits<int>::max());
    entry_.assign(wanted_.size(), -1);
    std::vector<int> queue;
    for (int face = 0; face < std::ssize(wanted_); ++face) {
      if (wanted_[face] <= 0) continue;
      cost_[face] = 0;
      queue.push_back(face);
    }
    for (std::size_t i = 0; i < queue.size(); ++i) {
      const int face = queue[i];
      for (const Dart dart : map_.darts[face]) {
        const int next = map_.left[shadow_.mate(dart)];
        if (cost_[face] + price(dart) >= cost_[next]) continue;
        cost_[next] = cost_[face] + price(dart);
        entry_[next] = dart;
        queue.push_back(next);
      }
    }
  }

  /// Fails if earlier turns have used up the path to the face, or its source.
  bool send_turn_to(int sink) {
    int source = sink;
    for (; entry_[source] >= 0; source = map_.left[entry_[source]]) {
      if (cost_[map_.left[entry_[source]]] + price(entry_[source]) != cost_[source]) return false;
    }
    if (wanted_[source] <= 0) return false;
    --wanted_[source];
    for (int face = sink; face != source; face = map_.left[entry_[face]]) {
      ++turns_[entry_[face]];
      --turns_[shadow_.mate(entry_[face])];
    }
    return true;
  }

  const Shadow& shadow_;
  const FaceMap& map_;
  std::vector<int> turns_;
  std::vector<int> wanted_;
  std::vector<int> cost_;
  std::vector<Dart> entry_;
};

/// For each dart, the left turns on its edge in an orthogonal drawing with the fewest bends; right turns are negative.
/// They are a flow of least cost between the faces (Tamassia, SIAM J. Comput. 16, 1987).
std::vector<int> fewest_bends(const Shadow& shadow, const FaceMap& map) { return BendFlow(shadow, map).solve(); }

/// A plane graph whose edges have headings, but no lengths yet. A heading counts left turns from east, mod 4.
class GridGraph {
 public:
  explicit GridGraph(int nodes) : links_(nodes, unlinked) {}

  [[nodiscard]] int size() const { return static_cast<int>(links_.size()); }

  int add_node() {
    links_.push_back(unlinked);
    return size() - 1;
  }

  void link(int from, int heading, int to) {
    links_[from][heading & 3] = to;
    links_[to][(heading + 2) & 3] = from;
  }

  /// Puts a frame round the graph, and cuts every face into rectangles. The step from `node` has the outer face on
  /// its left.
  void cut_into_rectangles(int node, int heading) {
    Step step{node, heading};
    while (turn_after(step) >= 0) step = after(step);
    const int frame = size();
    for (int side = 0; side < 4; ++side) add_node();
    for (int side = 0; side < 4; ++side) link(frame + side, side, frame + (side + 1) % 4);
    extend(step, {frame + ((step.heading + 1) & 3), step.heading + 1});
    for (int from = 0; from < size(); ++from) {
      for (int way = 0; way < 4; ++way) {
        const Step start{from, way};
        const bool ends_at_frame_corner = target(start) >= frame && target(start) < frame + 4;
        if (target(start) < 0 || ends_at_frame_corner || turn_after(start) >= 0) continue;
        Step front = start;
        while (front.heading != way + 1) front = after(front);
        extend(start, front);
      }
    }
  }

  /// The coordinate of each node along heading 0 or 1. Any that increases along each link will do, since the faces
  /// are rectangles; this one keeps the straight `runs` short.
  [[nodiscard]] std::vector<int> coordinates(int heading, std::span<const GridRun> runs) const {
    std::vector<int> wall_of(size());
    int count = 0;
    for (int start = 0; start < size(); ++start) {
      if (target({start, heading + 3}) >= 0) continue;
      for (int node = start; node >= 0; node = target({node, heading + 1})) wall_of[node] = count;
      ++count;
    }
    Walls walls(std::move(wall_of));
    for (int node = 0; node < size(); ++node) {
      if (const int next = target({node, heading}); next >= 0) walls.keep_behind(node, next);
    }
    return walls.coordinates(runs);
  }

 private:
  struct Step {
    int node;
    int heading;
  };

  static constexpr std::array<int, 4> unlinked{-1, -1, -1, -1};

  [[nodiscard]] int target(Step step) const { return links_[step.node][step.heading & 3]; }

  /// On a walk with the face on the left.
  [[nodiscard]] int turn_after(Step step) const {
    int turn = 1;
    while (target({target(step), step.heading + turn}) < 0) --turn;
    return turn;
  }

  [[nodiscard]] Step after(Step step) const { return {target(step), step.heading + turn_after(step)}; }

  /// Continues `step` to a new node in the middle of `front`.
  void extend(Step step, Step front) {
    const int corner = target(step);
    const int end = target(front);
    const int middle = add_node();
    link(front.node, front.heading, middle);
    link(middle, front.heading, end);
    link(corner, step.heading, middle);
  }

  std::vector<std::array<int, 4>> links_;
};

/// The heading in which each dart leaves its crossing.
std::vector<int> dart_headings(const Shadow& shadow, const std::vector<int>& turns) {
  std::vector<int> headings(turns.size(), -1);
  std::vector<Dart> queue;
  const auto reach = [&](Dart dart, int heading) {
    for (; headings[dart] < 0; dart = next_ccw(dart)) {
      headings[dart] = heading++ & 3;
      queue.push_back(dart);
    }
  };
  reach(0, 0);
  for (std::size_t i = 0; i < turns.size(); ++i) reach(shadow.mate(queue[i]), headings[queue[i]] + turns[queue[i]] + 2);
  return headings;
}

}  // namespace

Tracks orthogonal_tracks(const Shadow& shadow, const FaceMap& map) {
  const std::vector<int> turns = fewest_bends(shadow, map);
  const std::vector<int> headings = dart_headings(shadow, turns);
  GridGraph graph(shadow.crossings());
  std::vector<std::vector<int>> nodes(turns.size());
  std::vector<GridRun> runs;
  for (Dart dart = 0; dart < std::ssize(turns); ++dart) {
    if (dart > shadow.mate(dart)) continue;
    std::vector<int>& path = nodes[dart];
    path.push_back(crossing_of(dart));
    const int bends = std::abs(turns[dart]);
    for (int i = 0; i <= bends; ++i) {
      path.push_back(i < bends ? graph.add_node() : crossing_of(shadow.mate(dart)));
      graph.link(path[i], headings[dart] + (turns[dart] > 0 ? i : -i), path[i + 1]);
      runs.push_back({path[i], path[i + 1]});
    }
  }
  const Dart outside = map.darts[map.outer].front();
  const int on_strands = graph.size();
  graph.cut_into_rectangles(crossing_of(outside), headings[outside]);
  GridPlaces places{graph.coordinates(0, runs), graph.coordinates(1, runs)};
  for (std::vector<int>& axis : places) axis.resize(on_strands);
  // The wire pulls a small drawing together by itself.
  constexpr int most_left_loose = 30;
  if (shadow.crossings() > most_left_loose) places = compacted(std::move(places), runs);
  const auto& [x, y] = places;
  Tracks tracks(nodes.size());
  for (std::size_t dart = 0; dart < nodes.size(); ++dart) {
    for (const int node : nodes[dart]) tracks[dart].emplace_back(x[node], y[node]);
  }
  return tracks;
}

}  // namespace knotprob::internal::draw
