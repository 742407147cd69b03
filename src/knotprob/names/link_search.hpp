#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>
#include <absl/functional/function_ref.h>
#include <absl/numeric/int128.h>

#include <deque>
#include <optional>
#include <set>

#include "knotprob/moves/factor.hpp"
#include "knotprob/names/placement.hpp"
#include "knotprob/support/random.hpp"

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

/// What `Search` is for knots. It collects the diagrams of one link that have as many crossings as a given prime one,
/// until it meets a simpler one. It follows every flype, and when those give nothing new it takes random walks of pass
/// moves. The same start always gives the same search.
class LinkSearch {
 public:
  struct Member {
    moves::Factor factor;
    LinkKey key;
    Placement placement;
  };

  /// The colours must be the numbers of the components.
  explicit LinkSearch(const moves::Factor& start) { add(start); }

  /// Finds all flypes of one member, or takes one walk.
  void step();

  /// The start comes first, and later steps only add to the end.
  [[nodiscard]] const std::deque<Member>& members() const { return members_; }
  /// Untangled factors of the same link. None has more crossings than the start, and each has fewer crossings or fewer
  /// components.
  [[nodiscard]] const std::optional<std::vector<moves::Factor>>& simpler() const { return simpler_; }
  /// Ways to place the link on itself that moves have proved. They generate a group.
  [[nodiscard]] const std::set<Placement>& symmetries() const { return symmetries_; }
  [[nodiscard]] int walks() const { return walks_; }

 private:
  void add(const moves::Factor& factor);
  void walk();
  /// Takes in the factors that moves have made of a member.
  void consider(std::vector<moves::Factor> factors);

  std::deque<Member> members_;
  std::size_t expanded_ = 0;
  absl::flat_hash_map<LinkKey, Placement> placements_;
  std::optional<std::vector<moves::Factor>> simpler_;
  std::set<Placement> symmetries_;
  int walks_ = 0;
  Random random_{0};
};

}  // namespace knotprob::internal::names
