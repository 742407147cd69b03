#include "cli/common/selection_options.hpp"

#include <fmt/format.h>

#include <limits>

namespace knotprob::cli {

void RowOptions::declare(Arguments& arguments, std::string_view knot_keeps, std::string_view top_keeps) {
  arguments.option("--knot", "NAME", fmt::format("Only {}; may be repeated", knot_keeps), Presence::repeatable,
                   [this](const std::string& text) { knots_.push_back(text); });
  const auto read_top = [this](const std::string& text) {
    top_ = text == "all" ? 0 : parse_number("--top, unless it is all,", text, 1, std::numeric_limits<int>::max());
  };
  const std::string top_help =
      fmt::format("Only the K commonest {}, or all (default: {} rows in a table on a terminal, and otherwise all)",
                  top_keeps, brief_rows);
  arguments.option("--top", "K", top_help, Presence::optional, read_top).words = {"all"};
  arguments.flag("--merge", "Count each type together with its mirror image and its reverse", merge_);
}

void SelectionOptions::declare(Arguments& arguments, std::string_view knot_keeps, std::string_view top_keeps) {
  rows_.declare(arguments, knot_keeps, top_keeps);
  add_format(arguments, format_);
  convention_.declare(arguments);
}

}  // namespace knotprob::cli
