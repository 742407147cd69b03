#include "knotprob/moves/pass.hpp"

#include <algorithm>
#include <span>

namespace knotprob::internal::moves {
namespace {

bool covers(const GaussCode& code, Strand strand, int position) {
  const int offset = position - strand.first;
  return (offset < 0 ? offset + code.length() : offset) < strand.length;
}

}  // namespace

Strand strand_from(const GaussCode& code, int first) {
  Strand strand{first, 1};
  for (int p = code.after(first); code[p].over == code[first].over; p = code.after(p)) ++strand.length;
  return strand;
}

void for_each_maximal_strand(const GaussCode& code, absl::FunctionRef<bool(Strand)> found) {
  for (int first = 0; first < code.length(); ++first) {
    if (code[first].over == code[code.before(first)].over || code[first].over != code[code.after(first)].over) continue;
    if (!found(strand_from(code, first))) return;
  }
}

Router::Router(const GaussCode& code) : code_(code), faces_(code), state_(faces_.count()) {
  for (int face = 0; face < faces_.count(); ++face) state_[face] = {face, face, -1};
}

bool Router::on_strand(int position) const { return covers(code_, strand_, position); }

void Router::merge(int kept, int joined) {
  if (kept == joined) return;
  int face = joined;
  do {
    state_[face].region = kept;
    face = state_[face].next;
  } while (face != joined);
  std::swap(state_[kept].next, state_[joined].next);
  touched_.push_back(kept);
  touched_.push_back(joined);
}

/// Calls `found(side, region beyond)` for each edge round a region. Two edges that the lifted strand parted are now
/// one, for which the first stands.
template <typename Found>
void Router::for_each_exit(int region, Found found) const {
  int face = region;
  do {
    for (const Side side : faces_.sides(face)) {
      const int beyond = region_at(other_side(side));
      if (beyond != region && !on_strand(code_[edge_of(side)].partner)) found(side, beyond);
    }
    face = state_[face].next;
  } while (face != region);
}

std::optional<int> Router::lift(Strand strand, int limit) {
  for (const int face : touched_) state_[face] = {face, face, -1};
  touched_.clear();
  strand_ = strand;
  limit_ = limit;

  const int first_edge = code_.before(strand.first);
  for (int i = 0; i <= strand.length; ++i) {
    const int edge = code_.ahead(first_edge, i);
    merge(region_at(left_of(edge)), region_at(right_of(edge)));
  }
  start_ = region_at(left_of(first_edge));
  const int end = region_at(left_of(code_.ahead(first_edge, strand.length)));

  // Breadth first, with the tail of `touched_` as the queue.
  std::size_t head = touched_.size();
  state_[end].distance = 0;
  touched_.push_back(end);
  for (; head < touched_.size() && state_[touched_[head]].distance < limit; ++head) {
    const int region = touched_[head];
    for_each_exit(region, [&](Side /*side*/, int beyond) {
      if (state_[beyond].distance >= 0) return;
      state_[beyond].distance = state_[region].distance + 1;
      touched_.push_back(beyond);
    });
  }
  if (state_[start_].distance < 0) return std::nullopt;
  return state_[start_].distance;
}

Route Router::shortest_route() const {
  Route route;
  for (int region = start_; state_[region].distance > 0; region = region_at(other_side(route.back()))) {
    Side exit = 0;
    for_each_exit(region, [&](Side side, int beyond) {
      if (state_[beyond].distance == state_[region].distance - 1) exit = side;
    });
    route.push_back(exit);
  }
  return route;
}

void Router::extend(Route& route, int region, absl::FunctionRef<void(const Route&)> found) const {
  if (state_[region].distance == 0) {
    const bool unchanged = static_cast<int>(route.size()) == strand_.length &&
                           std::all_of(route.begin(), route.end(),
                                       [&](Side side) { return on_strand(code_[code_.after(edge_of(side))].partner); });
    if (!unchanged) found(route);
    return;
  }
  for_each_exit(region, [&](Side side, int beyond) {
    if (state_[beyond].distance != state_[region].distance - 1) return;
    route.push_back(side);
    extend(route, beyond, found);
    route.pop_back();
  });
}

void Router::for_each_other_shortest_route(absl::FunctionRef<void(const Route&)> found) const {
  Route route;
  extend(route, start_, found);
}

std::optional<Route> Router::random_route(Random& random) const {
  Route route;
  for (int region = start_; state_[region].distance > 0; region = region_at(other_side(route.back()))) {
    const int steps_left = limit_ - static_cast<int>(route.size()) - 1;
    Route exits;
    for_each_exit(region, [&](Side side, int beyond) {
      const int distance = state_[beyond].distance;
      if (distance < 0 || distance > steps_left) return;
      if (std::none_of(route.begin(), route.end(), [&](Side left) { return region_at(left) == beyond; })) {
        exits.push_back(side);
      }
    });
    if (exits.empty()) return std::nullopt;
    route.push_back(exits[random.below(static_cast<int>(exits.size()))]);
  }
  return route;
}

GaussCode apply_pass(const GaussCode& code, Strand strand, const Route& route) {
  const int steps = static_cast<int>(route.size());
  const bool over = code[strand.first].over;
  // The strand comes from the left of an edge exactly when the edge runs to the strand's left.
  const auto positive = [&](int step) { return over == is_left(route[step]); };
  // How many visits each old one leaves: itself, unless it was under the strand, and a new one if its edge is crossed.
  constexpr std::uint8_t stays = 1;
  constexpr std::uint8_t crossed = 2;
  SmallVector<std::uint8_t> fate(code.length(), stays);
  for (int i = 0; i < strand.length; ++i) fate[code[code.ahead(strand.first, i)].partner] = 0;
  for (const Side side : route) fate[edge_of(side)] |= crossed;

  SmallVector<int> moved(code.length(), default_init);
  SmallVector<int> kept(code.length(), default_init);
  int count = 0;
  for (int i = strand.length, next = steps; i < code.length(); ++i) {
    const int position = code.ahead(strand.first, i);
    moved[position] = next;
    kept[count] = position;
    count += fate[position] & stays;
    next += (fate[position] + 1) / 2;
  }

  GaussCode result(code.crossings() - strand.length + steps);
  for (const int position : std::span(kept.data(), count)) {
    Visit visit = code[position];
    visit.partner = moved[visit.partner];
    result[moved[position]] = visit;
  }
  for (int step = 0; step < steps; ++step) {
    const int edge = edge_of(route[step]);
    const int across = moved[edge] + (fate[edge] & stays);
    result[step] = {across, Visit::fresh, over, positive(step)};
    result[across] = {step, Visit::fresh, !over, positive(step)};
  }
  return result;
}

}  // namespace knotprob::internal::moves
