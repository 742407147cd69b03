#pragma once

#include <cstdint>
#include <map>
#include <type_traits>
#include <vector>

#include "knotprob/link.hpp"

// How often each type occurs in an ensemble. `Type` is `KnotType` or `LinkType`.
namespace knotprob {

/// An estimated probability, with an interval that covers the true one at least 95% of the time.
struct Share {
  std::uint64_t hits = 0;
  double probability = 0;
  double low = 0;
  double high = 0;

  friend bool operator==(const Share&, const Share&) = default;
};

/// The types of an ensemble, such as the polygons of a simulation. Its intervals hold for independent samples.
template <class Type>
struct TallyOf {
  using Sample = std::conditional_t<std::is_same_v<Type, KnotType>, Identification, LinkIdentification>;

  std::uint64_t samples = 0;
  std::map<Type, std::uint64_t> named{};
  /// The samples with a factor that was not named.
  std::uint64_t unnamed = 0;
  /// Those of them that are not proved to be outside the tables, by the factors that were named, with a circle for each
  /// other component. One may be of any type that has those factors and as many components, and it raises the `high`
  /// of each such type as a hit would.
  std::map<Type, std::uint64_t> undecided{};

  void add(const Sample& sample);
  void add(const TallyOf& other);

  /// Also for a type that did not occur. With no samples, the interval is from 0 to 1.
  [[nodiscard]] Share share(const Type& type) const;
  [[nodiscard]] Share unnamed_share() const;

  friend bool operator==(const TallyOf&, const TallyOf&) = default;
};

template <class Type>
struct TallyEntryOf {
  Type knot;
  Share share;

  friend bool operator==(const TallyEntryOf&, const TallyEntryOf&) = default;
};

template <>
struct TallyEntryOf<LinkType> {
  LinkType link;
  Share share;

  friend bool operator==(const TallyEntryOf&, const TallyEntryOf&) = default;
};

using Tally = TallyOf<KnotType>;
using LinkTally = TallyOf<LinkType>;
using EstimateEntry = TallyEntryOf<KnotType>;
using LinkShare = TallyEntryOf<LinkType>;

/// Commonest first, and equal counts in the order of their names. A merged row has an interval of its own.
template <class Type>
std::vector<TallyEntryOf<Type>> selected(const TallyOf<Type>& tally, const SelectionOf<Type>& selection);

}  // namespace knotprob
