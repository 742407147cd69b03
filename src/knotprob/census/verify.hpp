#pragma once

#include <functional>

#include "knotprob/census.hpp"
#include "knotprob/census/diagrams.hpp"
#include "knotprob/shadows/batch.hpp"
#include "knotprob/verify.hpp"

namespace knotprob::internal::census {

/// The computations that are checked against one another.
struct Computations {
  std::function<Generator<shadows::ShadowBatch>(int, ShadowFilter, ShadowMethod)> shadows;
  std::function<Census(int, const RunOptions&)> census;
  NameFunction name;
  std::function<std::int64_t(const Shadow&)> arnold_defect;
  std::function<Symmetry(PrimeKnot)> symmetry;
};

/// The library's own.
Computations own_computations();

/// `verify`, with other computations in place of those.
void run_checks(int crossings, const CheckNames& checks, const std::function<void(const Check&)>& report,
                const RunOptions& options, const Computations& computations);

}  // namespace knotprob::internal::census
