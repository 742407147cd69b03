#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "knotprob/diagram/gauss_code.hpp"

// The diagram of an open chain. It stands for the knot that an arc makes which joins its ends over everything else, by
// any route (Turaev, Osaka J. Math. 49, 2012).
namespace knotprob::internal::inline diagram {

/// One of the two times that a chain passes through a crossing.
struct ChainVisit {
  /// The position of the other visit.
  std::int32_t partner;
  /// That of the chain in space.
  std::int32_t edge;
  bool over;
  bool positive;

  [[nodiscard]] int sign() const { return positive ? 1 : -1; }
};

/// Its visits in order.
using Knotoid = std::vector<ChainVisit>;

/// Writes a knotoid visit by visit, and pairs the two visits that have the same crossing id.
class KnotoidBuilder {
 public:
  explicit KnotoidBuilder(int id_limit) : first_(id_limit, std::numeric_limits<int>::max()) {
    knotoid_.reserve(2 * first_.size());
  }

  void add(int id, ChainVisit visit) {
    const int position = static_cast<int>(knotoid_.size());
    visit.partner = first_[id] = std::min(first_[id], position);
    knotoid_.push_back(visit);
    knotoid_[visit.partner].partner = position;
  }
  Knotoid take() { return std::move(knotoid_); }

 private:
  std::vector<int> first_;
  Knotoid knotoid_;
};

/// The part on so many edges, which are numbered from 0 again. On a ring of `period` edges it may pass the end.
Knotoid part_of(std::span<const ChainVisit> whole, int first_edge, int edges, int period);

/// The view from the opposite side.
void turn_over(Knotoid& knotoid);

/// With the shortest arc that joins the ends.
GaussCode closed_over(std::span<const ChainVisit> knotoid);

}  // namespace knotprob::internal::inline diagram
