#include "knotprob/chains/closure_namer.hpp"

#include <algorithm>
#include <limits>

#include "knotprob/invariants.hpp"
#include "knotprob/names/identify/identify.hpp"

namespace knotprob::internal::chains {

ClosureTypes::ClosureTypes() { add({}); }

TypeId ClosureTypes::add(Entry entry) {
  const std::scoped_lock lock(mutex_);
  const auto [place, is_new] = ids_.try_emplace(entry.key(), static_cast<TypeId>(entries_.size()));
  const auto rank = [](const Identification& knot) {
    int crossings = 0;
    std::vector<Diagram> diagrams;
    for (const UnnamedSummand& summand : knot.unnamed) crossings += diagrams.emplace_back(summand.diagram).crossings();
    return std::tuple(std::ranges::count(knot.unnamed, true, &UnnamedSummand::outside_table), crossings, diagrams);
  };
  if (is_new) {
    entries_.push_back(std::move(entry));
  } else if (!entry.knot.unnamed.empty() && rank(entry.knot) < rank(entries_[place->second].knot)) {
    entries_[place->second] = std::move(entry);
  }
  return place->second;
}

ClosureTypes::Entry ClosureTypes::at(TypeId type) const {
  const std::scoped_lock lock(mutex_);
  return entries_[type];
}

TypeId ClosureNamer::type_of(std::span<const ChainVisit> knotoid) {
  const int all = std::numeric_limits<int>::max();
  TypeId type = unknot_id;
  types_of_parts(knotoid, {&all, 1}, {&type, 1});
  return type;
}

// The moves that all the parts share are made once, and the rest for each half of them.
void ClosureNamer::types_of_parts(std::span<const ChainVisit> knotoid, std::span<const int> edges,
                                  std::span<TypeId> types, std::size_t depth) {
  Knotoid& reduced = reduced_[depth];
  reducer_.reduce(knotoid, edges.front(), edges.back(), reduced);
  // The parts that reach past its last visit are alike.
  const auto shorter = static_cast<std::size_t>(
      reduced.empty() ? 0 : std::ranges::upper_bound(edges, reduced.back().edge) - edges.begin());
  if (shorter == 0) return static_cast<void>(std::ranges::fill(types, type_of_reduced(reduced)));
  const std::size_t half = (shorter + 1) / 2;
  types_of_parts(reduced, edges.first(half), types.first(half), depth + 1);
  types_of_parts(reduced, edges.subspan(half), types.subspan(half), depth + 1);
}

TypeId ClosureNamer::type_of_reduced(const Knotoid& knotoid) {
  constexpr std::size_t longest_known = 1 << 10;
  constexpr std::size_t most_bytes = std::size_t{32} << 20;
  if (knotoid.empty()) return unknot_id;
  if (knotoid.size() > longest_known) return name(knotoid);
  // Two bytes for the second visit of each crossing, whose first visit is at `partner`.
  key_.resize(knotoid.size() + 2);
  for (int position = 0, place = 0; const ChainVisit& visit : knotoid) {
    key_[place] = static_cast<char>(visit.partner);
    key_[place + 1] = static_cast<char>(visit.partner >> 8 | static_cast<int>(visit.over) << 3 |
                                        static_cast<int>(visit.positive) << 4);
    place += visit.partner < position++ ? 2 : 0;
  }
  key_.resize(knotoid.size());
  if (const auto found = known_.find(key_); found != known_.end()) return found->second;
  const TypeId type = name(knotoid);
  if (known_bytes_ > most_bytes) {
    known_.clear();
    known_bytes_ = 0;
  }
  known_bytes_ += key_.size() + 64;
  return known_[key_] = type;
}

TypeId ClosureNamer::name(const Knotoid& knotoid) {
  Identification knot = names::identify_code(closed_over(knotoid), effort_, Goal::name);
  if (knot == Identification()) return unknot_id;
  std::int64_t of_unnamed = 0;
  for (const UnnamedSummand& summand : knot.unnamed) of_unnamed += v2(summand.diagram);
  return types_.add({std::move(knot), of_unnamed});
}

Vote commonest(std::span<const TypeId> types, std::size_t stride, std::vector<int>& counts) {
  Vote vote;
  for (std::size_t place = 0; place < types.size(); place += stride) {
    const TypeId type = types[place];
    if (type >= counts.size()) counts.resize(type + 1);
    if (++counts[type] > vote.closures) vote = {type, counts[type]};
  }
  for (std::size_t place = 0; place < types.size(); place += stride) counts[types[place]] = 0;
  return vote;
}

}  // namespace knotprob::internal::chains
