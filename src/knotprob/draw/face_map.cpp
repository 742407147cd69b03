#include "knotprob/draw/face_map.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace knotprob::internal::draw {
namespace {

/// The sum, over all faces, of the number of edges between it and `outer`.
std::int64_t total_nesting(const Shadow& shadow, const FaceMap& map, int outer) {
  std::vector<int> depth(map.darts.size(), -1);
  std::vector<int> queue{outer};
  depth[outer] = 0;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Dart dart : map.darts[queue[i]]) {
      const int next = map.left[shadow.mate(dart)];
      if (depth[next] >= 0) continue;
      depth[next] = depth[queue[i]] + 1;
      queue.push_back(next);
    }
  }
  return std::accumulate(depth.begin(), depth.end(), std::int64_t{0});
}

}  // namespace

FaceMap::FaceMap(const Shadow& shadow) : darts(faces(shadow)), left(shadow.mates().size()) {
  for (int face = 0; face < std::ssize(darts); ++face) {
    for (const Dart dart : darts[face]) left[dart] = face;
  }
  constexpr std::size_t most_candidates = 200;
  std::vector<int> candidates(darts.size());
  std::iota(candidates.begin(), candidates.end(), 0);
  std::ranges::sort(candidates, {}, [&](int face) { return std::pair(-std::ssize(darts[face]), face); });
  candidates.resize(std::min(candidates.size(), most_candidates));
  outer = std::ranges::min(candidates, {},
                           [&](int face) { return total_nesting(shadow, *this, face) - std::ssize(darts[face]); });
}

}  // namespace knotprob::internal::draw
