#include "cli/common/selection_options.hpp"

#include <fmt/format.h>

#include <limits>

#include "cli/common/options.hpp"

namespace knotprob::cli {

void RowOptions::declare(Arguments& arguments, std::string_view knot_keeps, std::string_view top_keeps) {
  arguments.option("--knot", "NAME", fmt::format("Only {}; may be repeated", knot_keeps), Presence::repeatable,
                   [this](const std::string& text) { knots_.push_back(text); });
  const auto read_top = [this](const std::string& text) {
    top_ = text == "all" ? 0 : parse_number("--top, unless it is all,", text, 1, std::numeric_limits<int>::max());
  };
  const std::string top_help =
      fmt::format("Only the K commonest {}, or all (default: {} rows in a table on a terminal, and otherwise all)",
                  top_keeps, internal::io::rows_on_a_terminal);
  arguments.option("--top", "K", top_help, Presence::optional, read_top).words = {"all"};
  arguments.flag("--merge", "Count each type together with its mirror image and its reverse", merge_);
}

internal::io::RowRequest RowOptions::request(const Output& output, internal::io::ReportFormat format,
                                             internal::names::Naming naming) const {
  return {knots_, top_.value_or(0), merge_, naming,
          !top_ && output.is_terminal() && format == internal::io::ReportFormat::table};
}

void SelectionOptions::declare(Arguments& arguments, std::string_view knot_keeps, std::string_view top_keeps) {
  rows_.declare(arguments, knot_keeps, top_keeps);
  add_format(arguments, format_);
  add_convention(arguments, naming_.convention, &naming_.is_chosen);
}

}  // namespace knotprob::cli
