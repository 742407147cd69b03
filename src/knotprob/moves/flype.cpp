#include "knotprob/moves/flype.hpp"

#include <algorithm>
#include <numeric>

namespace knotprob::internal::moves {

void for_each_flype(const GaussCode& code, const GaussFaces& faces, int position,
                    absl::FunctionRef<void(const Flype&)> found) {
  const auto on_bigon = [&](Side side) { return faces.sides(faces.at(other_side(side))).size() == 2; };
  const int entering = code.before(position);
  for (const auto& [leaving, south] : {std::pair(left_of(position), right_of(entering)),
                                       std::pair(next_side(code, left_of(entering)), right_of(position))}) {
    // The sides of the north face, counted from the crossing. Those at either end run along its own twist region.
    const std::span<const Side> north = faces.sides(faces.at(leaving));
    const int count = static_cast<int>(north.size());
    const int offset = static_cast<int>(std::ranges::find(north, leaving) - north.begin());
    const auto side = [&](int i) { return north[offset + i < count ? offset + i : offset + i - count]; };
    int first = 0;
    int last = count - 1;
    while (first < last && on_bigon(side(first))) ++first;
    while (first < last && on_bigon(side(last))) --last;
    for (int i = first + 1; i < last; ++i) {
      const Side top = side(i);
      if (on_bigon(top)) continue;
      for (const Side beyond : faces.sides(faces.at(other_side(top)))) {
        if (faces.at(other_side(beyond)) == faces.at(south)) found({position, top, other_side(beyond)});
      }
    }
  }
}

SmallVector<int, 16> twist_regions(const GaussCode& code, const GaussFaces& faces) {
  SmallVector<int> joined_to(code.length(), default_init);
  std::iota(joined_to.begin(), joined_to.end(), 0);
  const auto region_of = [&](int position) {
    int root = GaussBuilder::id_of(code, position);
    while (joined_to[root] != root) root = joined_to[root];
    return root;
  };
  for (int face = 0; face < faces.count(); ++face) {
    if (faces.sides(face).size() != 2) continue;
    const int edge = edge_of(faces.sides(face).front());
    joined_to[region_of(edge)] = region_of(code.after(edge));
  }
  SmallVector<int, 16> regions;
  for (int position = 0; position < code.length(); ++position) {
    if (code[position].partner > position && joined_to[position] == position) regions.push_back(position);
  }
  return regions;
}

GaussCode apply_flype(const GaussCode& code, const Flype& flype) {
  const int id = GaussBuilder::id_of(code, flype.crossing);
  const bool top_runs_east = is_left(flype.top);
  const bool bottom_runs_east = !is_left(flype.bottom);
  // Every crossing keeps its sign, so the way that the two edges run decides which passes over.
  Visit moved = code[flype.crossing];
  moved.over = (top_runs_east != bottom_runs_east) == moved.positive;

  GaussBuilder builder(code.length());
  builder.add(id, moved);
  moved.over = !moved.over;
  bool inside = !top_runs_east;
  for (int i = 0, position = edge_of(flype.top); i < code.length(); ++i) {
    position = code.after(position);
    if (GaussBuilder::id_of(code, position) == id) {
      inside = !inside;
    } else {
      Visit visit = code[position];
      visit.over = visit.over != inside;
      builder.add(GaussBuilder::id_of(code, position), visit);
    }
    if (position == edge_of(flype.bottom)) {
      builder.add(id, moved);
      inside = !inside;
    }
  }
  return builder.take();
}

}  // namespace knotprob::internal::moves
