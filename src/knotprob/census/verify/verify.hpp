#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/census.hpp"
#include "knotprob/census/diagram_types.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/shadows/batch.hpp"

namespace knotprob::internal::census {

/// The check `unknots` goes as far as the census. Most others visit every shadow, and end with KnotInfo's table.
constexpr int max_verify_crossings = names::max_table_crossings;
/// The check `jones` holds every prime knot shadow and every polynomial.
constexpr int max_jones_crossings = 15;
/// Comparing the two methods holds every link shadow, in 24 bytes: 4 GB at this size.
constexpr int max_methods_crossings = 12;

struct Check {
  std::string claim;
  bool held = true;
  /// How much was compared, or the first disagreement.
  std::string detail;
};

/// The computations that are checked against one another.
struct Witnesses {
  std::function<Generator<shadows::ShadowBatch>(int, ShadowFilter, ShadowMethod)> shadows;
  std::function<Census(int, const RunOptions&)> census;
  NameFunction name;
  std::function<std::int64_t(const Shadow&)> arnold_defect;
  std::function<Symmetry(PrimeKnot)> symmetry;
};

/// The library's own.
Witnesses own_witnesses();

using CheckNames = std::vector<std::string_view>;

/// All, in the order in which they run.
CheckNames check_names();

/// Throws `LimitError` if one of the checks does not reach this size.
void require_verifiable(int crossings, const CheckNames& checks);

/// Runs the checks, and hands each to `report` as it ends. Then throws `Error` if any has failed.
void verify(int crossings, const CheckNames& checks, const std::function<void(const Check&)>& report,
            const RunOptions& options = {}, const Witnesses& witnesses = own_witnesses());

}  // namespace knotprob::internal::census
