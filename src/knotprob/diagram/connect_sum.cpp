#include "knotprob/diagram/connect_sum.hpp"

#include <fmt/format.h>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/store.hpp"

namespace knotprob {
namespace {

void require_dart(const Shadow& shadow, Dart dart) {
  if (shadow.crossings() > 0 && (dart < 0 || dart >= 4 * shadow.crossings())) {
    throw Error(fmt::format("no dart {} among {} crossings", dart, shadow.crossings()));
  }
}

/// The end by which the edge at `dart` leaves a crossing.
Dart tail_of(const Diagram& diagram, Dart dart) {
  require_dart(diagram.shadow(), dart);
  return diagram.crossings() > 0 && diagram.incoming(dart) ? diagram.shadow().mate(dart) : dart;
}

}  // namespace

Shadow connect_sum(const Shadow& a, Dart dart_a, const Shadow& b, Dart dart_b) {
  require_dart(a, dart_a);
  require_dart(b, dart_b);
  if (a.crossings() == 0) return b;
  if (b.crossings() == 0) return a;
  const Dart shift = 4 * a.crossings();
  std::vector<Dart> mates;
  mates.reserve(a.mates().size() + b.mates().size());
  mates.assign(a.mates().begin(), a.mates().end());
  for (const Dart mate : b.mates()) mates.push_back(mate + shift);
  internal::join_darts(mates, dart_a, b.mate(dart_b) + shift);
  internal::join_darts(mates, dart_b + shift, a.mate(dart_a));
  return {internal::Trusted{}, std::move(mates)};
}

Diagram connect_sum(const Diagram& a, Dart dart_a, const Diagram& b, Dart dart_b) {
  Shadow shadow = connect_sum(a.shadow(), tail_of(a, dart_a), b.shadow(), tail_of(b, dart_b));
  std::vector<Sign> signs(a.signs().begin(), a.signs().end());
  for (const Sign sign : b.signs()) signs.push_back(sign);
  return {internal::Trusted{}, std::move(shadow), std::move(signs)};
}

Diagram internal::sum_of_all(std::vector<Diagram> parts) {
  for (std::size_t step = 1; step < parts.size(); step *= 2) {
    for (std::size_t left = 0; left + step < parts.size(); left += 2 * step) {
      parts[left] = connect_sum(parts[left], 0, std::exchange(parts[left + step], {}), 0);
    }
  }
  return parts.empty() ? Diagram() : std::move(parts.front());
}

namespace {

Shadow other_side(const Shadow& shadow) {
  const auto reflect = [](Dart dart) { return internal::dart_at(internal::crossing_of(dart), -dart); };
  std::vector<Dart> mates(shadow.mates().size());
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) mates[reflect(dart)] = reflect(shadow.mate(dart));
  return {internal::Trusted{}, std::move(mates)};
}

Diagram other_side(const Diagram& diagram) { return turn_over(diagram); }

/// One end of each edge. The circle has one edge, and a sum ignores its dart.
template <class Item>
std::vector<Dart> one_end_of_each_edge(const Item& item) {
  if (item.crossings() == 0) return {0};
  std::vector<Dart> darts;
  for (const auto& component : components(item)) darts.insert(darts.end(), component.begin(), component.end());
  return darts;
}

/// The darts that give different joins with one end of another edge.
std::vector<Dart> ways_to_join(const Diagram& diagram) { return one_end_of_each_edge(diagram); }

std::vector<Dart> ways_to_join(const Shadow& shadow) {
  if (shadow.crossings() == 0) return {0};
  return {shadow.mates().begin(), shadow.mates().end()};
}

template <class Item>
Store<Item> all_sums(const Store<Item>& firsts, const Store<Item>& seconds) {
  Store<Item> sums;
  for (const Item& second : seconds) {
    for (const Item& side : {second, other_side(second)}) {
      const std::vector<Dart> joins = ways_to_join(side);
      for (const Item& first : firsts) {
        for (const Dart dart : one_end_of_each_edge(first)) {
          for (const Dart join : joins) sums.insert(connect_sum(first, dart, side, join));
        }
      }
    }
  }
  return sums;
}

}  // namespace

ShadowStore connect_sum(const ShadowStore& a, const ShadowStore& b) { return all_sums(a, b); }
DiagramStore connect_sum(const DiagramStore& a, const DiagramStore& b) { return all_sums(a, b); }

}  // namespace knotprob
