#include "knotprob/moves/knotoid_moves.hpp"

#include <algorithm>

namespace knotprob::internal::moves {

// The visits that are left form a ring through `ends`. Unlike those of a knot, two crossings of one sign must stay,
// since an end may lie between their strands.
void KnotoidReducer::reduce(std::span<const ChainVisit> knotoid, int least_edges, int most_edges, Knotoid& reduced) {
  constexpr int gone = -1;
  const int ends = static_cast<int>(knotoid.size());
  if (std::ssize(list_) <= ends) {
    list_.resize(ends + 1);
    again_.resize(ends + 2);
  }
  Neighbours* const list = list_.data();
  int* const again = again_.data();

  // First, curls cancel as brackets do.
  int top = 0;
  again[0] = ends;
  for (int p = 0; p < ends && knotoid[p].edge < most_edges; ++p) {
    const int partner = knotoid[p].partner;
    again[top + 1] = p;
    top += static_cast<int>(knotoid[partner].edge < most_edges) - 2 * static_cast<int>(again[top] == partner);
  }
  again[top + 1] = ends;
  for (int place = 0; place <= top; ++place) {
    list[again[place]].after = again[place + 1];
    list[again[place + 1]].before = again[place];
  }

  // The stack now holds the visits whose next edges are to be looked at. Each visit that goes adds one.
  int waiting = top + 1;
  again_.resize(std::max<std::size_t>(again_.size(), 2 * waiting));
  int* const stack = again_.data();
  const auto remove_crossing = [&](int position) {
    for (const int p : {position, knotoid[position].partner}) {
      const auto [before, after] = list[p];
      list[before].after = after;
      list[after].before = before;
      list[p].after = gone;
      stack[waiting++] = before;
    }
  };
  // Crossings come and go together if they have the same number here.
  const auto arrival = [&](int p) { return std::max(knotoid[std::max(p, knotoid[p].partner)].edge, least_edges - 1); };
  while (waiting > 0) {
    const int p = stack[--waiting];
    const int q = list[p].after;
    if (q == gone || q == p) continue;
    if (p == ends || q == ends) {
      if (const int outer = p == ends ? q : p; knotoid[outer].over) remove_crossing(outer);
      continue;
    }
    const ChainVisit one = knotoid[p];
    const ChainVisit other = knotoid[q];
    if (one.partner == q) {
      remove_crossing(p);
    } else if (((list[one.partner].after == other.partner) | (list[one.partner].before == other.partner)) &
                   (one.over == other.over) & (one.positive != other.positive) &&
               arrival(p) == arrival(q)) {
      remove_crossing(p);
      remove_crossing(q);
    }
  }

  reduced.clear();
  for (int p = list[ends].after; p != ends; p = list[p].after) {
    ChainVisit visit = knotoid[p];
    // From here on, `before` is a visit's new position.
    list[p].before = static_cast<int>(reduced.size());
    if (visit.partner < p) {
      visit.partner = list[visit.partner].before;
      reduced[visit.partner].partner = list[p].before;
    }
    reduced.push_back(visit);
  }
}

}  // namespace knotprob::internal::moves
