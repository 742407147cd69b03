#include "knotprob/sample/blossom_tree.hpp"

#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::sample {

RandomMaps::RandomMaps(int crossings, Components wanted)
    : crossings_(crossings), wanted_(wanted), mates_(dart_at(crossings, 0)), far_ends_(mates_.size()) {}

Dart RandomMaps::add_node(int bud_slot) {
  const Dart stem = dart_at(nodes_++, 0);
  for (int slot = 3; slot > 0; --slot) ahead_.push_back(slot == bud_slot ? ~(stem + slot) : stem + slot);
  for (Dart dart = stem; dart < stem + 4; ++dart) far_ends_[dart] = across(dart);
  return stem;
}

bool RandomMaps::join(Dart a, Dart b) {
  join_darts(mates_, a, b);
  const Dart far_a = far_ends_[a];
  const Dart far_b = far_ends_[b];
  far_ends_[far_a] = far_b;
  far_ends_[far_b] = far_a;
  return far_a != b || wanted_ == Components::any;
}

bool RandomMaps::join_last_bud(Dart leaf) {
  const Dart bud = free_buds_.back();
  free_buds_.pop_back();
  return join(bud, leaf);
}

std::optional<Dart> RandomMaps::draw(Random& random) {
  nodes_ = 0;
  ahead_.clear();
  free_buds_.clear();
  free_leaves_.assign(1, add_node(1 + random.below(3)));
  std::uint64_t branches = 2;
  while (!ahead_.empty()) {
    const Dart dart = ahead_.back();
    ahead_.pop_back();
    if (dart < 0) {
      free_buds_.push_back(~dart);
      continue;
    }
    // Of the forests of k binary trees with m nodes, a share (k + 1) m / (k (2m + k - 1)) starts with a node.
    const std::uint64_t left = crossings_ - nodes_;
    const std::uint64_t choice = left == 0 ? 0 : random.below_wide(3 * branches * (2 * left + branches - 1));
    if (choice < 3 * (branches + 1) * left) {
      ++branches;
      join(dart, add_node(1 + static_cast<int>(choice % 3)));
      continue;
    }
    --branches;
    if (free_buds_.empty()) {
      free_leaves_.push_back(dart);
    } else if (!join_last_bud(dart)) {
      return std::nullopt;
    }
  }

  // The buds that are still free reach round to the first free leaves, of which there are two more.
  const std::size_t first = free_buds_.size();
  for (std::size_t leaf = 0; leaf < first; ++leaf) {
    if (!join_last_bud(free_leaves_[leaf])) return std::nullopt;
  }
  join(free_leaves_[first], free_leaves_[first + 1]);
  return free_leaves_[first + (random.coin() ? 1 : 0)];
}

}  // namespace knotprob::internal::sample
