#pragma once

#include <cstdint>
#include <vector>

#include "knotprob/names/tabulate/candidates.hpp"
#include "knotprob/names/tabulate/derive.hpp"

namespace knotprob::internal::names {

/// The candidates that invariants have not cleared: each may be another, or a smaller knot or a sum of those, or may
/// have a symmetry that moves have not shown. Walks are worth taking from these alone.
///
/// Alternating knots are never among them, by Menasco and Thistlethwaite's flyping theorem.
class UnprovenKnots {
 public:
  /// `smaller` has the knots of each size below the candidates'. All three must outlive it.
  UnprovenKnots(const Candidates& candidates, const KnotsBySize& smaller, const RunOptions& options);

  /// Their places among the candidates, in ascending order, in view of all that those have learnt.
  std::vector<std::uint32_t> remaining();

  /// Tries the twisted Alexander polynomials of each prime through this one.
  void clear_by_invariants(int last_prime);

 private:
  static constexpr std::uint32_t rival = ~std::uint32_t{0};

  struct Summand {
    DtKey key;
    int crossings;
    Form form;
  };
  /// A candidate, or a *rival*: a smaller knot that a candidate may be.
  struct Entry {
    std::uint32_t candidate = rival;
    SmallVector<Summand, 1> summands;
    /// A hash of invariants that all four forms share.
    std::uint64_t fingerprint = 0;
    /// Whether a candidate shares it with another entry.
    bool has_twin = true;
    bool may_be_reversible = true;
    bool may_be_amphicheiral = false;

    [[nodiscard]] GaussCode code() const;
  };

  void add_rivals(const KnotsBySize& smaller, SmallVector<Summand, 1>& summands, int room);
  [[nodiscard]] bool may_hide_reversal(const Entry& entry) const;
  [[nodiscard]] bool may_hide_mirror(const Entry& entry) const;
  void drop_cleared();

  const Candidates& candidates_;
  const RunOptions& options_;
  std::vector<Entry> entries_;
  int last_prime_ = 3;
};

}  // namespace knotprob::internal::names
