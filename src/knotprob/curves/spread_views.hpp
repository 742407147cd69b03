#pragma once

#include <span>
#include <vector>

#include "knotprob/curves/posed_chain.hpp"

namespace knotprob::internal::curves {

/// The views of a chain along lines that are spread over the sphere. A closure along a direction passes over everything
/// in the view from there. So one view serves every subchain and, turned over, the opposite direction.
class SpreadViews {
 public:
  /// The chain must outlive it, and have these residues or none.
  SpreadViews(const PosedChain& chain, std::span<const Residue> residues);

  /// Adds so many lines, which are spread evenly by themselves.
  void add(int lines);
  [[nodiscard]] int size() const { return static_cast<int>(directions_.size()); }

  /// Its edges count from the stretch's start. Missing residues take another route in each view.
  [[nodiscard]] Knotoid knotoid(int view, Stretch stretch) const;

  /// Fewer points that have the same closures along each line from `first_view` on, or none if there is a gap.
  [[nodiscard]] Polygon shortened(Stretch stretch, int first_view) const;
  /// Of those points.
  [[nodiscard]] Knotoid knotoid(int view, Polygon points) const;

 private:
  struct Gap {
    int edge;
    int missing;
    /// One for each view.
    std::vector<Polygon> routes{};
  };

  [[nodiscard]] Knotoid seen(int view, Polygon points, int edges) const;
  [[nodiscard]] int place_in(Stretch stretch, const Gap& gap) const {
    return (gap.edge - stretch.first + 2 * chain_.size()) % chain_.size();
  }

  const PosedChain& chain_;
  std::vector<Gap> gaps_;
  std::vector<SpacePoint> directions_;
};

}  // namespace knotprob::internal::curves
