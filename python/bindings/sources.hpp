#pragma once

#include <algorithm>
#include <iterator>

#include "calls.hpp"
#include "knotprob/records.hpp"

// Reading the records of files, folders and frames on all threads.
namespace knotprob::python {

/// What one reading goes through.
struct Sources {
  std::vector<Source> all;
  /// Whether a faulty record gives a warning, and the reading goes on.
  bool keep_going = false;
};

/// Empty for a lone array, which has no place.
std::string label_of(const Record& record);

/// `answer` appends the rows of one record, on any thread. `deliver` gets them all in order.
template <class Row>
void read_rows(Supervisor& run, const Sources& sources, ParseOptions options,
               const std::function<void(const Record&, std::vector<Row>&)>& answer,
               std::function<void(std::vector<Row>&&)> deliver) {
  options.on_warning = run.options().on_warning;
  RecordHandlers<std::vector<Row>> handlers{answer, std::move(deliver)};
  if (sources.keep_going) handlers.on_fault = [](const Fault& /*fault*/, std::vector<Row>& /*rows*/) {};
  run.watch([&] { read_records(sources.all, options, run.options(), handlers); });
}

template <class Row>
std::vector<Row> rows_of(Supervisor& run, const Sources& sources, const ParseOptions& options,
                         const std::function<void(const Record&, std::vector<Row>&)>& answer) {
  std::vector<Row> rows;
  read_rows<Row>(run, sources, options, answer,
                 [&](std::vector<Row>&& more) { std::ranges::move(more, std::back_inserter(rows)); });
  return rows;
}

}  // namespace knotprob::python
