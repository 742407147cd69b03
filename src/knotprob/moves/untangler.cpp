#include "knotprob/moves/untangler.hpp"

#include <algorithm>

#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::moves {

bool RouteFinder::find(std::span<const Dart> mates, Dart from, Dart to, int limit, std::int64_t most_darts) {
  mates_ = mates;
  most_darts = std::min(most_darts, std::ssize(mates));
  base_ += 2 * std::max(waves_[0].size, waves_[1].size);
  if (marks_.size() < mates.size() || base_ > 1U << 31) {
    marks_.assign(mates.size() + mates.size() / 8, 0);
    base_ = 1;
  }
  for (int side = 0; side < 2; ++side) {
    Wave& wave = waves_[side];
    if (std::ssize(wave.entrances) < most_darts + 2) {
      wave.entrances.clear();
      wave.entrances.resize(2 * most_darts + 2, default_init);
    }
    wave.entrances[0] = {side == 0 ? from : to, -1};
    wave.done = 0;
    wave.size = 1;
  }
  route_.clear();
  darts_left_ = most_darts;
  advance(0);
  bool found = marks_[to] >= base_;
  for (int length = 1; !found && length <= limit && darts_left_ >= 0; ++length) {
    const auto waiting = [&](int side) { return waves_[side].size - waves_[side].done; };
    found = advance(length == 1 || waiting(1) < waiting(0) ? 1 : 0);
  }
  darts_passed_ += most_darts - darts_left_;
  return found;
}

bool RouteFinder::advance(int side) {
  Wave& wave = waves_[side];
  const Dart* const mates = mates_.data();
  std::uint32_t* const marks = marks_.data();
  Entrance* const entrances = wave.entrances.data();
  const std::uint32_t base = base_;
  const int end = wave.size;
  int size = end;
  std::int64_t left = darts_left_;
  bool found = false;
  for (int number = wave.done; number < end && !found && left >= 0; ++number) {
    InterruptScope::poll_at(number);
    const Dart first = entrances[number].dart;
    if (marks[first] >= base) continue;
    const std::uint32_t mark = base + 2 * number + side;
    Dart dart = first;
    do {
      if (--left < 0) break;
      marks[dart] = mark;
      const Dart beyond = mates[dart];
      const std::uint32_t seen = marks[beyond];
      if ((seen >= base) & (((seen ^ mark) & 1) != 0)) [[unlikely]] {
        trace(side, number, dart);
        found = true;
        break;
      }
      // Without a branch, which could not be predicted.
      entrances[size] = {beyond, number};
      size += static_cast<int>(seen < base);
      dart = next_cw(beyond);
    } while (dart != first);
  }
  wave.done = end;
  wave.size = size;
  darts_left_ = left;
  return found;
}

void RouteFinder::trace(int side, int entrance, Dart dart) {
  const Dart beyond = mates_[dart];
  std::array<int, 2> ends{};
  ends[side] = entrance;
  ends[1 - side] = static_cast<int>((marks_[beyond] - base_) / 2);
  for (int at = ends[0]; at > 0; at = waves_[0].entrances[at].from)
    route_.push_back(mates_[waves_[0].entrances[at].dart]);
  std::ranges::reverse(route_);
  route_.push_back(side == 0 ? dart : beyond);
  for (int at = ends[1]; at > 0; at = waves_[1].entrances[at].from) route_.push_back(waves_[1].entrances[at].dart);
}

Untangler::Untangler(const Factor& factor, int unsigned_crossings)
    : diagram_(factor), unsigned_crossings_(unsigned_crossings), is_waiting_(2 * diagram_.capacity()) {}

//        _                         .-------.
//       / \                    ----|-------|----    a bigon, one side of which
//       \ /    a curl, or          |       |        is over at both ends
//    ____X____
void Untangler::undo_local_move(int crossing) {
  if (!diagram_.has(crossing)) return;
  for (Dart dart = dart_at(crossing, 0); crossing_of(dart) == crossing; ++dart) {
    const Dart far = diagram_.mate(dart);
    const bool is_curl = far == next_ccw(dart);
    const bool is_bigon = (diagram_.mate(next_ccw(dart)) == next_cw(far)) & (((dart ^ far) & 1) == 0);
    if (!(is_curl | is_bigon) || !has_sign(std::min(dart, far))) continue;
    diagram_.remove(crossing);
    if (crossing_of(far) != crossing) diagram_.remove(crossing_of(far));
    return;
  }
}

void Untangler::undo_local_moves() {
  std::vector<Dart>& touched = diagram_.touched();
  for (int crossing = 0; crossing < diagram_.capacity(); ++crossing) {
    ++work_;
    poll_now_and_then();
    for (undo_local_move(crossing); !touched.empty();) {
      const int again = crossing_of(touched.back());
      touched.pop_back();
      if (again <= crossing) undo_local_move(again);
    }
  }
}

void Untangler::poll_now_and_then() {
  constexpr std::int64_t work_between_polls = 1 << 17;
  if (work() < next_poll_) return;
  next_poll_ = work() + work_between_polls;
  if (total_ == 0) return InterruptScope::poll();
  InterruptScope::report({"removing crossings", static_cast<double>(total_ - diagram_.crossings()), 1.0 * total_});
}

void Untangler::list(Passage passage) {
  if (std::exchange(is_waiting_[passage], 1) == 0) waiting_.push_back(passage);
}

void Untangler::list_all() {
  for (Passage passage = 2 * unsigned_crossings_; passage < 2 * diagram_.capacity(); ++passage) {
    if (diagram_.has(passage / 2)) list(passage);
  }
}

void Untangler::follow_up() {
  is_waiting_.resize(2 * diagram_.capacity());
  for (std::vector<Dart>& touched = diagram_.touched(); !touched.empty(); ++work_) {
    const Dart dart = touched.back();
    touched.pop_back();
    undo_local_move(crossing_of(dart));
    if (diagram_.has(crossing_of(dart))) list(passage_at(dart));
  }
}

/// Removes the crossings from the one entered at `from` to that entered at `to`.
void Untangler::remove_loop(Dart from, Dart to) {
  loop_.assign(1, crossing_of(from));
  for (Dart dart = from; dart != to; loop_.push_back(crossing_of(dart))) dart = diagram_.mate(across(dart));
  for (const int crossing : loop_) diagram_.remove(crossing);
}

std::optional<WorkingDiagram::Span> Untangler::strand_through(Passage passage) {
  const Dart middle = diagram_.entry(passage);
  if (!has_sign(middle)) return std::nullopt;
  const auto is_level = [&](Dart dart) { return ((dart ^ middle) & 1) == 0 && has_sign(dart); };
  Dart first = middle;
  for (; is_level(diagram_.mate(first)); first = across(diagram_.mate(first))) {
    if (across(diagram_.mate(first)) != middle) continue;
    // The whole component lies above or below the rest.
    remove_loop(first, middle);
    return std::nullopt;
  }
  WorkingDiagram::Span span{diagram_.mate(first), first, 0};
  for (; is_level(span.end); span.end = diagram_.mate(across(span.end)), ++span.length) {
    is_waiting_[passage_at(span.end)] = 0;
  }
  work_ += 2 * span.length;
  for (Dart dart = first; dart != span.end; dart = diagram_.mate(across(dart))) {
    if (crossing_of(dart) == crossing_of(span.start)) {
      remove_loop(first, dart);
    } else if (crossing_of(dart) == crossing_of(span.end)) {
      remove_loop(dart, across(diagram_.mate(span.end)));
    } else {
      continue;
    }
    return std::nullopt;
  }
  return span;
}

void Untangler::lay_found_route() {
  for (const Dart dart : finder_.route()) diagram_.cross(dart);
  diagram_.finish_laying();
}

void Untangler::reroute(const WorkingDiagram::Span& span, int limit) {
  diagram_.lift(span);
  // So that a round takes a bounded time. Through some thousands of crossings a search may cover the whole diagram.
  const std::int64_t reach = std::max((1 << 25) / diagram_.crossings(), least_reach_);
  if (finder_.find(diagram_.mates(), span.start, span.end, limit, reach * span.length) &&
      !diagram_.was_route(finder_.route())) {
    diagram_.start_laying();
    lay_found_route();
  } else {
    diagram_.put_back();
  }
}

void Untangler::shorten(std::int64_t most_work) {
  follow_up();
  for (; !waiting_.empty(); round_.clear()) {
    round_.swap(waiting_);
    for (const Passage passage : round_) {
      if (std::exchange(is_waiting_[passage], 0) == 0 || !diagram_.has(passage / 2) || work() > most_work) continue;
      poll_now_and_then();
      if (const auto span = strand_through(passage); span && span->length > 1) reroute(*span, span->length - 1);
      if (!diagram_.touched().empty()) follow_up();
    }
  }
}

void Untangler::shift_strands(std::int64_t most_work) {
  for (Passage passage = 2 * unsigned_crossings_; passage < 2 * diagram_.capacity() && work() < most_work; ++passage) {
    if (!diagram_.has(passage / 2)) continue;
    const Dart entry = diagram_.entry(passage);
    const auto stays_level = [&](Dart dart) { return ((diagram_.mate(dart) ^ dart) & 1) == 0; };
    // A strand of two passages or more is taken at its first.
    if (stays_level(entry) || !stays_level(across(entry))) continue;
    poll_now_and_then();
    if (const auto span = strand_through(passage)) reroute(*span, span->length);
    follow_up();
  }
}

Dart Untangler::random_dart_beside(Dart dart, Random& random) const {
  for (int steps = random.below(8); steps > 0; --steps) dart = next_on_face(diagram_.mates(), dart);
  return dart;
}

std::optional<Passage> Untangler::random_passage(Random& random) {
  const std::vector<Dart>& touched = diagram_.touched();
  const int crossing = touched.empty() ? random.below(diagram_.capacity())
                                       : crossing_of(touched[random.below(static_cast<int>(touched.size()))]);
  if (!diagram_.has(crossing)) return std::nullopt;
  const Dart dart = dart_at(crossing, random.below(4));
  return passage_at(random.coin() ? dart : diagram_.mate(dart) ^ random.below(2));
}

void Untangler::wander(int steps, int ceiling, std::int64_t most_work, Random& random) {
  for (int step = 0; step < steps && work() < most_work; ++step) {
    stir(diagram_.crossings() < ceiling && random.coin(), random);
  }
}

// Which of the shortest routes is found depends on where the walks round the first two faces start.
void Untangler::stir(bool detours, Random& random) {
  work_ += 16;
  poll_now_and_then();
  const std::optional<Passage> passage = random_passage(random);
  const std::optional<WorkingDiagram::Span> span = passage ? strand_through(*passage) : std::nullopt;
  if (!span || (span->length == 1 && !detours)) return;
  diagram_.lift(*span);
  diagram_.start_laying();
  if (const Dart dart = random_dart_beside(span->start, random); detours && diagram_.mate(dart) != dart) {
    diagram_.cross(dart);
  }
  const Dart from = random_dart_beside(diagram_.loose_start(), random);
  // The old route is still there, so the search cannot fail.
  finder_.find(diagram_.mates(), from, random_dart_beside(span->end, random), span->length + 1,
               std::ssize(diagram_.mates()));
  lay_found_route();
  is_waiting_.resize(2 * diagram_.capacity());
}

}  // namespace knotprob::internal::moves
