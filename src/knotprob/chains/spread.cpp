// The closure `spread`. Closure 2k is along the direction of view k, and closure 2k + 1 against it.

#include <algorithm>
#include <numeric>

#include "knotprob/chains/subchains.hpp"
#include "knotprob/curves/spread_views.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::chains {
namespace {

/// In the units of `Subchains::work`.
constexpr std::int64_t work_to_view_edge = 50;
constexpr std::int64_t work_to_view_visit = 50;
constexpr std::int64_t work_to_name_visit = 60;

/// Counts the closures of each subchain of a band that have a given v2, modulo 256.
///
/// By Polyak and Viro, v2 is the sum of sign(a) sign(b) over the pairs of crossings met as under a, over b, over a,
/// under b. An arc that passes over everything, after all else, is in no such pair. So a pair counts for just the
/// subchains that hold its first visit and its last, and one sweep serves them all.
class V2Sweep {
 public:
  /// The knotoid is that of the band's edges or, with a `period`, of a whole ring. Returns the work.
  std::int64_t add_hits(const Knotoid& knotoid, int period, const Band& band, std::uint8_t v2, std::uint16_t* hits) {
    const int edges = band.edges();
    const int width = band.longest - band.shortest + 1;
    list_crossings(knotoid, period, band);
    values_.assign(edges, 0);
    steps_.assign(edges, 0);
    std::int64_t work = 10 * std::ssize(knotoid) + std::int64_t{band.starts} * (5 + width / 8);
    auto under = unders_.rbegin();
    std::size_t first_over = overs_.size();
    for (int first = edges - 1; first >= 0; --first) {
      int changed = edges;
      for (; under != unders_.rend() && under->first_edge == first; ++under) {
        while (first_over > 0 && overs_[first_over - 1].first > under->first) --first_over;
        std::size_t over = first_over;
        int pairs = 0;
        for (; over < overs_.size() && overs_[over].first < under->second; ++over) {
          const int is_pair = static_cast<int>(overs_[over].second > under->second);
          steps_[overs_[over].second_edge] += static_cast<std::uint8_t>(is_pair * under->sign * overs_[over].sign);
          pairs |= is_pair;
        }
        work += 10 + 2 * static_cast<std::int64_t>(over - first_over);
        if (pairs != 0) changed = std::min(changed, under->second_edge);
      }
      std::uint8_t* const values = values_.data();
      std::uint8_t* const steps = steps_.data();
      const int end = std::min(edges, first + band.longest);
      std::uint8_t sum = 0;
      for (int edge = changed; edge < end; ++edge) values[edge] += sum += std::exchange(steps[edge], 0);
      work += std::max(end - changed, 0);
      if (first >= band.starts) continue;
      std::uint16_t* const row = hits + static_cast<std::ptrdiff_t>(first) * width;
      const int shortest_end = first + band.shortest - 1;
      for (int cell = 0; cell < end - shortest_end; ++cell) row[cell] += values[shortest_end + cell] == v2 ? 1 : 0;
    }
    return work;
  }

 private:
  struct Chord {
    int first;
    int second;
    int first_edge;
    int second_edge;
    int sign;
  };

  void list_crossings(const Knotoid& knotoid, int period, const Band& band) {
    unders_.clear();
    overs_.clear();
    const int size = static_cast<int>(knotoid.size());
    const int edges = band.edges();
    for (int turn = 0; turn < (period > 0 ? 2 : 1); ++turn) {
      for (int position = 0; position < size; ++position) {
        const ChainVisit& visit = knotoid[position];
        const int later_turn = turn + static_cast<int>(visit.partner < position);
        const Chord chord{turn * size + position, later_turn * size + visit.partner, turn * period + visit.edge,
                          later_turn * period + knotoid[visit.partner].edge, visit.sign()};
        if ((period > 0 || later_turn == 0) && chord.second_edge < std::min(edges, chord.first_edge + band.longest))
          (visit.over ? overs_ : unders_).push_back(chord);
      }
    }
  }

  /// By what they are at their first visits.
  std::vector<Chord> unders_;
  std::vector<Chord> overs_;
  /// For each last edge: v2 from the present first edge, and how much more it gains than the edge before.
  std::vector<std::uint8_t> values_;
  std::vector<std::uint8_t> steps_;
};

class SpreadSubchains : public Subchains {
 public:
  SpreadSubchains(const Curve& curve, const ChainOptions& options)
      : Subchains(curve, options), views_(chain(), curve.residues()), closures_(closing().closures) {
    views_.add((closures_ + 1) / 2);
  }

  [[nodiscard]] int closures() const override { return closures_; }

  bool add_closures() override {
    if (closures_ > closing().closures) return false;
    closures_ *= 5;
    views_.add((closures_ + 1) / 2 - views_.size());
    return true;
  }

  [[nodiscard]] Knotoid knotoid(int closure, Stretch stretch) const override {
    const Polygon shorter = views_.shortened(stretch, 0);
    Knotoid seen = view_of(closure / 2, stretch, shorter);
    if (closure % 2 != 0) turn_over(seen);
    return seen;
  }

  void add_types(Stretch stretch, std::vector<TypeId>& found) override {
    const int first = static_cast<int>(found.size()) / 2;
    const Polygon shorter = views_.shortened(stretch, first);
    const std::int64_t edges = shorter.empty() ? stretch.edges : std::ssize(shorter);
    spend(std::int64_t{stretch.edges} * (500 + closures_));
    found.resize(closures_);
    const bool is_whole = stretch.edges == chain().edges();
    for_each(views_.size() - first, 4 * work_to_view_edge * edges, is_whole ? "closures" : "",
             [&](int index, int thread) {
               Knotoid seen = view_of(first + index, stretch, shorter);
               spend(work_to_view_edge * edges + (work_to_view_visit + 2 * work_to_name_visit) * std::ssize(seen));
               for_both_sides(first + index, seen, [&](int closure) { found[closure] = namer(thread).type_of(seen); });
             });
  }

  void prepare_rows(Stretch stretch) override {
    prepared_first_ = stretch.first;
    prepared_.resize(views_.size());
    for_each(views_.size(), 3 * work_to_view_edge * stretch.edges, "",
             [&](int view, int /*thread*/) { prepared_[view] = whole_view(view, stretch); });
  }

  std::vector<Vote> row(int first, std::span<const int> edges, int thread) override {
    std::vector<TypeId> found(edges.size() * closures_);
    std::int64_t visits = 0;
    for (int view = 0; view < views_.size(); ++view) {
      InterruptScope::poll();
      Knotoid part = part_from(prepared_[view], prepared_first_, {first, edges.back()});
      visits += std::ssize(part);
      for_both_sides(view, part, [&](int closure) {
        namer(thread).types_of_parts(part, edges, std::span(found).subspan(closure * edges.size(), edges.size()));
      });
    }
    spend(visits * (work_to_name_visit + std::ssize(edges)) + 3 * std::ssize(found));
    std::vector<Vote> votes(edges.size());
    std::vector<int> counts;
    for (std::size_t cell = 0; cell < edges.size(); ++cell)
      votes[cell] = commonest(std::span(found).subspan(cell), edges.size(), counts);
    return votes;
  }

  void drop_unlikely(int first, std::vector<int>& edges, TypeId type) override {
    constexpr int tries = 24;
    if (closures_ < 2 * tries) return;
    std::vector<int> unlikely = edges;
    std::vector<TypeId> found;
    Random random(first);
    for (int tried = 0; tried < tries && !unlikely.empty(); ++tried) {
      const int closure = random.below(closures_);
      Knotoid part = part_from(prepared_[closure / 2], prepared_first_, {first, unlikely.back()});
      if (closure % 2 != 0) turn_over(part);
      spend(std::ssize(part) * (work_to_name_visit + std::ssize(unlikely)));
      found.resize(unlikely.size());
      namer(0).types_of_parts(part, unlikely, found);
      for (std::size_t cell = 0; cell < found.size(); ++cell) unlikely[cell] = found[cell] == type ? 0 : unlikely[cell];
      std::erase(unlikely, 0);
    }
    std::erase_if(edges, [&](int length) { return std::ranges::binary_search(unlikely, length); });
  }

  std::vector<Stretch> candidates(const Band& band, std::int64_t v2) override {
    constexpr int most_cells = 1 << 22;
    const int width = band.longest - band.shortest + 1;
    const int starts = std::max(1, std::min(std::max(1024, 4 * band.longest), most_cells / width));
    std::vector<Stretch> found;
    for (int skipped = 0; skipped < band.starts; skipped += starts)
      add_candidates(band.part(skipped, starts), static_cast<std::uint8_t>(v2), found);
    return found;
  }

  [[nodiscard]] int next_longest(int edges) const override { return std::max(64, 2 * edges); }

 private:
  [[nodiscard]] Knotoid view_of(int view, Stretch stretch, const Polygon& shorter) const {
    return shorter.empty() ? views_.knotoid(view, stretch) : views_.knotoid(view, shorter);
  }

  Knotoid whole_view(int view, Stretch stretch) {
    Knotoid seen = views_.knotoid(view, stretch);
    spend(work_to_view_edge * stretch.edges + work_to_view_visit * std::ssize(seen));
    return seen;
  }

  void for_both_sides(int view, Knotoid& seen, absl::FunctionRef<void(int closure)> body) const {
    body(2 * view);
    if (2 * view + 1 == closures_) return;
    turn_over(seen);
    body(2 * view + 1);
  }

  void add_candidates(const Band& band, std::uint8_t v2, std::vector<Stretch>& found) {
    const int width = band.longest - band.shortest + 1;
    const Stretch window = window_of(band);
    const int period = window.edges == chain().size() ? window.edges : 0;
    std::vector<std::vector<std::uint16_t>> hits(threads());
    std::vector<std::uint16_t> all(static_cast<std::size_t>(band.starts) * width);
    // Mostly no subchain can reach a majority, and that shows after little more than half the views.
    for (int seen = 0; const int percent : {54, 66, 100}) {
      const int count = views_.size() * percent / 100 - seen;
      for_each(count, 3 * work_to_view_edge * window.edges, "", [&](int index, int thread) {
        hits[thread].resize(all.size());
        Knotoid knotoid = whole_view(seen + index, window);
        V2Sweep sweep;
        for_both_sides(seen + index, knotoid,
                       [&](int /*closure*/) { spend(sweep.add_hits(knotoid, period, band, v2, hits[thread].data())); });
      });
      seen += count;
      for (std::vector<std::uint16_t>& own : hits) {
        for (std::size_t cell = 0; cell < own.size(); ++cell) all[cell] += std::exchange(own[cell], 0);
      }
      if (2 * (std::ranges::max(all) + std::max(closures_ - 2 * seen, 0)) <= closures_) return;
    }
    for (int cell = 0; cell < std::ssize(all); ++cell) {
      if (2 * all[cell] > closures_)
        found.push_back({chain().wrapped(band.first + cell / width), band.shortest + cell % width});
    }
  }

  curves::SpreadViews views_;
  int closures_;
  int prepared_first_ = 0;
  std::vector<Knotoid> prepared_;
};

}  // namespace

std::unique_ptr<Subchains> spread_subchains(const Curve& curve, const ChainOptions& options) {
  return std::make_unique<SpreadSubchains>(curve, options);
}

}  // namespace knotprob::internal::chains
