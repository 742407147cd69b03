#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

// Which lines are sure to continue a table, told without cleaning them, so that one past a limit is refused quickly.
namespace knotprob::internal::io {

/// The `label_parity` of a raw line, if it holds only numbers and starts with four labels.
std::optional<std::uint64_t> raw_label_parity(std::string_view raw);

/// Tests a table's successive lines, up to the first that fails. Only the labels tell whether an empty row ends it.
class SureRows {
 public:
  /// `parity` is the `label_parity` of the lines so far, and `after_mark` says that the last of them is a mark.
  SureRows(std::uint64_t parity, bool opened_by_mark, bool after_mark)
      : parity_(parity), opened_by_mark_(opened_by_mark), after_row_(!after_mark) {}

  bool operator()(std::string_view raw);

 private:
  bool passes_gap();

  std::uint64_t parity_;
  std::uint64_t parity_at_gap_ = 0;
  bool opened_by_mark_;
  bool after_row_;
  bool awaits_mark_ = false;
};

}  // namespace knotprob::internal::io
