// The closures `minimal`, `centre` and `direct`, which put one edge before a subchain and one after it.

#include <algorithm>
#include <numeric>

#include "knotprob/chains/growing_closure.hpp"
#include "knotprob/chains/subchains.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::chains {
namespace {

using curves::ClosingPaths;

class SinglyClosedSubchains : public Subchains {
 public:
  using Subchains::Subchains;

  [[nodiscard]] int closures() const override { return 1; }

  [[nodiscard]] Knotoid knotoid(int /*closure*/, Stretch stretch) const override {
    if (stretch.edges < ClosingPaths::least_edges) return {};
    const Polygon polygon = ClosingPaths(chain(), stretch, closing().closure).closed_whole();
    return chain().seen_from_above(polygon, static_cast<int>(polygon.size()) - 1);
  }

  void add_types(Stretch stretch, std::vector<TypeId>& found) override {
    const Knotoid closure = knotoid(0, stretch);
    spend(120 * (10 + stretch.edges + std::ssize(closure)));
    found = {namer(0).type_of(closure)};
  }

  void prepare_rows(Stretch stretch) override { prepared_ = view_of(stretch); }

  std::vector<Vote> row(int first, std::span<const int> edges, int thread) override {
    std::vector<Vote> votes(edges.size(), {unknot_id, 1});
    for_closures(prepared_, first, edges, [&](std::size_t cell, const GrowingClosure& closure) {
      InterruptScope::poll();
      const Knotoid closed = closure.knotoid();
      spend(40 * std::ssize(closed));
      votes[cell].type = namer(thread).type_of(closed);
    });
    return votes;
  }

  std::vector<Stretch> candidates(const Band& band, std::int64_t v2) override {
    constexpr int starts = 32;
    std::vector<int> edges(band.longest - band.shortest + 1);
    std::iota(edges.begin(), edges.end(), band.shortest);
    std::vector<std::vector<Stretch>> parts((band.starts + starts - 1) / starts);
    for_each(static_cast<int>(parts.size()), std::int64_t{500} * starts * band.longest, "",
             [&](int number, int /*thread*/) {
               const Band part = band.part(number * starts, starts);
               const View view = view_of(window_of(part));
               for (int start = 0; start < part.starts; ++start) {
                 InterruptScope::poll();
                 const int first = chain().wrapped(part.first + start);
                 const std::span lengths = std::span(edges).first(part.longest_from(start) - part.shortest + 1);
                 for_closures(view, first, lengths, [&](std::size_t cell, GrowingClosure& closure) {
                   if (closure.v2() == static_cast<std::uint8_t>(v2)) parts[number].push_back({first, edges[cell]});
                 });
               }
             });
    std::vector<Stretch> found;
    for (const std::vector<Stretch>& part : parts) found.insert(found.end(), part.begin(), part.end());
    return found;
  }

  [[nodiscard]] int next_longest(int edges) const override { return std::max(12, edges + edges / 3); }

 private:
  struct View {
    int first = 0;
    Knotoid knotoid{};
  };

  View view_of(Stretch stretch) {
    Polygon points = chain().points_of(stretch);
    if (stretch.edges == chain().size()) points.pop_back();
    spend(200 * std::int64_t{stretch.edges});
    return {stretch.first, chain().seen_from_above(points, stretch.edges)};
  }

  /// Leaves out those that are too short for a knot.
  void for_closures(const View& view, int first, std::span<const int> edges,
                    absl::FunctionRef<void(std::size_t cell, GrowingClosure&)> body) {
    ClosingPaths paths(chain(), {first, edges.back()}, closing().closure);
    GrowingClosure closure(paths.points(), part_from(view.knotoid, view.first, {first, edges.back()}),
                           chain().is_reflected());
    std::int64_t work = 300 * std::int64_t{edges.back()};
    for (std::size_t cell = 0; cell < edges.size(); ++cell) {
      if (edges[cell] < ClosingPaths::least_edges) continue;
      closure.close(edges[cell], paths.of_first(edges[cell]));
      work += 200 + 3 * edges[cell] + 120 * closure.closing_crossings();
      body(cell, closure);
    }
    spend(work);
  }

  View prepared_;
};

}  // namespace

std::unique_ptr<Subchains> singly_closed_subchains(const Curve& curve, const ChainOptions& options) {
  return std::make_unique<SinglyClosedSubchains>(curve, options);
}

}  // namespace knotprob::internal::chains
