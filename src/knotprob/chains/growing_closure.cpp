#include "knotprob/chains/growing_closure.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace knotprob::internal::chains {
namespace {

using curves::Segment;

/// The places of the crossing of the path's two edges.
constexpr int on_head = -1;
constexpr int on_tail = std::numeric_limits<int>::max();

}  // namespace

GrowingClosure::GrowingClosure(std::span<const SpacePoint> points, Knotoid knotoid, bool is_reflected)
    : points_(points),
      knotoid_(std::move(knotoid)),
      handedness_(is_reflected ? -1 : 1),
      starts_(points.size()),
      from_under_(knotoid_.size() + 1),
      from_over_(from_under_),
      near_(points.size()) {
  for (const ChainVisit& visit : knotoid_) ++starts_[visit.edge + 1];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
}

void GrowingClosure::grow_to(int edges) {
  for (; visits_ < starts_[edges]; ++visits_) {
    const ChainVisit visit = knotoid_[visits_];
    if (visit.partner > visits_) continue;
    const auto sign = static_cast<std::uint8_t>(visit.sign());
    if (!visit.over) own_ += sign * from_under_[visit.partner];
    for (std::uint8_t& sum :
         std::span(visit.over ? from_under_ : from_over_).subspan(visit.partner + 1, visits_ - visit.partner))
      sum += sign;
  }
}

void GrowingClosure::add_cut(Segment path, Segment edge, int place, std::vector<Cut>& cuts) const {
  const int direction = curves::crossing_direction(edge, path);
  if (direction == 0) return;
  const int sign = static_cast<int>(curves::crossing_sign(edge, path));
  cuts.push_back({&edge.from, &edge.to, place, handedness_ * sign, sign == direction});
}

// The chain lies within 2 of the path's near end, so each side is wrong by far less than the margin.
void GrowingClosure::find_cuts(Segment path, const SpacePoint& near_end, int first, int end, std::vector<Cut>& cuts) {
  const double x = path.to[0] - path.from[0];
  const double y = path.to[1] - path.from[1];
  const double margin = 0x1p-45 * (std::abs(x) + std::abs(y));
  const double offset = x * near_end[1] - y * near_end[0];
  const auto side_of = [&](const SpacePoint& point) { return x * point[1] - y * point[0] - offset; };
  int count = 0;
  double before = side_of(points_[first]);
  for (int edge = first; edge < end; ++edge) {
    const double side = side_of(points_[edge + 1]);
    near_[count] = edge;
    count += static_cast<int>(std::max(std::min(before, side), -std::max(before, side)) <= margin);
    before = side;
  }
  cuts.clear();
  for (const int edge : std::span(near_).first(count))
    add_cut(path, {points_[edge], points_[edge + 1]}, 2 * edge, cuts);
  for (Cut& cut : cuts) {
    for (cut.next_visit = starts_[cut.place / 2]; cut.next_visit < starts_[cut.place / 2 + 1]; ++cut.next_visit) {
      const int other = knotoid_[knotoid_[cut.next_visit].partner].edge;
      if (curves::crosses_sooner({*cut.from, *cut.to}, path, {points_[other], points_[other + 1]})) break;
    }
  }
}

int GrowingClosure::among_cuts() {
  // Along the head places are negative, and along the tail they follow the chain's.
  const int tail_start = 2 * static_cast<int>(points_.size());
  const auto on_other_edge = std::ranges::find(tail_, on_head, &Cut::place) - tail_.begin();
  for (std::vector<Chord>& chords : chords_) chords.clear();
  for (int place = -static_cast<int>(head_.size()); const Cut& cut : head_) {
    const int second = cut.place == on_tail ? tail_start + static_cast<int>(on_other_edge) : cut.place;
    chords_[cut.is_path_under ? 0 : 1].push_back({place++, second, cut.sign});
  }
  for (int place = tail_start; const Cut& cut : tail_) {
    if (cut.place != on_head) chords_[cut.is_path_under ? 1 : 0].push_back({cut.place, place, cut.sign});
    ++place;
  }
  int sum = 0;
  for (const Chord& a : chords_[0]) {
    for (const Chord& b : chords_[1])
      sum += a.sign * b.sign * static_cast<int>((a.first < b.first) & (b.first < a.second) & (a.second < b.second));
  }
  return sum;
}

void GrowingClosure::close(int edges, const curves::ClosingPath& path) {
  grow_to(edges);
  const Segment head{path.before, points_[0]};
  const Segment tail{points_[edges], path.after};
  find_cuts(head, head.to, 1, edges, head_);
  find_cuts(tail, tail.from, 0, edges - 1, tail_);
  for (auto of_head = head_.begin(); Cut & of_tail : tail_) {
    while (of_head != head_.end() && of_head->place < of_tail.place) ++of_head;
    if (of_head == head_.end() || of_head->place != of_tail.place) continue;
    ++(curves::crosses_sooner({*of_tail.from, *of_tail.to}, head, tail) ? of_tail : *of_head).place;
  }
  if (path.before != path.after) {
    add_cut(head, tail, on_tail, head_);
    add_cut(tail, head, on_head, tail_);
  }
  const auto sort_along = [](Segment edge, std::vector<Cut>& cuts) {
    std::ranges::sort(cuts, [&](const Cut& one, const Cut& other) {
      return curves::crosses_sooner(edge, {*one.from, *one.to}, {*other.from, *other.to});
    });
  };
  sort_along(head, head_);
  sort_along(tail, tail_);
}

std::uint8_t GrowingClosure::v2() {
  int sum = own_ + among_cuts();
  for (const Cut& cut : head_) sum += cut.is_path_under ? cut.sign * from_over_[cut.next_visit] : 0;
  for (const Cut& cut : tail_) sum += cut.is_path_under ? cut.sign * from_under_[cut.next_visit] : 0;
  return static_cast<std::uint8_t>(sum);
}

Knotoid GrowingClosure::knotoid() const {
  // A crossing's id is the chain's first visit to it, or follows those for a cut.
  const int heads = static_cast<int>(head_.size());
  const auto cut_at = [&](int number) { return number < heads ? head_[number] : tail_[number - heads]; };
  std::vector<int> on_chain(closing_crossings());
  std::iota(on_chain.begin(), on_chain.end(), 0);
  std::erase_if(on_chain, [&](int cut) { return cut_at(cut).place == on_head || cut_at(cut).place == on_tail; });
  std::ranges::sort(on_chain, {}, [&](int cut) { return cut_at(cut).place; });

  KnotoidBuilder builder(visits_ + closing_crossings());
  const auto add_visit = [&](int id, const Cut& cut, bool is_path) {
    builder.add(visits_ + id, {0, 0, cut.is_path_under != is_path, cut.sign > 0});
  };
  for (int cut = 0; cut < heads; ++cut) add_visit(cut, head_[cut], true);
  auto next = on_chain.begin();
  for (int visit = 0; visit <= visits_; ++visit) {
    for (; next != on_chain.end() && cut_at(*next).next_visit == visit; ++next) add_visit(*next, cut_at(*next), false);
    if (visit == visits_ || knotoid_[visit].partner >= visits_) continue;
    const ChainVisit& own = knotoid_[visit];
    builder.add(std::min(visit, own.partner), {0, 0, own.over, own.positive});
  }
  const auto shared = static_cast<int>(std::ranges::find(head_, on_tail, &Cut::place) - head_.begin());
  for (int id = heads; const Cut& cut : tail_) {
    add_visit(cut.place == on_head ? shared : id, cut, true);
    ++id;
  }
  return builder.take();
}

}  // namespace knotprob::internal::chains
