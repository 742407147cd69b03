#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>
#include <absl/functional/function_ref.h>
#include <absl/numeric/int128.h>

#include <set>

#include "knotprob/moves/factor.hpp"
#include "knotprob/moves/search.hpp"
#include "knotprob/names/placement.hpp"

namespace knotprob::internal::names {

/// Stands for a diagram up to isomorphism, directions and mirror image.
using LinkKey = absl::uint128;

struct KeyedLink {
  LinkKey key;
  /// Each way in which the one diagram that the key spells out is the given one. There is at least one.
  absl::InlinedVector<Placement, 2> placements;
};

/// For a prime diagram of 2 to `max_link_table_crossings` crossings, with colours.
KeyedLink link_key(const moves::Factor& factor);

/// The result of each flype of a prime diagram with colours. Of the two tangles that could be turned over, one is.
void for_each_flyped(const moves::Factor& factor, absl::FunctionRef<void(const moves::Factor&)> found);

struct LinkMember {
  moves::Factor factor;
  LinkKey key;
  Placement placement;
};

/// The search of a link. It follows every flype, and its walks are of pass moves.
class LinkSearch : public moves::SearchOf<LinkSearch, LinkMember, moves::Factor> {
 public:
  /// The colours must be the numbers of the components.
  explicit LinkSearch(const moves::Factor& start) { add(start); }

  void step();
  /// Ways to place the link on itself that moves have proved. They generate a group.
  [[nodiscard]] const std::set<Placement>& symmetries() const { return symmetries_; }

 private:
  void add(const moves::Factor& factor);
  void walk();
  /// Takes in the factors that moves have made of a member.
  void consider(std::vector<moves::Factor> factors);

  std::size_t expanded_ = 0;
  absl::flat_hash_map<LinkKey, Placement> placements_;
  std::set<Placement> symmetries_;
};

}  // namespace knotprob::internal::names
