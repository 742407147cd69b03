#include "knotprob/locate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "knotprob/chains/subchains.hpp"

namespace knotprob::internal::chains {
namespace {

/// Numbers the cells' types in their order, which unlike their ids does not depend on the threads.
std::vector<Identification> renumber(std::span<KnotMap::Cell> cells, const ClosureTypes& types) {
  std::vector<bool> is_used{true};
  for (const KnotMap::Cell cell : cells) {
    is_used.resize(std::max<std::size_t>(is_used.size(), cell.type + 1));
    is_used[cell.type] = true;
  }
  std::map<ClosureTypes::Key, std::vector<TypeId>> ids;
  for (TypeId id = 0; id < is_used.size(); ++id) {
    if (is_used[id]) ids[ClosureTypes::Entry{types.at(id).knot}.key()].push_back(id);
  }
  std::vector<Identification> knots;
  std::vector<std::uint32_t> numbers(is_used.size());
  for (const auto& [key, alike] : ids) {
    for (const TypeId id : alike) numbers[id] = static_cast<std::uint32_t>(knots.size());
    Identification& knot = knots.emplace_back(types.at(alike.front()).knot);
    std::ranges::fill(knot.unnamed, UnnamedSummand());
  }
  for (KnotMap::Cell& cell : cells) cell.type = numbers[cell.type];
  return knots;
}

}  // namespace
}  // namespace knotprob::internal::chains

namespace knotprob {

KnotMap::KnotMap(Curve curve, std::vector<Identification> types, std::vector<Cell> cells, int closures)
    : curve_(std::move(curve)), types_(std::move(types)), cells_(std::move(cells)), closures_(closures) {
  const auto fits = [&](Cell cell) {
    return cell.type < types_.size() && std::cmp_less_equal(cell.closures, closures);
  };
  if (closures < 1 || cells_.size() != size() * size() || !std::ranges::all_of(cells_, fits))
    throw Error("the map's cells do not fit its curve, its types or its closures");
}

void require_map_size(const Curve& curve) {
  const std::size_t size = internal::chains::without_repeated_end(curve).points().size();
  if (size > max_map_points)
    throw LimitError(fmt::format("the curve has {} points, and the limit for a map is {}", size, max_map_points));
}

KnotMap knot_map(const Curve& curve, const ChainOptions& options) {
  using namespace internal::chains;
  require_map_size(curve);
  Curve mapped = without_repeated_end(curve);
  const std::size_t size = mapped.points().size();
  const auto scope = followed(options);
  const auto subchains = Subchains::of(mapped, options);
  // The map has the closures that decide the whole chain's type.
  if (!mapped.is_closed()) spectrum_of(mapped, *subchains, options);
  subchains->prepare_rows({0, subchains->chain().edges()});
  std::vector<int> edges(size - 1);
  std::iota(edges.begin(), edges.end(), 1);
  std::vector<KnotMap::Cell> cells(size * size);
  const int rows = subchains->chain().edges();
  subchains->for_each(rows, std::int64_t{1000} * rows, "subchains", [&](int index, int thread) {
    // Long rows and short ones take turns, so that progress is even.
    const std::size_t first = index % 2 == 0 ? index / 2 : rows - 1 - index / 2;
    const std::span lengths = std::span(edges).first(size - 1 - (mapped.is_closed() ? 0 : first));
    for (std::size_t last = first; const Vote vote : subchains->row(static_cast<int>(first), lengths, thread))
      cells[first * size + ++last % size] = {vote.type, static_cast<std::uint32_t>(vote.closures)};
  });
  std::vector<Identification> types = renumber(cells, subchains->types());
  return {std::move(mapped), std::move(types), std::move(cells), subchains->closures()};
}

}  // namespace knotprob
