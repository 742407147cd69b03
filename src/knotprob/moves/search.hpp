#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstddef>
#include <deque>
#include <optional>
#include <queue>
#include <vector>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/diagram/keys.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::moves {

/// Tries `steps` random pass moves, none of which leaves more than `ceiling` crossings.
void wander(GaussCode& code, int steps, int ceiling, Random& random);

/// A random walk from a prime diagram through larger ones and back down. It ends at one reduced prime diagram of the
/// same size, or at smaller ones whose sum is the same knot, or nowhere. Walks grow slowly with their `number`.
std::optional<std::vector<GaussCode>> round_trip(GaussCode code, int number, Random& random);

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

/// Steps the search of a knot or a link until `name_member` succeeds on a new member, or until it meets simpler
/// factors, and then `name_factors` decides. It fails after more walks than `max_walks`.
template <class AnySearch, class NameMember, class NameFactors>
bool search_until_named(AnySearch& search, int max_walks, NameMember name_member, NameFactors name_factors) {
  for (std::size_t asked = 1; search.walks() <= max_walks;) {
    InterruptScope::poll();
    search.step();
    if (const auto& simpler = search.simpler()) return name_factors(*simpler);
    for (; asked < search.members().size(); ++asked) {
      if (name_member(search.members()[asked])) return true;
    }
  }
  return false;
}

}  // namespace knotprob::internal::moves
