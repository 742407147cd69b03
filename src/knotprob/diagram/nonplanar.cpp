#include "knotprob/diagram/nonplanar.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "knotprob/diagram/planarity.hpp"
#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::inline diagram {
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
  SlipSearch(std::span<const Dart> mates, int pieces)
      : mates_(mates.begin(), mates.end()), pieces_(pieces), where_(first_nonplanar_crossing(mates_)) {
    // A slip joins faces, so that one of them meets the crossing twice.
    const std::vector<int> face = darts_by_face(mates_).part_of;
    candidates_.push_back(where_);
    for (const bool meets_twice : {true, false}) {
      for (Dart first = 0; first < std::ssize(mates_); first += 4) {
        std::array four{face[first], face[first + 1], face[first + 2], face[first + 3]};
        std::ranges::sort(four);
        if ((std::ranges::adjacent_find(four) != four.end()) == meets_twice && crossing_of(first) != where_) {
          candidates_.push_back(crossing_of(first));
        }
      }
    }
  }

  [[nodiscard]] int where() const { return where_; }

  /// The crossings that make the map planar when they are turned over.
  std::vector<Slip> turns() {
    std::vector<Slip> found;
    renew_budget();
    for (std::size_t i = 0; i < candidates_.size() && budget_ > 0; ++i) {
      attempt({dart_at(candidates_[i], 1), dart_at(candidates_[i], 3)}, found);
    }
    return found;
  }

  /// Those, and the other swaps that do.
  std::vector<Slip> swaps() {
    std::vector<Slip> found = turns();
    for (const bool within : {true, false}) {
      renew_budget();
      for (std::size_t i = 0; i < candidates_.size() && budget_ > 0; ++i) {
        for (std::size_t j = within ? i : 0; j < i + (within ? 1 : 0) && budget_ > 0; ++j) attempt_all(i, j, found);
      }
    }
    return found;
  }

 private:
  void renew_budget() { budget_ = 1 << 20; }

  void attempt_all(std::size_t i, std::size_t j, std::vector<Slip>& found) {
    for (int slots = 0; slots < 16 && budget_ > 0; ++slots) {
      const Dart one = dart_at(candidates_[i], slots / 4);
      const Dart other = dart_at(candidates_[j], slots);
      if (i != j || one < other) attempt({std::min(one, other), std::max(one, other)}, found);
    }
  }

  void attempt(Slip slip, std::vector<Slip>& found) {
    budget_ -= std::ssize(mates_);
    if (mates_[slip.one] == slip.other) return;
    exchange(slip);
    if (const Surfaces mended = surfaces_of(mates_); mended.genus == 0 && mended.pieces <= pieces_)
      found.push_back(slip);
    exchange(slip);
  }

  void exchange(Slip slip) {
    std::swap(mates_[slip.one], mates_[slip.other]);
    mates_[mates_[slip.one]] = slip.one;
    mates_[mates_[slip.other]] = slip.other;
  }

  std::vector<Dart> mates_;
  int pieces_;
  int where_;
  std::vector<int> candidates_;
  std::int64_t budget_ = 0;
};

/// How many of a crossing's two strands have labels that follow each other, if it is listed from this slot on.
int strands_in_order(const std::array<Label, 4>& four, int first, Label edges) {
  const auto rises = [&](int from) {
    const Label step = std::abs(four[(first + from + 2) % 4]) - std::abs(four[(first + from) % 4]);
    return step == 1 || step == 1 - edges;
  };
  return static_cast<int>(rises(0)) + static_cast<int>(rises(1) || rises(3));
}

/// How much better the labels follow each other along the strands once a slip is undone.
struct Gain {
  int strands = 0;
  /// False if the crossing must then also be listed from another slot.
  bool is_whole_cause = true;

  friend auto operator<=>(const Gain&, const Gain&) = default;
};

Gain gain_in_order(const Labels& labels, Slip slip) {
  const auto gain_at = [&](int crossing, int first) {
    std::array<Label, 4> given{};
    std::array<Label, 4> mended{};
    for (int slot = 0; slot < 4; ++slot) {
      const Dart dart = dart_at(crossing, slot);
      given[slot] = labels[dart];
      mended[slot] = labels[dart == slip.one ? slip.other : dart == slip.other ? slip.one : dart];
    }
    return strands_in_order(mended, first, std::ssize(labels) / 2) - strands_in_order(given, 0, std::ssize(labels) / 2);
  };
  const int crossing = crossing_of(slip.one);
  if (crossing != crossing_of(slip.other)) return {gain_at(crossing, 0) + gain_at(crossing_of(slip.other), 0)};
  Gain best{gain_at(crossing, 0)};
  for (int first = 1; first < 4; ++first) best = std::max(best, {gain_at(crossing, first), false});
  return best;
}

}  // namespace

std::string typed_crossing(const Labels& labels, int crossing, bool was_clockwise) {
  const auto at = [&](int slot) { return labels[dart_at(crossing, was_clockwise ? -slot : slot)]; };
  return fmt::format("crossing {}, [{},{},{},{}]", crossing + 1, at(0), at(1), at(2), at(3));
}

int planar_pieces(std::span<const Dart> mates, const Labels& labels, bool was_clockwise) {
  const Surfaces surfaces = surfaces_of(mates);
  if (surfaces.genus == 0) return surfaces.pieces;
  const auto shown = [&](int crossing) { return typed_crossing(labels, crossing, was_clockwise); };
  SlipSearch search(mates, surfaces.pieces);
  const std::vector<Slip> slips = search.swaps();
  const auto best = std::ranges::max_element(slips, {}, [&](Slip slip) { return gain_in_order(labels, slip); });
  std::string cause;
  if (best == slips.end() || gain_in_order(labels, *best).strands < 0) {
    cause = "the fault shows first at " + shown(search.where());
  } else if (!gain_in_order(labels, *best).is_whole_cause) {
    cause = fmt::format("{}, may have its labels in the wrong order", shown(crossing_of(best->one)));
  } else if (best->turns_crossing() && slot_of(best->one) == 1) {
    cause = fmt::format("{}, may be listed {}clockwise", shown(crossing_of(best->one)), was_clockwise ? "counter" : "");
  } else if (crossing_of(best->one) == crossing_of(best->other)) {
    cause = fmt::format("labels {} and {} may be swapped in {}", labels[best->one], labels[best->other],
                        shown(crossing_of(best->one)));
  } else {
    cause = fmt::format("label {} in {}, and label {} in {}, may be swapped", labels[best->one],
                        shown(crossing_of(best->one)), labels[best->other], shown(crossing_of(best->other)));
  }
  throw Error(fmt::format("not planar (genus {}): {}", surfaces.genus, cause));
}

int planar_pieces(std::span<const Dart> mates, absl::FunctionRef<std::string(int)> crossing_name) {
  const Surfaces surfaces = surfaces_of(mates);
  if (surfaces.genus == 0) return surfaces.pieces;
  SlipSearch search(mates, surfaces.pieces);
  const std::vector<Slip> turns = search.turns();
  throw Error(fmt::format(
      "not planar (genus {}): {}", surfaces.genus,
      turns.empty() ? "the fault shows first at crossing " + crossing_name(search.where())
                    : fmt::format("crossing {} may have the wrong sign", crossing_name(crossing_of(turns[0].one)))));
}

}  // namespace knotprob::internal::inline diagram
