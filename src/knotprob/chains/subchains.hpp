#pragma once

#include <algorithm>
#include <atomic>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "knotprob/chains/closure_namer.hpp"
#include "knotprob/closure.hpp"
#include "knotprob/curves/posed_chain.hpp"

namespace knotprob::internal::chains {

using curves::Stretch;

/// The subchains from each of `starts` points, of `shortest` to `longest` edges, that reach no further than `end`.
struct Band {
  int first = 0;
  int starts = 0;
  int end = 0;
  int shortest = 0;
  int longest = 0;

  /// The same from only some of its starts. The edges that those subchains cover are `edges()`.
  [[nodiscard]] Band part(int skipped, int most_starts) const {
    return {first + skipped, std::min(most_starts, starts - skipped), end, shortest, longest};
  }
  [[nodiscard]] int edges() const { return std::min(starts - 1 + longest, end - first); }
  [[nodiscard]] int longest_from(int start) const { return std::min(longest, end - first - start); }
};

/// The closures of all the subchains of a curve, by one rule.
class Subchains {
 public:
  /// Checks the curve and the options, which must outlive it. Throws as `spectrum` does.
  static std::unique_ptr<Subchains> of(const Curve& curve, const ChainOptions& options);

  Subchains(const Curve& curve, const ChainOptions& options);
  Subchains(const Subchains&) = delete;
  Subchains& operator=(const Subchains&) = delete;
  virtual ~Subchains() = default;

  [[nodiscard]] const curves::PosedChain& chain() const { return chain_; }
  [[nodiscard]] const ClosureTypes& types() const { return types_; }
  TypeId id_of(const KnotType& knot) { return types_.add({{knot, {}}}); }
  [[nodiscard]] virtual int closures() const = 0;
  [[nodiscard]] bool has_majority(Vote vote) const { return 2 * vote.closures > closures(); }

  /// Gives every subchain more closures, if the rule has more. Returns whether it has.
  virtual bool add_closures() { return false; }
  [[nodiscard]] virtual Knotoid knotoid(int closure, Stretch stretch) const = 0;
  /// Appends the type of each closure that `found` lacks.
  virtual void add_types(Stretch stretch, std::vector<TypeId>& found) = 0;
  Vote vote(Stretch stretch);

  /// `row` needs this first, for a stretch that holds its subchains. All of a ring holds any.
  virtual void prepare_rows(Stretch /*stretch*/) {}
  /// The votes of the subchains from one point, with these rising numbers of edges.
  virtual std::vector<Vote> row(int first, std::span<const int> edges, int thread) = 0;
  /// May take out of such a row those of which many closures at random all lack the type. The chance that one with a
  /// majority goes is below 2^-24.
  virtual void drop_unlikely(int /*first*/, std::vector<int>& /*edges*/, TypeId /*type*/) {}

  /// Those of the band, in its order, that have a type with this v2, and perhaps others. It names nothing.
  virtual std::vector<Stretch> candidates(const Band& band, std::int64_t v2) = 0;
  /// The longest subchains of a band that is worth a search, after those of so many edges.
  [[nodiscard]] virtual int next_longest(int edges) const = 0;

  /// About the nanoseconds that all this has taken on one thread, but the same in every run.
  [[nodiscard]] std::int64_t work() const { return work_; }

  /// On the run's threads, unless the work of each is too small for that. Its progress is told as this stage, if any.
  void for_each(int count, std::int64_t work_of_each, std::string_view stage,
                absl::FunctionRef<void(int index, int thread)> body);

 protected:
  [[nodiscard]] const ClosureOptions& closing() const { return options_.closing; }
  [[nodiscard]] int threads() const { return static_cast<int>(namers_.size()); }
  [[nodiscard]] Stretch window_of(const Band& band) const {
    return {chain_.wrapped(band.first), std::min(band.edges(), chain_.edges())};
  }
  /// Of a view that starts at another point.
  [[nodiscard]] Knotoid part_from(const Knotoid& view, int its_first, Stretch stretch) const {
    return part_of(view, (stretch.first - its_first + chain_.size()) % chain_.size(), stretch.edges, chain_.size());
  }
  ClosureNamer& namer(int thread) { return *namers_[thread]; }
  void spend(std::int64_t work) { work_ += work; }

 private:
  const ChainOptions& options_;
  curves::PosedChain chain_;
  ClosureTypes types_;
  std::vector<std::unique_ptr<ClosureNamer>> namers_;
  std::atomic<std::int64_t> work_ = 0;
};

std::unique_ptr<Subchains> spread_subchains(const Curve& curve, const ChainOptions& options);
/// For the rules that give a subchain one closure.
std::unique_ptr<Subchains> singly_closed_subchains(const Curve& curve, const ChainOptions& options);

void warn_of_gaps(const Curve& curve, const ChainOptions& options);

/// Of the whole curve, which may add closures.
Spectrum spectrum_of(const Curve& curve, Subchains& subchains, const ChainOptions& options);

std::int64_t v2_of(const KnotType& knot);
inline bool has_summands(const KnotType& knot, const KnotType& part) {
  return std::ranges::includes(knot.summands(), part.summands());
}

/// While it lives, the run's `on_progress` hears of the stages.
inline std::unique_ptr<ProgressScope> followed(const ChainOptions& options) {
  return options.run.on_progress ? std::make_unique<ProgressScope>(options.run.on_progress) : nullptr;
}

/// Without a last point of a ring that repeats the first.
Curve without_repeated_end(const Curve& curve);

}  // namespace knotprob::internal::chains
