#include "knotprob/diagram/walks.hpp"

#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::inline diagram {

Partition darts_by_face(std::span<const Dart> mates) {
  Partition result{std::vector<int>(mates.size(), -1)};
  for (Dart start = 0; start < std::ssize(mates); ++start) {
    InterruptScope::poll_at(start);
    if (result.part_of[start] >= 0) continue;
    for (Dart dart = start; result.part_of[dart] < 0; dart = next_on_face(mates, dart)) {
      result.part_of[dart] = result.parts;
    }
    ++result.parts;
  }
  return result;
}

Partition crossings_by_piece(std::span<const Dart> mates) {
  Partition result{std::vector<int>(mates.size() / 4, -1)};
  std::vector<int> pending;
  pending.reserve(result.part_of.size());
  const auto reach = [&](int crossing) {
    if (result.part_of[crossing] >= 0) return;
    result.part_of[crossing] = result.parts;
    pending.push_back(crossing);
  };
  for (int start = 0, steps = 0; start < std::ssize(result.part_of); ++start) {
    if (result.part_of[start] >= 0) continue;
    reach(start);
    while (!pending.empty()) {
      const int crossing = pending.back();
      pending.pop_back();
      InterruptScope::poll_at(steps++);
      for (int slot = 0; slot < 4; ++slot) reach(crossing_of(mates[dart_at(crossing, slot)]));
    }
    ++result.parts;
  }
  return result;
}

namespace {

/// Each component, run so that it leaves by the least of its darts that `may_leave` accepts.
template <class Predicate>
std::vector<std::vector<Dart>> walk_strands(std::span<const Dart> mates, Predicate may_leave) {
  if (mates.empty()) return {{}};
  std::vector<std::vector<Dart>> result;
  std::vector<bool> seen(mates.size());
  for (Dart start = 0; start < std::ssize(mates); ++start) {
    if (seen[start] || !may_leave(start)) continue;
    auto& strand = result.emplace_back();
    for (Dart dart = start; !seen[dart]; dart = next_on_strand(mates, dart)) {
      seen[dart] = true;
      seen[mates[dart]] = true;
      strand.push_back(dart);
      InterruptScope::poll_at(dart);
    }
  }
  return result;
}

}  // namespace

}  // namespace knotprob::internal::inline diagram

namespace knotprob {

std::vector<std::vector<Dart>> faces(const Shadow& shadow) {
  const auto mates = shadow.mates();
  std::vector<std::vector<Dart>> result(shadow.crossings() + 2);
  std::vector<bool> seen(mates.size());
  auto face = result.begin();
  for (Dart start = 0; start < std::ssize(mates); ++start) {
    if (seen[start]) continue;
    for (Dart dart = start; !seen[dart]; dart = internal::next_on_face(mates, dart)) {
      seen[dart] = true;
      face->push_back(dart);
    }
    ++face;
  }
  return result;
}

std::vector<std::vector<Dart>> components(const Shadow& shadow) {
  return internal::walk_strands(shadow.mates(), [](Dart /*dart*/) { return true; });
}

std::vector<std::vector<Dart>> components(const Diagram& diagram) {
  return internal::walk_strands(diagram.shadow().mates(), [&](Dart dart) { return !diagram.incoming(dart); });
}

}  // namespace knotprob
