#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <cstdint>
#include <map>
#include <mutex>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "knotprob/identify.hpp"
#include "knotprob/moves/knotoid_moves.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::chains {

/// A place in `ClosureTypes`. Only the unknot's is the same in every run.
using TypeId = std::uint32_t;
constexpr TypeId unknot_id = 0;

/// The types that the closures of one curve have had. Threads may share it.
class ClosureTypes {
 public:
  /// The unnamed summands, the crossings and type of the rest, and `Entry::v2`: the simplest comes first.
  using Key = std::tuple<std::size_t, int, KnotType, std::int64_t>;

  struct Entry {
    /// With a `?`, it is the least of its kind: one on which the search ran out, or else the smallest.
    Identification knot;
    /// That of the unnamed summands, which it mostly tells apart.
    std::int64_t v2 = 0;

    /// Entries with one key count as one type.
    [[nodiscard]] Key key() const { return {knot.unnamed.size(), knot.named.crossings(), knot.named, v2}; }
  };

  ClosureTypes();

  TypeId add(Entry entry);
  [[nodiscard]] Entry at(TypeId type) const;

 private:
  mutable std::mutex mutex_;
  std::vector<Entry> entries_;
  std::map<Key, TypeId> ids_;
};

/// Names knotoids on one thread, and remembers the small ones: few of a chain's differ once they are reduced.
class alignas(thread_alignment) ClosureNamer {
 public:
  ClosureNamer(ClosureTypes& types, int effort) : types_(types), effort_(effort) {}

  TypeId type_of(std::span<const ChainVisit> knotoid);
  /// Those of its parts on the first so many edges, for each of these rising numbers.
  void types_of_parts(std::span<const ChainVisit> knotoid, std::span<const int> edges, std::span<TypeId> types,
                      std::size_t depth = 0);

 private:
  TypeId type_of_reduced(const Knotoid& knotoid);
  TypeId name(const Knotoid& knotoid);

  ClosureTypes& types_;
  int effort_;
  moves::KnotoidReducer reducer_;
  /// One for each halving of the parts.
  std::array<Knotoid, 32> reduced_;
  std::string key_;
  absl::flat_hash_map<std::string, TypeId> known_;
  std::size_t known_bytes_ = 0;
};

/// The commonest type among some closures.
struct Vote {
  TypeId type = unknot_id;
  int closures = 0;
};

/// Counts every `stride`th type. Of types that tie, the first to reach its count wins. `counts` is room to work in.
Vote commonest(std::span<const TypeId> types, std::size_t stride, std::vector<int>& counts);

}  // namespace knotprob::internal::chains
