#pragma once

#include <map>
#include <optional>

#include "knotprob/census/verify/verify.hpp"

namespace knotprob::internal::census {

using TypeCounts = std::map<KnotType, Count>;

/// What every check is given.
class Trial {
 public:
  Trial(int size, const Witnesses& called, const RunOptions& how) : crossings(size), witnesses(called), options(how) {}

  [[nodiscard]] Generator<shadows::ShadowBatch> knot_shadows() const {
    return witnesses.shadows(crossings, {}, ShadowMethod::sums);
  }
  // Each is computed for the first check that asks.
  [[nodiscard]] const Census& census() const;
  [[nodiscard]] const TypeCounts& listed() const;

  int crossings;
  const Witnesses& witnesses;
  const RunOptions& options;

 private:
  mutable std::optional<Census> census_;
  mutable std::optional<TypeCounts> listed_;
};

/// Keeps the first disagreement.
inline void fail(Check& check, std::string detail) {
  if (std::exchange(check.held, false)) check.detail = std::move(detail);
}

/// The census, from the diagrams on each knot shadow in turn.
TypeCounts list_and_name(const Trial& trial);

std::vector<shadows::KnotShadow> prime_knot_shadows_through(int crossings);

Check check_methods_agree(const Trial& trial);
Check check_series(const Trial& trial);
Check check_symmetry(const Trial& trial);
Check check_invariants(const Trial& trial);
Check check_mean_v2(const Trial& trial);
Check check_unknots(const Trial& trial);
Check check_jones(const Trial& trial);
Check check_table(const Trial& trial);

}  // namespace knotprob::internal::census
