#pragma once

#include <absl/functional/function_ref.h>

#include <optional>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::moves {

// A pass move lifts a strand that runs over (or under) every crossing on it, and lays it along another route between
// the same ends. Reidemeister II and III are the smallest cases.
//
//          |   |   |                          .-----------.
//       ---------------   strand              |   [ T ]   |    route
//          |   |   |                 -->   ---'   | | |   '---
//          [   T   ]                              | | |

/// Consecutive visits, at least one, that are all over or all under.
struct Strand {
  int first;
  int length;
};

/// The edges that a strand is to cross, each by the side that it comes from.
using Route = SmallVector<Side, 16>;

/// The longest strand that starts at this visit.
Strand strand_from(const GaussCode& code, int first);

/// Calls `found` with each strand of two or more visits that cannot be made longer, until it returns false.
void for_each_maximal_strand(const GaussCode& code, absl::FunctionRef<bool(Strand)> found);

/// Finds routes in one diagram, which must outlive it. The cost of a query depends only on the faces that it reaches.
class Router {
 public:
  explicit Router(const GaussCode& code);

  [[nodiscard]] const GaussFaces& faces() const { return faces_; }

  /// Lifts the strand, and returns the length of its shortest route, if that is at most `limit`. The functions below
  /// speak of the strand lifted last, which must have such a route.
  std::optional<int> lift(Strand strand, int limit);

  [[nodiscard]] Route shortest_route() const;
  /// Each shortest route, but for the one that the strand has now.
  void for_each_other_shortest_route(absl::FunctionRef<void(const Route&)> found) const;
  /// A random route within the limit that enters no region twice, or nothing if the walk got stuck.
  [[nodiscard]] std::optional<Route> random_route(Random& random) const;

 private:
  /// Faces merge into regions when the strand is lifted.
  struct Face {
    int region;    // the face that stands for its region
    int next;      // the faces of a region form a ring
    int distance;  // of a region, from the strand's end; -1 if not reached
  };

  [[nodiscard]] int region_at(Side side) const { return state_[faces_.at(side)].region; }
  [[nodiscard]] bool on_strand(int position) const;
  void merge(int kept, int joined);
  template <typename Found>
  void for_each_exit(int region, Found found) const;
  void extend(Route& route, int region, absl::FunctionRef<void(const Route&)> found) const;

  const GaussCode& code_;
  GaussFaces faces_;
  SmallVector<Face> state_;
  SmallVector<int> touched_;
  Strand strand_{};
  int limit_ = 0;
  int start_ = 0;
};

/// The diagram with the strand laid along the route.
GaussCode apply_pass(const GaussCode& code, Strand strand, const Route& route);

}  // namespace knotprob::internal::moves
