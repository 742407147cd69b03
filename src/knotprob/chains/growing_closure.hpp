#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "knotprob/curves/closing_path.hpp"
#include "knotprob/curves/predicates.hpp"

namespace knotprob::internal::chains {

/// The closures of longer and longer subchains from the first point of a chain. They share one view of it, so that each
/// costs only the crossings of its path.
class GrowingClosure {
 public:
  /// The points must outlive it. The knotoid is theirs, or that of their mirror image.
  GrowingClosure(std::span<const SpacePoint> points, Knotoid knotoid, bool is_reflected);

  /// `edges` must rise from call to call.
  void close(int edges, const curves::ClosingPath& path);
  /// Modulo 256. It is the sum of sign(a) sign(b) over the pairs of crossings met as under a, over b, over a, under b
  /// (Polyak and Viro), and the subchain's own pairs add up as it grows.
  std::uint8_t v2();
  /// All on edge 0.
  [[nodiscard]] Knotoid knotoid() const;
  /// Those of the last path.
  [[nodiscard]] int closing_crossings() const { return static_cast<int>(head_.size() + tail_.size()); }

 private:
  /// Where an edge of the path crosses one of the chain, or its other edge.
  struct Cut {
    const SpacePoint* from;
    const SpacePoint* to;
    /// It rises along the closure: twice the chain's edge, or one more if the path's other edge cuts that first.
    int place;
    int sign;
    bool is_path_under;
    /// The first of the chain's own visits after it.
    int next_visit = 0;
  };

  struct Chord {
    int first;
    int second;
    int sign;
  };

  void grow_to(int edges);
  void add_cut(curves::Segment path, curves::Segment edge, int place, std::vector<Cut>& cuts) const;
  /// Of the edges from `first` up to `end`.
  void find_cuts(curves::Segment path, const SpacePoint& near_end, int first, int end, std::vector<Cut>& cuts);
  int among_cuts();

  std::span<const SpacePoint> points_;
  Knotoid knotoid_;
  int handedness_;
  /// The first visit on each edge.
  std::vector<int> starts_;
  int visits_ = 0;
  std::uint8_t own_ = 0;
  /// Just before each visit: the signs of the subchain's crossings that were passed under and are yet to be passed
  /// over, and the other way round.
  std::vector<std::uint8_t> from_under_;
  std::vector<std::uint8_t> from_over_;
  std::vector<int> near_;
  /// In their order along the edge before the subchain, and along the edge after it.
  std::vector<Cut> head_;
  std::vector<Cut> tail_;
  /// The cuts that are passed under first, and those that are passed over first.
  std::array<std::vector<Chord>, 2> chords_;
};

}  // namespace knotprob::internal::chains
