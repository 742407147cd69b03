#pragma once

#include <span>
#include <vector>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/moves/factor.hpp"

namespace knotprob::internal::moves {

/// A strand's passage through a crossing: 2c under the crossing c, and 2c + 1 over it.
using Passage = int;

constexpr Passage passage_at(Dart dart) { return 2 * crossing_of(dart) + (dart & 1); }

/// A diagram of a knot or link that is changed in place, so that a move costs what it touches. Darts are as in a
/// `Diagram`, and crossings keep their numbers. It may fall apart, and a component that loses its last crossing
/// vanishes; the colours tell.
///
/// A pass move is `lift` and then laying, or `put_back` if no better route was found. While a strand is lifted, the two
/// darts that it joined are each their own mate, so that a walk round a face goes out along the stub and back.
class WorkingDiagram {
 public:
  /// Consecutive passages, all over or all under, between the dart by which it leaves one crossing and that by which it
  /// enters another. Neither of those crossings is one that it passes.
  struct Span {
    Dart start;
    Dart end;
    int length;
  };

  explicit WorkingDiagram(const Factor& factor);

  [[nodiscard]] int crossings() const { return capacity() - static_cast<int>(free_.size()); }
  /// Crossings have numbers below this, though not each is in use.
  [[nodiscard]] int capacity() const { return static_cast<int>(signs_.size()); }
  [[nodiscard]] bool has(int crossing) const { return mates_[dart_at(crossing, 0)] != gone; }
  [[nodiscard]] std::span<const Dart> mates() const { return mates_; }
  [[nodiscard]] Dart mate(Dart dart) const { return mates_[dart]; }
  [[nodiscard]] Sign sign(int crossing) const { return signs_[crossing]; }
  [[nodiscard]] Dart entry(Passage passage) const {
    return dart_at(passage / 2, passage % 2 == 0 ? 0 : over_slot(signs_[passage / 2]));
  }

  /// Lets both strands run straight through.
  void remove(int crossing);

  void lift(const Span& span);
  void put_back();
  /// Whether the lifted strand crossed these edges.
  [[nodiscard]] bool was_route(std::span<const Dart> route) const;
  /// Frees the crossings of the lifted strand, which is then laid by `cross` and `finish_laying`.
  void start_laying();
  /// Leads the strand across the edge at this dart, out of the face on the dart's left.
  void cross(Dart dart);
  void finish_laying();
  /// How far the strand has been laid.
  [[nodiscard]] Dart loose_start() const { return lifted_.start; }

  /// Darts at which an edge has changed. The caller empties it.
  std::vector<Dart>& touched() { return touched_; }

  /// Its prime factors as they stand, but for those of one crossing.
  [[nodiscard]] std::vector<Factor> factors() const;

 private:
  static constexpr Dart gone = -1;

  void join(Dart one, Dart other) { join_darts(mates_, one, other); }
  void release(int crossing);

  std::vector<Dart> mates_;
  std::vector<Sign> signs_;
  /// By passage.
  std::vector<int> colours_;
  std::vector<int> free_;
  std::vector<Dart> touched_;
  Span lifted_{};
  /// The darts by which the lifted strand entered its crossings.
  std::vector<Dart> passed_;
  bool is_over_ = true;
};

}  // namespace knotprob::internal::moves
