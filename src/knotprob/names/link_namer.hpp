#pragma once

#include <absl/container/flat_hash_map.h>

#include <mutex>

#include "knotprob/names/knot_namer.hpp"
#include "knotprob/names/link_search.hpp"
#include "knotprob/names/link_table.hpp"

namespace knotprob::internal::names {

/// Names small diagrams of links by moves that reach the tables' diagrams. It remembers the diagrams that its searches
/// meet, of which there are only so many. Any number of threads may share one.
class LinkNamer {
 public:
  explicit LinkNamer(int max_walks = Namer::default_walks) : max_walks_(max_walks) {}

  /// Appends the prime factors of an untangled factor with colours and at most `max_link_table_crossings` crossings.
  /// Returns false, and appends nothing, if the search gives up.
  bool name_prime(const moves::Factor& factor, std::vector<PlacedPrime>& primes);

  /// The prime factors of any diagram of that size, with colours. Throws `Error`, with the diagram's code, if the
  /// search gives up.
  std::vector<PlacedPrime> name(moves::Factor factor);

 private:
  /// On the components of the diagram that a key spells out.
  using Primes = absl::InlinedVector<PlacedPrime, 1>;

  bool recall(int crossings, LinkKey key, const Placement& placement, std::vector<PlacedPrime>& primes);
  void remember(LinkKey key, const Placement& placement, std::span<const PlacedPrime> primes);
  bool search(const moves::Factor& factor, std::vector<PlacedPrime>& primes);

  int max_walks_;
  std::mutex mutex_;
  absl::flat_hash_map<LinkKey, Primes> known_;
};

/// What it remembers changes no name, but may change which of the equal ways a prime is placed in.
LinkNamer& shared_link_namer();

}  // namespace knotprob::internal::names
