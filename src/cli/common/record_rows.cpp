#include "cli/common/record_rows.hpp"

#include <fmt/format.h>

namespace knotprob::cli {

Report head_of(std::string kind, std::vector<std::string> columns, const ItemInputs& inputs) {
  Report head{.kind = std::move(kind), .table = {std::move(columns)}};
  head.properties.emplace_back("convention", convention_word(inputs.convention()));
  return head;
}

void print_record_rows(const ItemInputs& inputs, Report head, ReportFormat format, Output& output,
                       const std::function<Rows(const Record&)>& rows_of) {
  RowPrinter printer(std::move(head), format, [&](std::string_view text) { output.write(text); });
  bool has_waiting_rows = false;
  const auto take = [&](const Rows& rows) {
    for (const auto& row : rows) printer.add(row);
    printer.flush();
    has_waiting_rows = format == ReportFormat::table;
  };
  const auto finish = [&] {
    has_waiting_rows = false;
    printer.finish();
  };
  try {
    inputs.gather<Rows>(rows_of, take, finish);
  } catch (const Error&) {
    if (has_waiting_rows) finish();
    throw;
  }
}

void require_none_refused(std::uint64_t refused) {
  if (refused > 0) throw LimitError(fmt::format("{} value{} past a limit", refused, refused == 1 ? " was" : "s were"));
}

}  // namespace knotprob::cli
