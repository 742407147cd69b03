#include "knotprob/invariants/winding.hpp"

#include <limits>

#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::invariants {

Winding winding_numbers(const Diagram& diagram) {
  constexpr int unknown = std::numeric_limits<int>::min();
  const auto mates = diagram.shadow().mates();
  Partition faces = darts_by_face(mates);
  Winding winding{std::move(faces.part_of), std::vector<int>(faces.parts, unknown)};
  winding.index[0] = 0;
  std::vector<Dart> waiting{0};
  while (!waiting.empty()) {
    const Dart first = waiting.back();
    waiting.pop_back();
    Dart dart = first;
    do {
      if (int& beyond = winding.index[winding.face_of[mates[dart]]]; beyond == unknown) {
        beyond = winding.index[winding.face_of[dart]] + (diagram.incoming(dart) ? 1 : -1);
        waiting.push_back(mates[dart]);
      }
      dart = next_on_face(mates, dart);
    } while (dart != first);
  }
  return winding;
}

}  // namespace knotprob::internal::invariants
