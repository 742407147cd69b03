// The closures `minimal`, `centre` and `direct`, which put one edge before a subchain and one after it.

#include <algorithm>

#include "knotprob/chains/growing_v2.hpp"
#include "knotprob/chains/subchains.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::chains {
namespace {

using curves::ClosingPath;
using curves::ClosingPaths;

class SinglyClosedSubchains : public Subchains {
 public:
  using Subchains::Subchains;

  [[nodiscard]] int closures() const override { return 1; }

  [[nodiscard]] Knotoid knotoid(int /*closure*/, Stretch stretch) const override {
    if (stretch.edges < ClosingPaths::least_edges) return {};
    const ClosingPaths paths(chain(), stretch, closing().closure);
    return closed_by(paths.points(), paths.of_whole());
  }

  void add_types(Stretch stretch, std::vector<TypeId>& found) override {
    found = {type_of(knotoid(0, stretch), stretch.edges, 0)};
  }

  std::vector<Vote> row(int first, std::span<const int> edges, int thread) override {
    ClosingPaths paths(chain(), {first, edges.back()}, closing().closure);
    std::vector<Vote> votes(edges.size(), {unknot_id, 1});
    for (std::size_t cell = 0; cell < edges.size(); ++cell) {
      InterruptScope::poll();
      const int length = edges[cell];
      if (length < ClosingPaths::least_edges) continue;
      const ClosingPath path = paths.of_first(length);
      votes[cell].type = type_of(closed_by(std::span(paths.points()).first(length + 1), path), length, thread);
    }
    return votes;
  }

  std::vector<Stretch> candidates(const Band& band, std::int64_t v2) override {
    constexpr int starts = 32;
    std::vector<std::vector<Stretch>> parts((band.starts + starts - 1) / starts);
    for_each(static_cast<int>(parts.size()), std::int64_t{500} * starts * band.longest, "",
             [&](int part, int /*thread*/) {
               parts[part] = candidates_among(band.part(part * starts, starts), static_cast<std::uint8_t>(v2));
             });
    std::vector<Stretch> found;
    for (const std::vector<Stretch>& part : parts) found.insert(found.end(), part.begin(), part.end());
    return found;
  }

  [[nodiscard]] int next_longest(int edges) const override { return std::max(12, edges + edges / 3); }

 private:
  [[nodiscard]] Knotoid closed_by(std::span<const SpacePoint> points, const ClosingPath& path) const {
    Polygon polygon{path.before};
    polygon.insert(polygon.end(), points.begin(), points.end());
    polygon.push_back(path.after);
    return chain().seen_from_above(polygon, static_cast<int>(polygon.size()) - 1);
  }

  TypeId type_of(const Knotoid& closure, std::int64_t edges, int thread) {
    spend(1000 + 100 * (edges + std::ssize(closure)));
    return namer(thread).type_of(closure);
  }

  std::vector<Stretch> candidates_among(const Band& band, std::uint8_t v2) {
    const Stretch window{chain().wrapped(band.first), std::min(band.edges(), chain().edges())};
    const Knotoid view = chain().seen_from_above(
        std::span<const SpacePoint>(chain().points_of(window)).first(std::min(window.edges + 1, chain().size())),
        window.edges);
    std::vector<Stretch> found;
    std::int64_t work = 0;
    for (int start = 0; start < band.starts; ++start) {
      InterruptScope::poll();
      const Stretch longest{chain().wrapped(band.first + start), band.longest_from(start)};
      ClosingPaths paths(chain(), longest, closing().closure);
      GrowingV2 growing(paths.points(), part_of(view, start, longest.edges, chain().size()), chain().is_reflected());
      work += 300 * std::int64_t{longest.edges};
      for (int edges = std::max(band.shortest, ClosingPaths::least_edges); edges <= longest.edges; ++edges) {
        if (growing.of(edges, paths.of_first(edges)) == v2) found.push_back({longest.first, edges});
        work += 200 + 3 * edges + 120 * growing.closing_crossings();
      }
    }
    spend(work);
    return found;
  }
};

}  // namespace

std::unique_ptr<Subchains> singly_closed_subchains(const Curve& curve, const ChainOptions& options) {
  return std::make_unique<SinglyClosedSubchains>(curve, options);
}

}  // namespace knotprob::internal::chains
