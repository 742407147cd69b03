#include "knotprob/shadows/frame.hpp"

#include <algorithm>
#include <cstring>
#include <span>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/small_vector.hpp"

namespace knotprob::internal::shadows {

LongShadow cut_open(std::span<const Dart> mates, Dart root, bool reflect) {
  LongShadow result{};
  std::array<int, std::size_t{4} * max_long_crossings> label{};
  std::array<Dart, std::size_t{4} * max_long_crossings> original{};
  label.fill(-1);
  int labelled = 0;
  const auto reach = [&](Dart entry) {
    for (int turn = 0; turn < 4; ++turn) {
      const Dart dart = dart_at(crossing_of(entry), reflect ? entry - turn : entry + turn);
      label[dart] = labelled;
      original[labelled++] = dart;
    }
  };
  reach(root);
  for (Dart dart = 0; dart < labelled; ++dart) {
    const Dart mate = mates[original[dart]];
    if (label[mate] < 0) reach(mate);
    result.mates[dart] = static_cast<std::uint8_t>(label[mate]);
  }
  return result;
}

void LongShadows::add_size(const std::vector<LongShadow>& indecomposable, const std::vector<LongShadow>& others) {
  const std::size_t darts = 4 * all_.size();
  const auto first = static_cast<std::uint32_t>(shadows_.size());
  indecomposable_.push_back({first, static_cast<std::uint32_t>(indecomposable.size())});
  all_.push_back({first, static_cast<std::uint32_t>(indecomposable.size() + others.size())});

  for (const std::vector<LongShadow>* kind : {&indecomposable, &others}) {
    const auto added = std::span(shadows_.insert(shadows_.end(), kind->begin(), kind->end()), kind->size());
    std::ranges::sort(added, {}, &LongShadow::mates);
    for (LongShadow& shadow : added) {
      InterruptScope::poll();
      std::array<Dart, std::size_t{4} * max_long_crossings> mates{};
      std::ranges::copy(shadow.mates, mates.begin());
      for (int turn = 0; turn < 4; ++turn) {
        const LongShadow image =
            cut_open(std::span(mates).first(darts), (turn & end_for_end) != 0 ? mates[0] : 0, (turn & reflected) != 0);
        const auto found = std::ranges::lower_bound(added, image.mates, {}, &LongShadow::mates);
        shadow.turned[turn] = static_cast<std::uint32_t>(&*found - shadows_.data());
      }
    }
  }
}

Frame block_frame(std::span<const Dart> mates, bool with_symmetries) {
  Frame frame;
  frame.places = static_cast<int>(mates.size() / 2);
  frame.components = count_components(mates);
  frame.mates.assign(mates.begin(), mates.end());
  std::vector<std::uint8_t> place_of(mates.size());
  for (Dart end = 0; end < std::ssize(mates); ++end) {
    if (mates[end] < end) continue;
    place_of[end] = place_of[mates[end]] = static_cast<std::uint8_t>(frame.starts.size());
    frame.starts.push_back(mates[end]);
  }
  if (!with_symmetries) return frame;
  const std::vector<Isomorphism> group = automorphisms(Shadow(Trusted{}, frame.mates));
  for (const Isomorphism& automorphism : std::span(group).subspan(1)) {
    Frame::Symmetry& symmetry = frame.symmetries.emplace_back();
    for (int place = 0; place < frame.places; ++place) {
      const Dart image = automorphism.image[frame.starts[place]];
      symmetry.source[place] = place_of[image];
      symmetry.turn[place] =
          (automorphism.reflects ? reflected : as_is) | (image == frame.starts[place_of[image]] ? as_is : end_for_end);
    }
  }
  return frame;
}

Frame ring_frame(int places) {
  Frame frame;
  frame.places = places;
  for (int index = 1; index < 4 * places; ++index) {
    const int shift = index / 4;
    const int turn = index % 4;
    Frame::Symmetry& symmetry = frame.symmetries.emplace_back();
    for (int place = 0; place < places; ++place) {
      symmetry.source[place] = (shift + ((turn & end_for_end) != 0 ? places - place : place)) % places;
      symmetry.turn[place] = turn;
    }
  }
  return frame;
}

/// Steps through the fillings with one sharing of the crossings, and rewrites only the places that change.
class Fillings::Odometer {
 public:
  Odometer(const Fillings& fillings, const Frame& frame, const Sizes& sizes)
      : longs_(fillings.longs_), darts_(static_cast<int>(frame.mates.size())) {
    std::ranges::copy(frame.mates, mates_.begin());
    for (int place = 0; place < frame.places; ++place) {
      if (sizes[place] == 0) continue;
      Wheel wheel{place, fillings.choices_[sizes[place]], darts_, 4 * sizes[place], 0};
      darts_ += wheel.darts;
      if (frame.mates.empty()) {
        wheel.exit = place + 1 < frame.places ? darts_ : 0;
      } else {
        wheel.exit = frame.mates[frame.starts[place]];
        join(frame.starts[place], wheel.offset);
      }
      wheels_.push_back(wheel);
    }
  }

  void go_to(std::uint64_t index) {
    for (auto number = std::ssize(wheels_); number-- > 0;) {
      const Wheel& wheel = wheels_[number];
      lay(wheel, wheel.choices.first + index % wheel.choices.count);
      index /= wheel.choices.count;
    }
  }

  void advance() {
    for (auto number = std::ssize(wheels_); number-- > 0;) {
      const Wheel& wheel = wheels_[number];
      const std::uint32_t next = ids_[wheel.place] + 1;
      const bool carries = next == wheel.choices.first + wheel.choices.count;
      lay(wheel, carries ? wheel.choices.first : next);
      if (!carries) return;
    }
  }

  /// The symmetry must keep the sizes.
  [[nodiscard]] bool lessened_by(const Frame::Symmetry& symmetry) const {
    for (const Wheel& wheel : wheels_) {
      const std::uint32_t image = longs_[ids_[symmetry.source[wheel.place]]].turned[symmetry.turn[wheel.place]];
      if (image != ids_[wheel.place]) return image < ids_[wheel.place];
    }
    return false;
  }

  [[nodiscard]] int closed_components() const { return closed_components_; }
  [[nodiscard]] std::span<const Dart> mates() const { return std::span(mates_).first(darts_); }

 private:
  struct Wheel {
    int place;
    LongShadows::Range choices;
    Dart offset;
    int darts;
    /// What the long shadow's end is joined to.
    Dart exit;
  };

  void join(Dart a, Dart b) { join_darts(mates_, a, b); }

  void lay(const Wheel& wheel, std::uint32_t id) {
    const LongShadow& piece = longs_[id];
    closed_components_ += piece.closed_components - longs_[std::exchange(ids_[wheel.place], id)].closed_components;
    // Its start stays joined to what comes before.
    const Dart offset = wheel.offset;
    const Dart before = mates_[offset];
    for (int dart = 0, darts = wheel.darts; dart < darts; dart += 4) {
      const std::array<Dart, 4> crossing{offset + piece.mates[dart], offset + piece.mates[dart + 1],
                                         offset + piece.mates[dart + 2], offset + piece.mates[dart + 3]};
      std::memcpy(&mates_[offset + dart], crossing.data(), sizeof crossing);
    }
    mates_[offset] = before;
    join(wheel.offset + piece.mates[0], wheel.exit);
  }

  const LongShadows& longs_;
  int darts_;
  int closed_components_ = 0;
  SmallVector<Wheel, max_sum_crossings> wheels_;
  PerPlace<std::uint32_t> ids_{};
  std::array<Dart, std::size_t{4} * max_sum_crossings> mates_{};
};

Fillings::Fillings(const LongShadows& longs, std::vector<LongShadows::Range> choices, int places, int total,
                   int first_to_fill)
    : longs_(longs), choices_(std::move(choices)), places_(places), first_to_fill_(first_to_fill) {
  Sizes sizes{};
  share_out(sizes, 0, total, 1);
}

void Fillings::share_out(Sizes& sizes, int place, int left, std::uint64_t ways) {
  const int largest = static_cast<int>(choices_.size()) - 1;
  if (left > largest * (places_ - place)) return;
  if (place == places_) {
    ends_.push_back(count() + ways);
    sizes_.push_back(sizes);
    return;
  }
  for (int size = place < first_to_fill_ ? 0 : 1; size <= std::min(left, largest); ++size) {
    sizes[place] = static_cast<std::uint8_t>(size);
    if (choices_[size].count > 0) share_out(sizes, place + 1, left - size, ways * choices_[size].count);
  }
}

void Fillings::for_each(const Frame& frame, std::uint64_t first, std::uint64_t end, int components,
                        MatesVisitor visit) const {
  SmallVector<const Frame::Symmetry*> keeping_sizes;
  const auto sizes_are_least = [&](const Sizes& sizes) {
    keeping_sizes.clear();
    for (const Frame::Symmetry& symmetry : frame.symmetries) {
      int order = 0;
      for (int place = 0; order == 0 && place < places_; ++place) order = sizes[symmetry.source[place]] - sizes[place];
      if (order < 0) return false;
      if (order == 0) keeping_sizes.push_back(&symmetry);
    }
    return true;
  };

  for (auto share = std::ranges::upper_bound(ends_, first) - ends_.begin(); first < end; first = ends_[share++]) {
    if (!sizes_are_least(sizes_[share])) continue;
    Odometer odometer(*this, frame, sizes_[share]);
    odometer.go_to(first - (share == 0 ? 0 : ends_[share - 1]));
    for (std::uint64_t left = std::min(end, ends_[share]) - first; left > 0; --left, odometer.advance()) {
      if (components != ShadowFilter::any_components && frame.components + odometer.closed_components() != components) {
        continue;
      }
      if (std::ranges::none_of(keeping_sizes, [&](const auto* symmetry) { return odometer.lessened_by(*symmetry); })) {
        visit(odometer.mates());
      }
    }
  }
}

}  // namespace knotprob::internal::shadows
