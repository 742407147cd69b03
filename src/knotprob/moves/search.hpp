#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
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

/// Collects the diagrams of one knot or link that have as many crossings as a given prime one, until it meets a simpler
/// one. When moves that keep the size give nothing new, it takes random walks through larger diagrams. The same start
/// always gives the same search. `Moves` derives from it, and has a `step` that expands one member or takes one walk.
template <class Moves, class AnyMember, class AnyFactor>
class SearchOf {
 public:
  using Member = AnyMember;

  /// The start comes first, and later steps only add to the end.
  [[nodiscard]] const std::deque<Member>& members() const { return members_; }
  /// Prime factors of the same link. Each has fewer crossings than the start, or as many and fewer components.
  [[nodiscard]] const std::optional<std::vector<AnyFactor>>& simpler() const { return simpler_; }
  [[nodiscard]] int walks() const { return walks_; }

  /// Steps until `name_member` succeeds on a new member, or until it meets simpler factors, and then `name_factor` must
  /// succeed on each. It fails after more walks than `max_walks`.
  bool run_until_named(int max_walks, auto name_member, auto name_factor) {
    for (std::size_t asked = 1; walks_ <= max_walks;) {
      InterruptScope::poll();
      static_cast<Moves*>(this)->step();
      if (simpler_) return std::ranges::all_of(*simpler_, name_factor);
      for (; asked < members_.size(); ++asked) {
        if (name_member(members_[asked])) return true;
      }
    }
    return false;
  }

 private:
  friend Moves;
  SearchOf() = default;

  const Member& random_member() { return members_[random_.below(static_cast<int>(members_.size()))]; }

  std::deque<Member> members_;
  std::optional<std::vector<AnyFactor>> simpler_;
  int walks_ = 0;
  Random random_{0};
};

struct KnotMember {
  GaussCode code;
  DiagramKey key;
  /// Only if the order is `least_code_first`.
  LeastDt least;
};

/// The search of a knot, on its Gauss codes. It follows every flype and every pass move that keeps the size.
class Search : public SearchOf<Search, KnotMember, GaussCode> {
 public:
  /// Which member's neighbours are found next. A knot's least DT code is soonest reached from small ones.
  enum class Order : std::uint8_t { oldest_first, least_code_first };

  explicit Search(const GaussCode& start, Order order = Order::oldest_first);

  void step();
  /// Bit f is set if moves have been found that take the knot to its form f.
  [[nodiscard]] unsigned symmetries() const { return symmetries_; }

 private:
  void add(const GaussCode& code);
  void expand(const GaussCode& code);
  void walk();

  Order order_;
  /// The code and the place of each member whose neighbours are still to be found.
  using Waiting = std::pair<DtKey, std::size_t>;
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> waiting_;
  absl::flat_hash_map<GaussKey, Form> forms_;
  unsigned symmetries_ = 1;
};

}  // namespace knotprob::internal::moves
