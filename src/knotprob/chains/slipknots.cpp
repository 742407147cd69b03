// A patch is a connected set of cells of the map that have one commonest type. Mixed cells belong to it too, so that a
// share that hovers near one half does not cut it up.

#include <algorithm>
#include <cmath>

#include "knotprob/chains/subchains.hpp"
#include "knotprob/locate.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::chains {
namespace {

class SlipknotFinder {
 public:
  explicit SlipknotFinder(const KnotMap& map)
      : map_(map), size_(static_cast<int>(map.size())), is_seen_(map.size() * map.size()) {}

  // Each patch is first met at its shortest subchain with a majority.
  std::vector<Piece> run() {
    for (int edges = 1; edges < size_; ++edges) {
      InterruptScope::poll();
      for (Stretch stretch{0, edges}; has(stretch) && stretch.first < size_; ++stretch.first) {
        const KnotMap::Cell cell = at(stretch);
        const Identification& type = map_.types()[cell.type];
        if (map_.is_mixed(cell) || !type.unnamed.empty() || type.named == KnotType() || is_seen_[place_of(stretch)])
          continue;
        const Patch patch = fill_patch(stretch);
        if (holds_a_slipknot(stretch, type.named) || !slips(patch, type.named)) continue;
        found_.push_back({type.named, static_cast<std::size_t>(stretch.first), last_of(stretch),
                          static_cast<std::size_t>(edges + 1), map_.share(cell)});
      }
    }
    std::ranges::sort(found_, {}, [](const Piece& piece) { return std::pair(piece.first, piece.length); });
    return std::move(found_);
  }

 private:
  /// On a ring, `first` may be off by a turn.
  [[nodiscard]] bool has(Stretch stretch) const {
    return stretch.edges > 0 && stretch.edges < size_ &&
           (map_.curve().is_closed() || (stretch.first >= 0 && stretch.end() < size_));
  }
  [[nodiscard]] std::size_t first_of(Stretch stretch) const { return (stretch.first + size_) % size_; }
  [[nodiscard]] std::size_t last_of(Stretch stretch) const { return (stretch.end() + size_) % size_; }
  [[nodiscard]] std::size_t place_of(Stretch stretch) const { return first_of(stretch) * size_ + last_of(stretch); }
  [[nodiscard]] KnotMap::Cell at(Stretch stretch) const { return map_.at(first_of(stretch), last_of(stretch)); }

  struct Patch {
    /// Of those with a majority.
    Stretch shortest;
    Stretch longest;
    double best_share = 0;
  };

  Patch fill_patch(Stretch seed) {
    Patch patch{seed, seed};
    is_seen_[place_of(seed)] = true;
    for (std::vector waiting{seed}; !waiting.empty();) {
      const Stretch stretch = waiting.back();
      waiting.pop_back();
      if (stretch.edges > patch.longest.edges && !map_.is_mixed(at(stretch))) patch.longest = stretch;
      patch.best_share = std::max(patch.best_share, map_.share(at(stretch)));
      for (int step = 0; step < 9; ++step) {
        const Stretch next{stretch.first + step / 3 - 1, stretch.edges - step / 3 + step % 3};
        if (!has(next) || is_seen_[place_of(next)] || at(next).type != at(seed).type) continue;
        is_seen_[place_of(next)] = true;
        waiting.push_back({static_cast<int>(first_of(next)), next.edges});
      }
    }
    return patch;
  }

  /// Whether it only shows again one that was found.
  [[nodiscard]] bool holds_a_slipknot(Stretch stretch, const KnotType& knot) const {
    return std::ranges::any_of(found_, [&](const Piece& piece) {
      const std::size_t ahead = (piece.first + size_ - stretch.first) % size_;
      return std::cmp_less_equal(ahead + piece.length - 1, stretch.edges) && has_summands(knot, piece.knot);
    });
  }

  /// The vague ends of the curve's own knot, and stray closures, make no slipknot.
  [[nodiscard]] bool slips(const Patch& patch, const KnotType& knot) const {
    std::vector<bool> lacks;
    for (const Identification& type : map_.types())
      lacks.push_back(type.unnamed.empty() && !has_summands(type.named, knot));
    if (patch.longest.edges == size_ - 1) return false;
    const std::uint32_t whole = at({0, size_ - 1}).type;
    const auto is_tied = [&](PrimeKnot summand) {
      return has_summands(map_.types()[whole].named, KnotType({summand}));
    };
    if (knot.summands().size() > 1 && std::ranges::any_of(knot.summands(), is_tied)) return false;
    if (lacks[whole]) return share_of_longer(patch.shortest, lacks) > 0;
    const bool is_vague = map_.closures() > 1 && patch.best_share < 0.5 + 1 / std::sqrt(map_.closures());
    return !is_vague && share_of_longer(patch.longest, lacks) > 0 && share_of_longer(patch.shortest, lacks) > 0.01;
  }

  /// The share of the subchains that hold this one which have one of these types.
  [[nodiscard]] double share_of_longer(Stretch stretch, const std::vector<bool>& types) const {
    InterruptScope::poll();
    int all = 0;
    int chosen = 0;
    for (; has(stretch); --stretch.first, ++stretch.edges) {
      for (Stretch longer = stretch; has(longer); ++longer.edges, ++all)
        chosen += static_cast<int>(types[at(longer).type] && !map_.is_mixed(at(longer)));
    }
    return static_cast<double>(chosen) / std::max(all, 1);
  }

  const KnotMap& map_;
  int size_;
  std::vector<bool> is_seen_;
  std::vector<Piece> found_;
};

}  // namespace
}  // namespace knotprob::internal::chains

std::vector<knotprob::Piece> knotprob::slipknots(const KnotMap& map) {
  return internal::chains::SlipknotFinder(map).run();
}
