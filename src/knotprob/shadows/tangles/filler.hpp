#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <vector>

#include "knotprob/shadows/tangles/tangle_table.hpp"

namespace knotprob::internal::shadows {

/// Every `count`-th of a long list of candidates, from the one at `index`. Neighbours in the list cost about the same,
/// so stripes do too.
struct Stripe {
  std::int64_t index = 0;
  std::int64_t count = 1;
};

struct FillingRule {
  /// In all, with the scaffold's twist.
  int crossings = 0;
  /// The most in one slot.
  int largest = 0;
  /// The slot that holds `TangleTable::outside`, if any does.
  int open_slot = -1;
  /// Whether to keep only the fillings with a symmetry that moves every edge.
  bool symmetric = false;
};

/// Fills scaffolds in every way up to their symmetries, in a fixed order. It takes the least filling of each orbit: by
/// the sizes of the tangles, and then by their numbers. The stripe runs on from one call to the next.
class Filler {
 public:
  /// Receives a filling, and those of the scaffold's symmetries that keep it.
  using Visitor = absl::FunctionRef<void(const Filling&, std::span<const SlotSymmetry* const>)>;

  Filler(const TangleTable& tangles, Stripe stripe) : tangles_(tangles), fillings_(stripe), blocks_(stripe) {}

  void fill(const Scaffold& scaffold, FillingRule rule, Visitor visit);

 private:
  void share_crossings(int first_slot, int extra, Visitor visit);
  void fill_sizes(Visitor visit);
  /// `fixer` is null, or a symmetry that must keep the filling.
  void choose_tangles(const SlotSymmetry* fixer, Visitor visit);
  /// Sets `keep_filling_` if it is.
  bool is_least(const Filling& filling);

  const TangleTable& tangles_;
  /// Each `index` is how many to skip from here. A *block* is the fillings with the same sizes.
  Stripe fillings_;
  Stripe blocks_;
  bool takes_whole_blocks_ = false;
  const Scaffold* scaffold_ = nullptr;
  FillingRule rule_;
  PerSlot<std::uint8_t> sizes_{};
  std::vector<const SlotSymmetry*> keep_sizes_;
  std::vector<const SlotSymmetry*> keep_filling_;
};

}  // namespace knotprob::internal::shadows
