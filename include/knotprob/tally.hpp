#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string_view>
#include <type_traits>
#include <vector>

#include "knotprob/closure.hpp"
#include "knotprob/link.hpp"

// How often each type occurs in an ensemble. `Type` is `KnotType` or `LinkType`.
namespace knotprob {

/// An estimated probability, with a 95% interval. For independent samples it covers the true one at least so often.
struct Share {
  std::uint64_t hits = 0;
  double probability = 0;
  double low = 0;
  double high = 0;
  /// The interval is that of so many independent samples. It is all of them unless they are correlated.
  std::uint64_t effective = 0;

  friend bool operator==(const Share&, const Share&) = default;
};

namespace internal {

/// What a tally keeps of the order of its samples. A null type stands for those that were not named.
template <class Type>
class SampleOrder {
 public:
  SampleOrder();
  SampleOrder(const SampleOrder& other);
  SampleOrder(SampleOrder&& other) noexcept;
  SampleOrder& operator=(SampleOrder other) noexcept;
  ~SampleOrder();

  void add(const Type* type, std::string_view series);
  void add_mixed(std::string_view series);
  void add(const SampleOrder& later);

  /// The correlation times of a type's row, of the rows `?` and `mixed`, and of a type that did not occur.
  [[nodiscard]] double time(const Type& row, bool merge) const;
  [[nodiscard]] double unnamed_time() const;
  [[nodiscard]] double mixed_time() const;
  [[nodiscard]] double unseen_time() const;

 private:
  struct Data;
  Data& to_change();

  std::unique_ptr<Data> data_;
};

}  // namespace internal

/// The types of an ensemble, such as the frames of a simulation. Add the samples in their order: the intervals allow
/// for correlation along each series. See docs/curves.md.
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
  /// How many samples are worth one independent sample. Unless it is given, it is estimated for each row. Give 1 for
  /// samples that are known to be independent. Below 1, asking for a share throws `Error`.
  std::optional<double> correlation_time{};
  internal::SampleOrder<Type> order{};
  /// The open chains that have no type.
  std::uint64_t mixed = 0;
  /// The `unnamed` samples, by the `unnamed_crossings` of the factors that were not named.
  std::map<int, std::uint64_t> unnamed_by_crossings{};

  /// `series` names the molecule, as `Record::series` does. The samples of several series may alternate.
  void add(const Sample& sample, std::string_view series = {});
  /// An open chain counts as its type, or as `mixed`.
  void add(const Spectrum& chain, std::string_view series = {});
  /// The other's samples follow these, and continue the series of the same names. Where they are correlated, the
  /// intervals may differ a little from those of adding each in turn.
  void add(const TallyOf& other);

  /// Also for a type that did not occur. With no samples, the interval is from 0 to 1.
  [[nodiscard]] Share share(const Type& type) const;
  [[nodiscard]] Share unnamed_share() const;
  /// Of each entry of `unnamed_by_crossings`. All have the correlation time of the unnamed samples together.
  [[nodiscard]] std::map<int, Share> unnamed_shares() const;
  [[nodiscard]] Share mixed_share() const;
  /// `Share::effective` of every type that did not occur.
  [[nodiscard]] std::uint64_t effective_if_unseen() const;

  /// Compares the counts alone.
  friend bool operator==(const TallyOf& a, const TallyOf& b) {
    return a.samples == b.samples && a.named == b.named && a.unnamed == b.unnamed && a.undecided == b.undecided &&
           a.mixed == b.mixed;
  }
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
