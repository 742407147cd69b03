#include "knotprob/diagram/walks.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/invariants/winding.hpp"
#include "knotprob/support/small_vector.hpp"

namespace knotprob {
namespace {

/// The darts by which a knot enters its crossings, in order, the first being dart 0.
internal::SmallVector<Dart> knot_entries(const Diagram& diagram, const char* invariant) {
  internal::SmallVector<Dart> entries;
  Dart entry = 0;
  do {
    entries.push_back(entry);
    entry = diagram.shadow().mate(internal::across(entry));
  } while (entry != 0);
  if (std::ssize(entries) != 2 * diagram.crossings()) {
    throw Error(std::string(invariant) + " is defined for knots, and this link has " +
                std::to_string(components(diagram).size()) + " components");
  }
  return entries;
}

/// A Fenwick tree.
class PrefixSums {
 public:
  explicit PrefixSums(int size) : tree_(size + 1, 0) {}

  void add(int position, int value) {
    for (int i = position + 1; i < std::ssize(tree_); i += i & -i) tree_[i] += value;
  }
  [[nodiscard]] int before(int position) const {
    int sum = 0;
    for (int i = position; i > 0; i -= i & -i) sum += tree_[i];
    return sum;
  }

 private:
  internal::SmallVector<int> tree_;
};

}  // namespace

int writhe(const Diagram& diagram) {
  int sum = 0;
  for (const Sign sign : diagram.signs()) sum += static_cast<int>(sign);
  return sum;
}

// Polyak and Viro: the sum of sign(a) sign(b) over the pairs of crossings met as over a, under b, under a, over b.
std::int64_t v2(const Diagram& diagram) {
  if (diagram.crossings() == 0) return 0;
  const auto entries = knot_entries(diagram, "v2");
  internal::SmallVector<int> first_visit(diagram.crossings(), -1);
  PrefixSums passed_under(2 * diagram.crossings());  // the signs of the crossings met once, and from below
  std::int64_t sum = 0;
  for (int position = 0; position < std::ssize(entries); ++position) {
    const int crossing = internal::crossing_of(entries[position]);
    const bool under = internal::slot_of(entries[position]) == 0;
    const int sign = static_cast<int>(diagram.sign(crossing));
    int& first = first_visit[crossing];
    if (first < 0) {
      first = position;
      if (under) passed_under.add(position, sign);
    } else if (under) {
      sum += sign * (passed_under.before(position) - passed_under.before(first));
    } else {
      passed_under.add(first, -sign);
    }
  }
  return sum;
}

// The index of an edge or a crossing is the mean of those of the faces at it.
//   Viro:        J+ = 1 + n - (sum of index^2 over faces) + (sum of index^2 over crossings)
//   Shumakovich: St = (sum of +-index over crossings) + (index of the base point's edge)^2 - 1/4
// where the sign is + if the second visit crosses the first from its left to its right.
std::int64_t arnold_defect(const Shadow& shadow) {
  const int crossings = shadow.crossings();
  if (crossings == 0) return 0;
  const Diagram diagram = with_signs(shadow, std::vector<Sign>(crossings, Sign::positive));
  const auto entries = knot_entries(diagram, "J+ + 2St");
  const internal::invariants::Winding winding = internal::invariants::winding_numbers(diagram);
  const auto left_of = [&](Dart dart) -> Count { return winding.index[winding.face_of[dart]]; };

  Count j_plus = 1 + crossings;
  for (const Count index : winding.index) j_plus -= index * index;
  // The base point is just before dart 0, and the index of its edge is that of the face on its right, plus 1/2.
  Count strangeness = left_of(0) * (left_of(0) + 1);
  std::vector<bool> met(crossings);
  for (const Dart entry : entries) {
    if (met[internal::crossing_of(entry)]) continue;
    met[internal::crossing_of(entry)] = true;
    const Count index = (left_of(entry) + left_of(internal::across(entry))) / 2;
    j_plus += index * index;
    strangeness += internal::slot_of(entry) == 0 ? index : -index;
  }
  return static_cast<std::int64_t>(j_plus + 2 * strangeness);  // of the order of n^2 at most
}

}  // namespace knotprob
