#pragma once

#include <span>
#include <vector>

#include "knotprob/diagram/knotoid.hpp"

namespace knotprob::internal::moves {

/// Undoes Reidemeister I and II moves, and draws back each end from over a crossing, in linear time.
class KnotoidReducer {
 public:
  /// Cuts the knotoid to its first `most_edges`. The moves hold for every shorter part too, down to `least_edges`.
  void reduce(std::span<const ChainVisit> knotoid, int least_edges, int most_edges, Knotoid& reduced);

 private:
  struct Neighbours {
    int before;
    int after;
  };

  std::vector<Neighbours> list_;
  std::vector<int> again_;
};

}  // namespace knotprob::internal::moves
