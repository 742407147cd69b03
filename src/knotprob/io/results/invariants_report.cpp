#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "knotprob/invariants.hpp"
#include "knotprob/results.hpp"
#include "knotprob/support/characters.hpp"

namespace knotprob::internal::io {
namespace {

struct InvariantColumn {
  std::string_view name;
  bool needs_signs;
  bool needs_knot;
  Cell (*compute)(const ShadowOrDiagram&, int added_crossings);
};

template <auto Invariant>
Cell number_cell(const ShadowOrDiagram& item, int /*added*/) {
  return static_cast<Count>(Invariant(std::get<Diagram>(item)));
}

template <auto Invariant>
Cell polynomial_cell(const ShadowOrDiagram& item, int /*added*/) {
  return to_string(Invariant(std::get<Diagram>(item)));
}

Cell crossings_cell(const ShadowOrDiagram& item, int added) { return Count{shadow_of(item).crossings() - added}; }
Cell components_cell(const ShadowOrDiagram& item, int /*added*/) {
  return Count{std::ssize(components(shadow_of(item)))};
}
Cell defect_cell(const ShadowOrDiagram& item, int /*added*/) { return Count{arnold_defect(shadow_of(item))}; }

constexpr auto invariant_columns = std::to_array<InvariantColumn>({
    {"crossings", false, false, crossings_cell},
    {"components", false, false, components_cell},
    {"writhe", true, false, number_cell<writhe>},
    {"determinant", true, false, number_cell<determinant>},
    {"signature", true, false, number_cell<signature>},
    {"v2", true, true, number_cell<v2>},
    {"arnold_defect", false, true, defect_cell},
    {"alexander", true, false, polynomial_cell<alexander>},
    {"jones", true, false, polynomial_cell<jones>},
    {"homfly", true, false, polynomial_cell<homfly>},
    {"kauffman", true, false, polynomial_cell<kauffman>},
});

const InvariantColumn& invariant_column(std::string_view name) {
  const auto place = std::ranges::find(invariant_columns, name, &InvariantColumn::name) - invariant_columns.begin();
  if (place == std::ssize(invariant_columns)) throw Error(fmt::format("there is no invariant '{}'", name));
  return invariant_columns[place];
}

Report invariants_head(const std::vector<std::string_view>& names, bool has_labels) {
  Report head;
  head.kind = "invariants";
  if (has_labels) head.table.columns.emplace_back("label");
  head.table.columns.insert(head.table.columns.end(), names.begin(), names.end());
  head.table.columns.emplace_back("error");
  return head;
}

}  // namespace
}  // namespace knotprob::internal::io

namespace knotprob {

std::vector<std::string_view> invariant_names() {
  using namespace internal::io;
  std::vector<std::string_view> names(invariant_columns.size());
  std::ranges::transform(invariant_columns, names.begin(), &InvariantColumn::name);
  return names;
}

InvariantCells invariant_cells(std::span<const std::string_view> names, const std::variant<Shadow, Diagram>& item,
                               ReportFormat format, int added_crossings) {
  const bool has_signs = std::holds_alternative<Diagram>(item);
  const bool is_knot = components(shadow_of(item)).size() == 1;
  InvariantCells found;
  for (const std::string_view name : names) {
    const internal::io::InvariantColumn& column = internal::io::invariant_column(name);
    std::optional<Cell>& cell = found.cells.emplace_back();
    if ((column.needs_signs && !has_signs) || (column.needs_knot && !is_knot)) continue;
    try {
      cell = column.compute(item, added_crossings);
    } catch (const LimitError& limit) {
      if (format != ReportFormat::json) cell = "?";
      found.refusals.push_back(fmt::format("{}: {}", column.name, limit.what()));
    }
  }
  return found;
}

InvariantsReport::InvariantsReport(ReportFormat format, const std::vector<std::string_view>& names, bool has_labels)
    : format_(format),
      has_labels_(has_labels),
      stream_(internal::io::invariants_head(names, has_labels), format, "\n") {
  names_.reserve(names.size());
  for (const std::string_view name : names) names_.push_back(internal::io::invariant_column(name).name);
}

std::vector<std::string> InvariantsReport::append_row(std::string& out, const std::string& label,
                                                      const std::variant<Shadow, Diagram>& item,
                                                      int added_crossings) const {
  InvariantCells found = invariant_cells(names_, item, format_, added_crossings);
  append_cells(out, label, std::move(found.cells), fmt::to_string(fmt::join(found.refusals, "; ")));
  return std::move(found.refusals);
}

void InvariantsReport::append_fault(std::string& out, const std::string& label, std::string_view cause) const {
  append_cells(out, label, std::vector<std::optional<Cell>>(names_.size()), std::string(cause));
}

void InvariantsReport::append_cells(std::string& out, const std::string& label, std::vector<std::optional<Cell>> cells,
                                    const std::string& error) const {
  if (has_labels_ && format_ != ReportFormat::table) cells.emplace(cells.begin(), UserText{label});
  cells.emplace_back();
  if (!error.empty()) cells.back() = UserText{error};
  if (format_ != ReportFormat::table) return stream_.append_row(out, cells);
  out += '\n';
  if (has_labels_) out += fmt::format("{:15}{}\n", "label", on_one_line(label));
  for (std::size_t i = 0; i < names_.size(); ++i) {
    // No value needs quotes.
    if (const auto& cell = cells[i]) out += fmt::format("{:15}{}\n", names_[i], csv_field(*cell));
  }
  if (!error.empty()) out += fmt::format("{:15}{}\n", "error", on_one_line(error));
}

}  // namespace knotprob
