#include "knotprob/locate.hpp"

#include <algorithm>
#include <utility>

namespace knotprob {

KnotMap::KnotMap(Curve curve, std::vector<Identification> types, std::vector<Cell> cells, int closures)
    : curve_(std::move(curve)), types_(std::move(types)), cells_(std::move(cells)), closures_(closures) {
  const auto fits = [&](Cell cell) {
    return cell.type < types_.size() && std::cmp_less_equal(cell.closures, closures);
  };
  if (closures < 1 || cells_.size() != size() * size() || !std::ranges::all_of(cells_, fits))
    throw Error("the map's cells do not fit its curve, its types or its closures");
}

}  // namespace knotprob
