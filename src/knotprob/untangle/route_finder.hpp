#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/support/small_vector.hpp"

namespace knotprob::internal {

/// Finds a shortest way through the faces of a map, by searching from both ends. It needs no list of the faces, and a
/// search costs only the darts that it passes.
class RouteFinder {
 public:
  /// Whether at most `limit` edges part the faces on the left of the two darts. It gives up after `most_darts`.
  bool find(std::span<const Dart> mates, Dart from, Dart to, int limit, std::int64_t most_darts);

  /// After a search that succeeded: the edges to cross, each by the dart that has the earlier face on its left.
  [[nodiscard]] std::span<const Dart> route() const { return route_; }
  /// By all searches.
  [[nodiscard]] std::int64_t darts_passed() const { return darts_passed_; }

 private:
  /// A face that is to be entered, by a dart that has it on the left.
  struct Entrance {
    Dart dart;
    /// The entrance of the face that this one was seen from.
    int from;
  };
  /// The search from one end.
  struct Wave {
    /// It has room for the longest search, and most of that is never touched.
    SmallVector<Entrance> entrances;
    /// Those from here on wait for the next step.
    int done = 0;
    int size = 0;
  };

  /// Enters the waiting faces. Returns true if one of them lies beside a face of the other wave.
  bool advance(int side);
  void trace(int side, int entrance, Dart dart);

  std::span<const Dart> mates_;
  /// For each dart of a face that was entered: `base_`, plus twice the number of its entrance, plus its side.
  std::vector<std::uint32_t> marks_;
  std::uint32_t base_ = 1;
  std::array<Wave, 2> waves_;
  std::vector<Dart> route_;
  std::int64_t darts_passed_ = 0;
  std::int64_t darts_left_ = 0;
};

}  // namespace knotprob::internal
