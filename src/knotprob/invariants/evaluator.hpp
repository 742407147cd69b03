#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>

#include "knotprob/diagram.hpp"
#include "knotprob/invariants/budget.hpp"
#include "knotprob/polynomial.hpp"

namespace knotprob::internal::invariants {

/// The invariants by which the paper told knots apart.
struct ClassifyingInvariants {
  Polynomial homfly;
  Polynomial kauffman;
  int signature = 0;

  friend auto operator<=>(const ClassifyingInvariants&, const ClassifyingInvariants&) = default;
};

/// For many small diagrams: it simplifies each once, and remembers the prime factors that it has met. Use one a thread.
class InvariantEvaluator {
 public:
  /// It forgets all factors when it holds `capacity` of them, which take about 2 KB each.
  explicit InvariantEvaluator(std::size_t capacity = 1 << 14) : capacity_(capacity) {}

  ClassifyingInvariants operator()(const Diagram& diagram);

 private:
  ClassifyingInvariants of_prime(const Diagram& prime, Budget& budget);

  std::size_t capacity_;
  absl::flat_hash_map<std::string, ClassifyingInvariants> known_;
};

}  // namespace knotprob::internal::invariants
