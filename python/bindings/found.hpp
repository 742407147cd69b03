#pragma once

#include "bindings.hpp"
#include "knotprob/records.hpp"

namespace knotprob::python {

/// What `identify` finds for one record.
struct Found {
  RecordType type;
  Closure closure = Closure::spread;
  /// For an open chain, and for a ring that has some.
  std::optional<int> gaps{};

  /// `type` is the record's.
  static Found of(const Record& record, RecordType type);

  /// A warning for each summand of its name that is a `?`.
  [[nodiscard]] std::vector<std::string> reasons() const;
  /// As `name_or_link`. If it has `gaps`, a tuple of that and the other columns of the command line's CSV.
  [[nodiscard]] nb::object name(Convention convention) const;
  /// Each type among its closures, with its share.
  [[nodiscard]] nb::object shares(Convention convention) const;
};

/// The text of its name, but a `Link` if it has an unnamed summand.
nb::object name_or_link(LinkIdentification link, Convention convention);

}  // namespace knotprob::python
