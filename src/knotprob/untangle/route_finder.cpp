#include "knotprob/untangle/route_finder.hpp"

#include <algorithm>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal {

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

}  // namespace knotprob::internal
