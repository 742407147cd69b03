#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cli/common/item_inputs.hpp"
#include "cli/common/output.hpp"
#include "knotprob/report.hpp"

namespace knotprob::cli {

using Rows = std::vector<std::vector<std::optional<Cell>>>;

/// A report with no rows yet, whose names are those of the inputs' convention.
Report head_of(std::string kind, std::vector<std::string> columns, const ItemInputs& inputs);

/// Prints any number of rows for each record, which are made on all threads. A faulty record has none.
void print_record_rows(const ItemInputs& inputs, Report head, ReportFormat format, Output& output,
                       const std::function<Rows(const Record&)>& rows_of);

/// Throws `LimitError` if any values of the rows were past a limit.
void require_none_refused(std::uint64_t refused);

}  // namespace knotprob::cli
