#include "knotprob/notations/shared/nonplanar.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "knotprob/diagram/planarity.hpp"
#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal {
namespace {

/// Two darts whose edges have changed places.
struct Slip {
  Dart one;
  Dart other;

  [[nodiscard]] bool turns_crossing() const { return other == across(one); }
};

/// Tries slips on a map that is not planar, within a budget.
class SlipSearch {
 public:
  explicit SlipSearch(std::vector<Dart> mates) : mates_(std::move(mates)), where_(first_nonplanar_crossing(mates_)) {
    // A slip joins faces, so that one of them meets the crossing twice.
    const std::vector<int> face = darts_by_face(mates_).part_of;
    suspects_.push_back(where_);
    for (const bool meets_twice : {true, false}) {
      for (Dart first = 0; first < std::ssize(mates_); first += 4) {
        std::array four{face[first], face[first + 1], face[first + 2], face[first + 3]};
        std::ranges::sort(four);
        if ((std::ranges::adjacent_find(four) != four.end()) == meets_twice && crossing_of(first) != where_) {
          suspects_.push_back(crossing_of(first));
        }
      }
    }
  }

  [[nodiscard]] int where() const { return where_; }

  /// The crossings that make the map planar when they are turned over.
  std::vector<Slip> turns() {
    std::vector<Slip> found;
    renew_budget();
    for (std::size_t i = 0; i < suspects_.size() && budget_ > 0; ++i) {
      attempt({dart_at(suspects_[i], 1), dart_at(suspects_[i], 3)}, found);
    }
    return found;
  }

  /// Those, and the other swaps that do.
  std::vector<Slip> swaps() {
    std::vector<Slip> found = turns();
    for (const bool within : {true, false}) {
      renew_budget();
      for (std::size_t i = 0; i < suspects_.size() && budget_ > 0; ++i) {
        for (std::size_t j = within ? i : 0; j < i + (within ? 1 : 0) && budget_ > 0; ++j) attempt_all(i, j, found);
      }
    }
    return found;
  }

 private:
  void renew_budget() { budget_ = 1 << 20; }

  void attempt_all(std::size_t i, std::size_t j, std::vector<Slip>& found) {
    for (int slots = 0; slots < 16 && budget_ > 0; ++slots) {
      const Dart one = dart_at(suspects_[i], slots / 4);
      const Dart other = dart_at(suspects_[j], slots);
      if (i != j || one < other) attempt({std::min(one, other), std::max(one, other)}, found);
    }
  }

  void attempt(Slip slip, std::vector<Slip>& found) {
    budget_ -= std::ssize(mates_);
    if (mates_[slip.one] == slip.other) return;
    exchange(slip);
    if (2 + std::ssize(mates_) / 4 == darts_by_face(mates_).parts && crossings_by_piece(mates_).parts == 1) {
      found.push_back(slip);
    }
    exchange(slip);
  }

  void exchange(Slip slip) {
    std::swap(mates_[slip.one], mates_[slip.other]);
    mates_[mates_[slip.one]] = slip.one;
    mates_[mates_[slip.other]] = slip.other;
  }

  std::vector<Dart> mates_;
  int where_;
  std::vector<int> suspects_;
  std::int64_t budget_ = 0;
};

/// How much better the labels follow each other along the strands once the slip is undone.
int gain_in_order(const Labels& labels, Slip slip) {
  const auto in_order = [&](Label from, Label to, Dart dart) {
    const Label step = std::abs(to) - std::abs(from);
    const auto rises = [&](Label by) { return by == 1 || by == 1 - std::ssize(labels) / 2; };
    return static_cast<int>((slot_of(dart) != 2 && rises(step)) || (slot_of(dart) != 0 && rises(-step)));
  };
  const auto mended = [&](Dart dart) {
    return labels[dart == slip.one ? slip.other : dart == slip.other ? slip.one : dart];
  };
  int gain = 0;
  for (const Dart dart : {slip.one, slip.other}) {
    gain += in_order(mended(dart), mended(across(dart)), dart) - in_order(labels[dart], labels[across(dart)], dart);
  }
  return gain;
}

}  // namespace

Shadow planar_shadow(std::vector<Dart> mates, const Labels& labels, bool was_clockwise) {
  const int handles = genus(mates);
  if (handles == 0) return {Trusted{}, std::move(mates)};
  const auto shown = [&](int crossing) {
    const auto at = [&](int slot) { return labels[dart_at(crossing, was_clockwise ? -slot : slot)]; };
    return fmt::format("crossing {}, [{},{},{},{}]", crossing + 1, at(0), at(1), at(2), at(3));
  };
  SlipSearch search(std::move(mates));
  const std::vector<Slip> slips = search.swaps();
  const auto best = std::ranges::max_element(slips, {}, [&](Slip slip) { return gain_in_order(labels, slip); });
  std::string cause;
  if (best == slips.end() || gain_in_order(labels, *best) < 0) {
    cause = "the fault shows first at " + shown(search.where());
  } else if (best->turns_crossing() && slot_of(best->one) == 1) {
    cause = fmt::format("{}, may be listed {}clockwise", shown(crossing_of(best->one)), was_clockwise ? "counter" : "");
  } else if (crossing_of(best->one) == crossing_of(best->other)) {
    cause = fmt::format("labels {} and {} may be swapped in {}", labels[best->one], labels[best->other],
                        shown(crossing_of(best->one)));
  } else {
    cause = fmt::format("label {} in {}, and label {} in {}, may be swapped", labels[best->one],
                        shown(crossing_of(best->one)), labels[best->other], shown(crossing_of(best->other)));
  }
  throw Error(fmt::format("not planar (genus {}): {}", handles, cause));
}

Shadow planar_shadow(std::vector<Dart> mates, absl::FunctionRef<std::string(int)> crossing_name) {
  const int handles = genus(mates);
  if (handles == 0) return {Trusted{}, std::move(mates)};
  SlipSearch search(std::move(mates));
  const std::vector<Slip> turns = search.turns();
  throw Error(fmt::format(
      "not planar (genus {}): {}", handles,
      turns.empty() ? "the fault shows first at crossing " + crossing_name(search.where())
                    : fmt::format("crossing {} may have the wrong sign", crossing_name(crossing_of(turns[0].one)))));
}

}  // namespace knotprob::internal
