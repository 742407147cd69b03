#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "knotprob/io/notations/item.hpp"
#include "knotprob/io/results/row_stream.hpp"

namespace knotprob::internal::io {

/// The columns that `InvariantsReport` can have, in their usual order.
std::vector<std::string_view> invariant_names();

/// The invariants of a stream of items. Any thread may write rows.
class InvariantsReport {
 public:
  /// Each of `names` must be one of `invariant_names()`. With `has_labels`, each row starts with its label.
  InvariantsReport(ReportFormat format, const std::vector<std::string_view>& names, bool has_labels);

  /// Returns the message of each invariant that was past its limit. The row has the others. The crossings that were
  /// added to join split pieces are not counted.
  std::vector<std::string> append_row(std::string& out, const std::string& label, const Item& item,
                                      int added_crossings) const;
  /// The row that stands for a faulty record.
  void append_fault(std::string& out, const std::string& label, std::string_view cause) const;

  /// Rows are printed through it.
  RowStream& stream() { return stream_; }

  struct Column;

 private:
  struct Entry;
  void append_entries(std::string& out, const std::string& label, const std::vector<Entry>& entries,
                      const std::string& error) const;

  ReportFormat format_;
  bool has_labels_;
  std::vector<const Column*> columns_;
  RowStream stream_;
};

}  // namespace knotprob::internal::io
