// Cores are sought among longer and longer subchains, so the first that is found is the shortest. If that takes too
// long, the curve is trimmed from its ends instead.

#include "knotprob/locate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "knotprob/chains/subchains.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::chains {
namespace {

constexpr int most_points_seen_whole = 4000;

KnotType without_summands(const KnotType& knot, const KnotType& part) {
  std::vector<PrimeKnot> rest;
  std::ranges::set_difference(knot.summands(), part.summands(), std::back_inserter(rest));
  return KnotType(std::move(rest));
}

/// The votes of a band's candidates. The first few are closed singly. If those fail, so will many, and rows are
/// quicker.
class CandidateVotes {
 public:
  CandidateVotes(Subchains& subchains, std::span<const Stretch> candidates, const KnotType& knot)
      : subchains_(subchains), wanted_(subchains.id_of(knot)) {
    for (const Stretch candidate : candidates) rows_[candidate.first].edges.push_back(candidate.edges);
  }

  void forgive() { asked_ = 0; }

  Vote of(Stretch candidate) {
    constexpr int asked_singly = 8;
    Row& row = rows_[candidate.first];
    if (!row.is_voted && ++asked_ <= asked_singly) return subchains_.vote(candidate);
    if (!std::exchange(row.is_voted, true)) {
      prepare({candidate.first, row.edges.back()});
      subchains_.drop_unlikely(candidate.first, row.edges, wanted_);
      if (!row.edges.empty()) row.votes = subchains_.row(candidate.first, row.edges, 0);
    }
    const auto place = std::ranges::lower_bound(row.edges, candidate.edges);
    return place != row.edges.end() && *place == candidate.edges ? row.votes[place - row.edges.begin()] : Vote();
  }

 private:
  struct Row {
    std::vector<int> edges;
    std::vector<Vote> votes;
    bool is_voted = false;
  };

  void prepare(Stretch row) {
    const curves::PosedChain& chain = subchains_.chain();
    if (prepared_.edges == chain.edges() || (row.first >= prepared_.first && row.end() <= prepared_.end())) return;
    prepared_ = chain.size() <= most_points_seen_whole
                    ? Stretch{0, chain.edges()}
                    : Stretch{row.first, std::min(row.edges + 128, chain.edges() - (chain.is_ring() ? 0 : row.first))};
    subchains_.prepare_rows(prepared_);
  }

  Subchains& subchains_;
  TypeId wanted_;
  std::map<int, Row> rows_;
  Stretch prepared_;
  int asked_ = 0;
};

class CoreFinder {
 public:
  CoreFinder(Subchains& subchains, const Spectrum& whole, int effort)
      : subchains_(subchains),
        chain_(subchains.chain()),
        whole_(whole.counts.front().knot.named),
        share_(whole.share()),
        work_of_stage_(work_for_effort * std::max(effort, 1)) {}

  std::vector<Piece> run() {
    if (whole_.summands().size() == 1 || !find_summands()) {
      cores_.clear();
      allow(work_of_stage_);
      int missing = 1;
      const bool has_seen_all = search(whole_, missing);
      allow(work_of_stage_);
      if (missing > 0 && (has_seen_all || !trim(whole_)))
        cores_ = {{whole_, 0, static_cast<std::size_t>(chain_.size() - 1), static_cast<std::size_t>(chain_.size()),
                   share_, has_seen_all}};
      // The summands may yet have cores of their own.
      if (has_run_out_) cores_.front().is_shortest = false;
    }
    return std::move(cores_);
  }

 private:
  static constexpr std::int64_t work_for_effort = 1'000'000'000;

  void allow(std::int64_t work) { last_work_ = subchains_.work() + work; }
  [[nodiscard]] bool can_afford(std::int64_t work = 0) const { return subchains_.work() + work <= last_work_; }

  /// The most complex come first, since they hold simpler knots as 5_2 holds a trefoil.
  bool find_summands() {
    std::map<PrimeKnot, int, std::greater<>> missing;
    for (const PrimeKnot summand : whole_.summands()) ++missing[summand];
    // All the searches share the work of one stage, and the trimming that of another.
    std::int64_t for_searches = work_of_stage_;
    std::int64_t for_trimming = work_of_stage_;
    for (std::int64_t kinds = std::ssize(missing); auto& [summand, count] : missing) {
      const KnotType knot({summand});
      const std::int64_t before = subchains_.work();
      allow(for_searches / kinds--);
      const bool has_seen_all = search(knot, count);
      const std::int64_t searched = subchains_.work();
      allow(for_trimming);
      while (count > 0 && !has_seen_all && trim(knot)) --count;
      has_run_out_ = has_run_out_ || !has_seen_all;
      if (count > 0) return false;
      for_searches -= searched - before;
      for_trimming -= subchains_.work() - searched;
    }
    return true;
  }

  /// What the cores leave. Without any, a ring is one stretch that goes round twice.
  [[nodiscard]] std::vector<Stretch> free_stretches() const {
    const int size = chain_.size();
    if (cores_.empty()) return {{0, chain_.is_ring() ? 2 * size - 2 : size - 1}};
    std::vector<Stretch> stretches;
    int first = chain_.is_ring() ? static_cast<int>(cores_.back().first + cores_.back().length) - size : 0;
    for (const Piece& core : cores_) {
      stretches.push_back({(first + size) % size, static_cast<int>(core.first) - 1 - first});
      first = static_cast<int>(core.first + core.length);
    }
    if (!chain_.is_ring()) stretches.push_back({first, size - 1 - first});
    std::erase_if(stretches, [](Stretch stretch) { return stretch.edges < 1; });
    return stretches;
  }

  [[nodiscard]] bool is_free(Stretch stretch) const {
    const int size = chain_.size();
    return std::ranges::none_of(cores_, [&](const Piece& core) {
      const int ahead = (static_cast<int>(core.first) - stretch.first + size) % size;
      return ahead <= stretch.edges || std::cmp_less(size - ahead, core.length);
    });
  }

  /// Nothing unless a named type has a majority.
  [[nodiscard]] std::optional<KnotType> type_of(Vote vote) const {
    if (!subchains_.has_majority(vote)) return std::nullopt;
    Identification knot = subchains_.types().at(vote.type).knot;
    return knot.unnamed.empty() ? std::optional(std::move(knot.named)) : std::nullopt;
  }

  /// Takes it as a core if it has the knot, and the rest of a ring has the other summands.
  bool accept(Stretch stretch, Vote vote, const KnotType& knot, bool is_shortest) {
    if (type_of(vote) != knot) return false;
    const Stretch rest{chain_.wrapped(stretch.end()), chain_.size() - stretch.edges};
    if (chain_.is_ring() && type_of(subchains_.vote(rest)) != without_summands(whole_, knot)) return false;
    const Piece core{knot,
                     static_cast<std::size_t>(stretch.first),
                     static_cast<std::size_t>(rest.first),
                     static_cast<std::size_t>(stretch.edges + 1),
                     static_cast<double>(vote.closures) / subchains_.closures(),
                     is_shortest};
    cores_.insert(std::ranges::upper_bound(cores_, core.first, {}, &Piece::first), core);
    return true;
  }

  /// Takes the shortest free subchains of this type, until none is missing. Returns false if the work ran out first.
  bool search(const KnotType& knot, int& missing) {
    const std::int64_t v2 = v2_of(knot);
    std::int64_t expected_work = 0;
    for (int searched = 0; missing > 0;) {
      const std::vector<Stretch> stretches = free_stretches();
      int most_edges = 0;
      for (const Stretch stretch : stretches) most_edges = std::clamp(stretch.edges, most_edges, chain_.size() - 1);
      if (searched >= most_edges) break;
      if (!can_afford(expected_work)) return false;
      const int longest = std::min(subchains_.next_longest(searched), most_edges);
      InterruptScope::report({"locating", static_cast<double>(searched), static_cast<double>(most_edges)});
      const std::int64_t work_before = subchains_.work();
      std::vector<Stretch> candidates;
      for (const auto [first, edges] : stretches) {
        if (edges <= searched) continue;
        const Band band{first, std::min(edges - searched, chain_.size()), first + edges, searched + 1, longest};
        std::ranges::copy(subchains_.candidates(band, v2), std::back_inserter(candidates));
      }
      if (chain_.is_ring()) keep_those_with_rest(candidates, searched + 1, longest, without_summands(whole_, knot));
      // A band's work grows about as the square of its length, until its starts run out.
      const int next = std::min(subchains_.next_longest(longest), most_edges);
      const double growth = static_cast<double>(next) * (next - longest) / longest / (longest - searched);
      const double fewer = chain_.is_ring() ? 1 : static_cast<double>(most_edges - longest) / (most_edges - searched);
      expected_work = std::llround(static_cast<double>(subchains_.work() - work_before) * growth * fewer);
      if (!take_shortest(std::move(candidates), knot, missing)) return false;
      searched = longest;
    }
    return true;
  }

  /// Most knotted subchains of a random ring are slipknots, whose rests have the wrong v2. On a long ring, to sweep all
  /// the rests would take longer than to try them.
  void keep_those_with_rest(std::vector<Stretch>& candidates, int shortest, int longest, const KnotType& rest) {
    constexpr int few = 16;
    const int size = chain_.size();
    if (candidates.size() <= few || size > most_points_seen_whole) return;
    // A rest that is too short for a knot may be no candidate.
    const std::vector<Stretch> rests =
        subchains_.candidates({0, size, 2 * size, size - longest, size - shortest}, v2_of(rest));
    std::erase_if(candidates, [&](Stretch candidate) {
      const Stretch its_rest{chain_.wrapped(candidate.end()), size - candidate.edges};
      return its_rest.edges >= 3 && !std::binary_search(rests.begin(), rests.end(), its_rest);
    });
  }

  bool take_shortest(std::vector<Stretch> candidates, const KnotType& knot, int& missing) {
    CandidateVotes votes(subchains_, candidates, knot);
    std::ranges::sort(candidates, {}, [](Stretch candidate) { return std::pair(candidate.edges, candidate.first); });
    for (const Stretch candidate : candidates) {
      if (missing == 0) break;
      if (!is_free(candidate)) continue;
      if (!can_afford()) return false;
      if (!accept(candidate, votes.of(candidate), knot, true)) continue;
      --missing;
      votes.forgive();
    }
    return true;
  }

  /// Halves its way in from each end of a free stretch, as far as the knot stays. Returns whether that gave a core.
  bool trim(const KnotType& knot) {
    std::vector<Stretch> stretches = free_stretches();
    if (chain_.is_ring() && cores_.empty()) {
      stretches.clear();
      for (const int quarter : {0, 2, 1, 3}) stretches.push_back({chain_.size() / 4 * quarter, chain_.size() - 1});
    }
    for (Stretch stretch : stretches) {
      InterruptScope::poll();
      Vote vote;
      const auto try_out = [&](Stretch shorter) {
        const Vote its_vote = subchains_.vote(shorter);
        const std::optional<KnotType> type = type_of(its_vote);
        if (type && has_summands(*type, knot)) std::tie(stretch, vote) = std::pair(shorter, its_vote);
        return stretch == shorter && vote.closures > 0;
      };
      if (!can_afford() || !try_out(stretch)) continue;
      for (Stretch before; before != stretch && can_afford();) {
        before = stretch;
        for (int cut = stretch.edges / 2; cut > 0 && can_afford(); cut /= 2) {
          for (const int skipped : {0, cut}) {
            if (cut < stretch.edges) try_out({chain_.wrapped(stretch.first + skipped), stretch.edges - cut});
          }
        }
      }
      if (accept(stretch, vote, knot, false)) return true;
    }
    return false;
  }

  Subchains& subchains_;
  const curves::PosedChain& chain_;
  KnotType whole_;
  double share_;
  std::int64_t work_of_stage_;
  std::int64_t last_work_ = 0;
  /// In the search for a summand.
  bool has_run_out_ = false;
  /// Along the curve.
  std::vector<Piece> cores_;
};

}  // namespace
}  // namespace knotprob::internal::chains

namespace knotprob {

Location locate(const Curve& curve, const ChainOptions& options) {
  using namespace internal::chains;
  const auto scope = followed(options);
  const auto subchains = Subchains::of(without_repeated_end(curve), options);
  Location location{spectrum_of(curve, *subchains, options), {}};
  const std::optional<Identification> type = location.spectrum.type();
  if (type && !type->unnamed.empty() && options.run.on_warning)
    options.run.on_warning(why_unnamed(type->unnamed.front()));
  if (!type || !type->unnamed.empty() || type->named == KnotType()) return location;
  location.cores = CoreFinder(*subchains, location.spectrum, options.effort).run();
  internal::InterruptScope::end_stage();
  if (options.run.on_warning && !std::ranges::all_of(location.cores, &Piece::is_shortest)) {
    options.run.on_warning(fmt::format("the search for the shortest cores ran out; a larger {} may find shorter ones",
                                       internal::option_name("effort")));
  }
  return location;
}

}  // namespace knotprob
