#include "knotprob/shadows/tangles/filler.hpp"

#include <algorithm>

namespace knotprob::internal::shadows {
namespace {

/// Negative if the image of a list comes before the list, and 0 if they are equal.
template <typename List, typename ImageAt>
std::int64_t compare_image(const List& list, int slots, ImageAt image_at) {
  for (int slot = 0; slot < slots; ++slot) {
    if (const std::int64_t order = std::int64_t{image_at(slot)} - list[slot]; order != 0) return order;
  }
  return 0;
}

}  // namespace

void Filler::fill(const Scaffold& scaffold, FillingRule rule, Visitor visit) {
  if (rule.symmetric && std::ranges::none_of(scaffold.symmetries, &SlotSymmetry::moves_every_edge)) return;
  scaffold_ = &scaffold;
  rule_ = rule;
  const int least = scaffold.bars_crossings() ? 2 : 1;
  const int filled = scaffold.slots - (rule.open_slot >= 0 ? 1 : 0);
  const int extra = rule.crossings - scaffold.twist - least * filled;
  if (extra < 0 || (filled > 0 && least > rule.largest)) return;
  sizes_.fill(static_cast<std::uint8_t>(least));
  if (rule.open_slot >= 0) sizes_[rule.open_slot] = 0;
  // Otherwise every stripe would set up each of the many small blocks, to take little or nothing from it.
  takes_whole_blocks_ = rule.symmetric || 3 * extra <= rule.crossings;
  share_crossings(0, extra, visit);
}

void Filler::share_crossings(int first_slot, int extra, Visitor visit) {
  if (extra == 0) return fill_sizes(visit);
  for (int slot = first_slot; slot < scaffold_->slots; ++slot) {
    if (slot == rule_.open_slot || sizes_[slot] == rule_.largest) continue;
    ++sizes_[slot];
    share_crossings(slot, extra - 1, visit);
    --sizes_[slot];
  }
}

void Filler::fill_sizes(Visitor visit) {
  if (takes_whole_blocks_) {
    if (blocks_.index-- > 0) return;
    blocks_.index += blocks_.count;
  }
  keep_sizes_.clear();
  for (const SlotSymmetry& symmetry : scaffold_->symmetries) {
    const auto order = compare_image(sizes_, scaffold_->slots, [&](int slot) { return sizes_[symmetry.source[slot]]; });
    if (order < 0) return;
    if (order == 0) keep_sizes_.push_back(&symmetry);
  }
  if (!rule_.symmetric) return choose_tangles(nullptr, visit);
  for (const SlotSymmetry* symmetry : keep_sizes_) {
    if (symmetry->moves_every_edge) choose_tangles(symmetry, visit);
  }
}

// The fixer's cycles each take one choice, which its return to the first slot must leave as it is.
void Filler::choose_tangles(const SlotSymmetry* fixer, Visitor visit) {
  struct Cycle {
    int slot;
    const TangleId* choices;
    std::uint32_t count;
  };
  PerSlot<Cycle> cycles;
  int open_cycles = 0;
  Filling filling;
  const auto place = [&](int first, TangleId tangle) {
    filling[first] = tangle;
    for (int slot = first; fixer != nullptr && fixer->source[slot] != first; slot = fixer->source[slot]) {
      filling[fixer->source[slot]] = tangles_[filling[slot]].turned[fixer->turn[slot].inverse().index()];
    }
  };
  std::int64_t candidates = 1;
  std::uint32_t seen = 0;
  for (int first = 0; first < scaffold_->slots; ++first) {
    if ((seen >> first & 1) != 0) continue;
    TangleTurn round;
    for (int slot = first; fixer != nullptr && (seen >> slot & 1) == 0; slot = fixer->source[slot]) {
      seen |= 1U << slot;
      round = round * fixer->turn[slot];
    }
    const std::span<const TangleId> choices = tangles_.choices(sizes_[first], round, scaffold_->is_sum());
    if (choices.empty()) return;
    if (choices.size() == 1) {
      place(first, choices.front());
    } else {
      cycles[open_cycles++] = {first, choices.data(), static_cast<std::uint32_t>(choices.size())};
      candidates *= std::ssize(choices);
    }
  }

  Stripe whole;
  Stripe& stripe = takes_whole_blocks_ ? whole : fillings_;
  for (; stripe.index < candidates; stripe.index += stripe.count) {
    std::int64_t digits = stripe.index;
    for (const Cycle& cycle : std::span(cycles).first(open_cycles)) {
      place(cycle.slot, cycle.choices[digits % cycle.count]);
      digits /= cycle.count;
    }
    if (!is_least(filling)) continue;
    // A filling with several such symmetries turns up under each.
    if (fixer != nullptr && *std::ranges::find_if(keep_filling_, &SlotSymmetry::moves_every_edge) != fixer) continue;
    visit(filling, keep_filling_);
  }
  stripe.index -= candidates;
}

bool Filler::is_least(const Filling& filling) {
  keep_filling_.clear();
  for (const SlotSymmetry* symmetry : keep_sizes_) {
    const auto order = compare_image(filling, scaffold_->slots, [&](int slot) {
      return tangles_[filling[symmetry->source[slot]]].turned[symmetry->turn[slot].index()];
    });
    if (order < 0) return false;
    if (order == 0) keep_filling_.push_back(symmetry);
  }
  return true;
}

}  // namespace knotprob::internal::shadows
