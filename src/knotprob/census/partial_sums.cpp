#include "knotprob/census/partial_sums.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/error.hpp"

namespace knotprob::internal::census {

PartialSums::PartialSums(const KnotType& knot) {
  for (const PrimeKnot summand : knot.summands()) {
    for (const KnotType& before : std::vector(knots_)) {
      KnotType sum = connect_sum(before, KnotType({summand}));
      if (std::ranges::count(knots_, sum) == 0) knots_.push_back(std::move(sum));
    }
    if (std::ssize(knots_) > limit) {
      throw LimitError(fmt::format(
          "bounds take a knot with at most {} different partial sums, as six different summands have", limit));
    }
  }
  for (const KnotType& a : knots_) {
    std::vector<int>& row = sums_.emplace_back();
    for (const KnotType& b : knots_) row.push_back(type_of(connect_sum(a, b)).number_);
  }
}

PartialSums::Type PartialSums::type_of(const KnotType& knot) const {
  const auto found = std::ranges::find(knots_, knot);
  return found == knots_.end() ? Type::other() : Type(this, static_cast<int>(found - knots_.begin()));
}

PartialSums::Type PartialSums::Type::plus(Type added) const {
  if (number_ < 0 || added.number_ < 0) return other();
  return number_ == 0 ? added : Type(owner_, owner_->sums_[number_][added.number_]);
}

}  // namespace knotprob::internal::census
