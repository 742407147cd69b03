#include "knotprob/moves/working_diagram.hpp"

#include <algorithm>

#include "knotprob/diagram/pieces.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::moves {

WorkingDiagram::WorkingDiagram(const Factor& factor)
    : mates_(factor.diagram.shadow().mates().begin(), factor.diagram.shadow().mates().end()),
      signs_(factor.diagram.signs().begin(), factor.diagram.signs().end()),
      colours_(factor.colours) {}

void WorkingDiagram::release(int crossing) {
  mates_[dart_at(crossing, 0)] = gone;
  free_.push_back(crossing);
}

void WorkingDiagram::remove(int crossing) {
  for (const Dart dart : {dart_at(crossing, 0), dart_at(crossing, 1)}) {
    touched_.push_back(mates_[dart]);
    touched_.push_back(mates_[across(dart)]);
    join(mates_[dart], mates_[across(dart)]);
  }
  release(crossing);
}

// A crossing that is passed keeps its own mates, so that undoing the steps in reverse order restores all.
void WorkingDiagram::lift(const Span& span) {
  lifted_ = span;
  passed_.clear();
  is_over_ = mates_[span.start] % 2 == 1;
  for (Dart dart = mates_[span.start]; dart != span.end; dart = mates_[across(dart)]) {
    passed_.push_back(dart);
    join(mates_[next_ccw(dart)], mates_[next_cw(dart)]);
  }
  mates_[span.start] = span.start;
  mates_[span.end] = span.end;
}

void WorkingDiagram::put_back() {
  mates_[lifted_.start] = passed_.front();
  mates_[lifted_.end] = across(passed_.back());
  for (auto step = std::ssize(passed_); step-- > 0;) {
    for (const Dart side : {next_ccw(passed_[step]), next_cw(passed_[step])}) mates_[mates_[side]] = side;
  }
}

bool WorkingDiagram::was_route(std::span<const Dart> route) const {
  return std::ranges::equal(route, passed_,
                            [&](Dart crossed, Dart entry) { return crossed == mates_[next_ccw(entry)]; });
}

void WorkingDiagram::start_laying() {
  touched_.push_back(lifted_.start);
  for (const Dart dart : passed_) {
    touched_.push_back(mates_[next_ccw(dart)]);
    touched_.push_back(mates_[next_cw(dart)]);
    release(crossing_of(dart));
  }
}

void WorkingDiagram::cross(Dart dart) {
  if (free_.empty()) {
    free_.push_back(capacity());
    signs_.emplace_back();
    mates_.resize(mates_.size() + 4);
    if (!colours_.empty()) colours_.resize(colours_.size() + 2);
  }
  const int crossing = free_.back();
  free_.pop_back();
  // The strand comes from the left of the edge if that leaves its crossing at `dart`.
  const bool from_left = entry(passage_at(dart)) != dart;
  signs_[crossing] = from_left == is_over_ ? Sign::positive : Sign::negative;
  const Dart entering = entry(2 * crossing + static_cast<int>(is_over_));
  if (!colours_.empty()) {
    colours_[passage_at(entering)] = colours_[passage_at(lifted_.start)];
    colours_[passage_at(entering) ^ 1] = colours_[passage_at(dart)];
  }
  const Dart far = mates_[dart];
  join(lifted_.start, entering);
  join(dart, next_ccw(entering));
  join(far, next_cw(entering));
  lifted_.start = across(entering);
  mates_[lifted_.start] = lifted_.start;
  touched_.push_back(next_ccw(entering));
}

void WorkingDiagram::finish_laying() {
  join(lifted_.start, lifted_.end);
  touched_.push_back(lifted_.start);
  touched_.push_back(lifted_.end);
}

std::vector<Factor> WorkingDiagram::factors() const {
  std::vector<int> kept;
  kept.reserve(crossings());
  std::vector<int> numbers(capacity());
  for (int crossing = 0; crossing < capacity(); ++crossing) {
    numbers[crossing] = static_cast<int>(kept.size());
    if (has(crossing)) kept.push_back(crossing);
  }
  std::vector<Dart> mates(4 * kept.size());
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    InterruptScope::poll_at(dart);
    const Dart mate = mates_[dart_at(kept[crossing_of(dart)], dart)];
    mates[dart] = dart_at(numbers[crossing_of(mate)], mate);
  }
  std::vector<Factor> result;
  for_each_prime_factor(mates, [&](Shadow shadow, std::span<const int> members) {
    if (members.size() == 1) return;
    std::vector<Sign> signs;
    signs.reserve(members.size());
    std::vector<int> colours;
    for (const int member : members) {
      const int crossing = kept[member];
      signs.push_back(signs_[crossing]);
      if (!colours_.empty()) colours.insert(colours.end(), {colours_[2 * crossing], colours_[2 * crossing + 1]});
    }
    result.push_back({{Trusted{}, std::move(shadow), std::move(signs)}, std::move(colours)});
  });
  return result;
}

}  // namespace knotprob::internal::moves
