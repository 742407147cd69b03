#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <cstdint>
#include <mutex>
#include <optional>
#include <vector>

#include "knotprob/diagram/keys.hpp"
#include "knotprob/knot.hpp"
#include "knotprob/names/knot_table.hpp"

namespace knotprob::internal::names {

/// The error for a diagram whose search has given up.
[[noreturn]] void throw_unnamed(const Diagram& diagram);

/// Names small diagrams by moves that reach the table's diagrams. Through `max_knotinfo_crossings` it remembers each
/// diagram met on the way; there are few enough of those. Any number of threads may share one.
class Namer {
 public:
  /// The random walks after which a search gives up. No diagram within the table's size needs nearly so many.
  static constexpr int default_walks = 200'000;

  explicit Namer(int max_walks = default_walks) : max_walks_(max_walks) {}

  /// Appends the summands of a prime diagram of 3 to `max_table_crossings` crossings. Returns false, and appends
  /// nothing, if the search gives up.
  bool name_prime(const GaussCode& code, std::vector<PrimeKnot>& summands);

  /// The type of any diagram of at most `max_table_crossings` crossings. Throws `Error`, with the diagram's code, if
  /// the search gives up.
  KnotType name(const GaussCode& code);

 private:
  /// The summands of the diagram that a key stands for: four times the index, plus the form.
  struct Summands {
    std::array<std::uint16_t, max_knotinfo_crossings / 3> codes{};
    std::uint8_t count = 0;
  };
  struct Stripe {
    std::mutex mutex;
    absl::flat_hash_map<GaussKey, Summands> known;
  };

  Stripe& stripe_of(GaussKey key);
  bool recall(const DiagramKey& key, std::vector<PrimeKnot>& summands);
  void remember(const DiagramKey& key, std::span<const PrimeKnot> summands);
  void learn_table(int crossings);
  bool search(const GaussCode& code, std::vector<PrimeKnot>& summands);

  int max_walks_;
  std::array<std::once_flag, max_knotinfo_crossings + 1> learnt_;
  std::array<Stripe, 64> stripes_;
};

/// It remembers only small diagrams, and what it remembers changes no name.
Namer& shared_namer();

}  // namespace knotprob::internal::names
