#pragma once

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <optional>
#include <queue>
#include <vector>

#include "knotprob/diagram/dt_key.hpp"
#include "knotprob/diagram/gauss_key.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal {

/// Collects the diagrams of one knot that have as many crossings as a given prime one, until it meets a simpler one.
/// It first follows every flype and every pass move that keeps the size. When those give nothing new, it takes random
/// walks through larger diagrams. The same start always gives the same search.
class Search {
 public:
  struct Member {
    GaussCode code;
    DiagramKey key;
    /// Only if the order is `least_code_first`.
    LeastDt least;
  };
  /// Which member's neighbours are found next. A knot's least DT code is soonest reached from small ones.
  enum class Order : std::uint8_t { oldest_first, least_code_first };

  explicit Search(const GaussCode& start, Order order = Order::oldest_first);

  /// Finds all neighbours of one member, or takes one walk.
  void step();

  /// The start comes first, and later steps only add to the end.
  [[nodiscard]] const std::deque<Member>& members() const { return members_; }
  /// Reduced prime diagrams, each smaller than the start, whose sum is the same knot.
  [[nodiscard]] const std::optional<std::vector<GaussCode>>& simpler() const { return simpler_; }
  /// Bit f is set if moves have been found that take the knot to its form f.
  [[nodiscard]] unsigned symmetries() const { return symmetries_; }
  [[nodiscard]] int walks() const { return walks_; }

 private:
  void add(const GaussCode& code);
  void expand(const GaussCode& code);
  void walk();

  std::deque<Member> members_;
  Order order_;
  /// The code and the place of each member whose neighbours are still to be found.
  using Waiting = std::pair<DtKey, std::size_t>;
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> waiting_;
  absl::flat_hash_map<GaussKey, Form> forms_;
  std::optional<std::vector<GaussCode>> simpler_;
  unsigned symmetries_ = 1;
  int walks_ = 0;
  Random random_{0};
};

}  // namespace knotprob::internal
