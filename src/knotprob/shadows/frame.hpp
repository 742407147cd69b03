#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "knotprob/shadows.hpp"
#include "knotprob/shadows/batch.hpp"
#include "knotprob/shadows/prime_shadows.hpp"

namespace knotprob::internal::shadows {

constexpr int max_long_crossings = 8;

/// How a long shadow can lie in an edge. The values compose by exclusive or.
enum Turn : std::uint8_t { as_is = 0, reflected = 1, end_for_end = 2 };

/// A shadow on the oriented sphere, cut open at the edge of dart 0. It starts at that dart, and ends at its mate.
struct LongShadow {
  std::array<std::uint8_t, std::size_t{4} * max_long_crossings> mates;
  /// The id of what each turn makes of it.
  std::array<std::uint32_t, 4> turned;
  int closed_components;
};

/// Every long shadow through some size that can be part of a shadow that passes a filter. Ids go by size, and within
/// a size the indecomposable ones come first. Id 0 is the plain edge.
class LongShadows {
 public:
  struct Range {
    std::uint32_t first = 0;
    std::uint32_t count = 0;
  };

  /// Starts with the plain edge alone.
  LongShadows() : shadows_(1), all_{{0, 1}}, indecomposable_(1) {}

  /// Adds those of the next size. They must be distinct, and closed under turns.
  void add_size(const std::vector<LongShadow>& indecomposable, const std::vector<LongShadow>& others);

  [[nodiscard]] const LongShadow& operator[](std::uint32_t id) const { return shadows_[id]; }
  /// By size.
  [[nodiscard]] const std::vector<Range>& all() const { return all_; }
  [[nodiscard]] const std::vector<Range>& indecomposable() const { return indecomposable_; }

 private:
  std::vector<LongShadow> shadows_;
  std::vector<Range> all_;
  std::vector<Range> indecomposable_;
};

/// The map relabelled breadth first from `root`, which becomes dart 0. Two results are equal exactly when the rooted
/// maps are. Only `mates` is set.
LongShadow cut_open(std::span<const Dart> mates, Dart root, bool reflect);

constexpr int max_sum_crossings = 2 * max_long_crossings + 1;

template <typename T>
using PerPlace = std::array<T, std::size_t{2} * max_sum_crossings>;

/// Places for long shadows: the edges of a prime shadow, or the links of a ring.
struct Frame {
  /// Puts at each place what was at `source`, turned.
  struct Symmetry {
    PerPlace<std::uint8_t> source;
    PerPlace<std::uint8_t> turn;
  };

  int places = 0;
  int components = 1;
  /// Empty for a ring.
  std::vector<Dart> mates;
  /// The dart at which each edge starts.
  std::vector<Dart> starts;
  /// All but the identity.
  std::vector<Symmetry> symmetries;
};

/// Its first place is the edge that ends at dart 0.
Frame block_frame(std::span<const Dart> mates, bool with_symmetries);
Frame ring_frame(int places);

/// The ways to fill the places of a frame with long shadows that have a given total size, numbered from 0.
class Fillings {
 public:
  /// `choices` are the long shadows of each size that a place may hold. Those from `first_to_fill` on may not be left
  /// with a plain edge.
  Fillings(const LongShadows& longs, std::vector<LongShadows::Range> choices, int places, int total, int first_to_fill);

  [[nodiscard]] std::uint64_t count() const { return ends_.empty() ? 0 : ends_.back(); }

  /// Visits the shadows made by the fillings from `first` up to `end`, but only those that are the least under the
  /// frame's symmetries, and have this many components.
  void for_each(const Frame& frame, std::uint64_t first, std::uint64_t end, int components, MatesVisitor visit) const;

 private:
  class Odometer;
  using Sizes = PerPlace<std::uint8_t>;

  void share_out(Sizes& sizes, int place, int left, std::uint64_t ways);

  const LongShadows& longs_;
  std::vector<LongShadows::Range> choices_;
  int places_;
  int first_to_fill_;
  /// Each way to share out the crossings, and where its fillings end.
  std::vector<Sizes> sizes_;
  std::vector<std::uint64_t> ends_;
};

}  // namespace knotprob::internal::shadows
