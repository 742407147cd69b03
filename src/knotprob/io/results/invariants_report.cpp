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

/// It has no value if the invariant is not defined for the item, or was refused.
struct InvariantsReport::Entry {
  std::optional<Cell> value;
  bool refused = false;
};

std::vector<std::string_view> invariant_names() {
  using namespace internal::io;
  std::vector<std::string_view> names(invariant_columns.size());
  std::ranges::transform(invariant_columns, names.begin(), &InvariantColumn::name);
  return names;
}

InvariantsReport::InvariantsReport(ReportFormat format, const std::vector<std::string_view>& names, bool has_labels)
    : format_(format),
      has_labels_(has_labels),
      stream_(internal::io::invariants_head(names, has_labels), format, "\n") {
  const std::vector<std::string_view> known = invariant_names();
  for (const std::string_view name : names) {
    columns_.push_back(std::ranges::find(known, name) - known.begin());
    if (columns_.back() == known.size()) throw Error(fmt::format("there is no invariant '{}'", name));
  }
}

std::vector<std::string> InvariantsReport::append_row(std::string& out, const std::string& label,
                                                      const std::variant<Shadow, Diagram>& item,
                                                      int added_crossings) const {
  using namespace internal::io;
  const bool has_signs = std::holds_alternative<Diagram>(item);
  const bool is_knot = components(shadow_of(item)).size() == 1;
  std::vector<Entry> entries;
  std::vector<std::string> refusals;
  for (const std::size_t place : columns_) {
    const InvariantColumn& column = invariant_columns[place];
    Entry& entry = entries.emplace_back();
    if ((column.needs_signs && !has_signs) || (column.needs_knot && !is_knot)) continue;
    try {
      entry.value = column.compute(item, added_crossings);
    } catch (const LimitError& limit) {
      entry.refused = true;
      refusals.push_back(fmt::format("{}: {}", column.name, limit.what()));
    }
  }
  append_entries(out, label, entries, fmt::to_string(fmt::join(refusals, "; ")));
  return refusals;
}

void InvariantsReport::append_fault(std::string& out, const std::string& label, std::string_view cause) const {
  append_entries(out, label, std::vector<Entry>(columns_.size()), std::string(cause));
}

void InvariantsReport::append_entries(std::string& out, const std::string& label, const std::vector<Entry>& entries,
                                      const std::string& error) const {
  using namespace internal::io;
  std::vector<std::optional<Cell>> cells;
  cells.reserve(entries.size() + 2);
  if (has_labels_ && format_ != ReportFormat::table) cells.emplace_back(UserText{label});
  for (const auto& [value, refused] : entries) {
    cells.push_back(refused && format_ != ReportFormat::json ? Cell{"?"} : value);
  }
  cells.emplace_back();
  if (!error.empty()) cells.back() = UserText{error};
  if (format_ != ReportFormat::table) return stream_.append_row(out, cells);
  out += '\n';
  if (has_labels_) out += fmt::format("{:15}{}\n", "label", on_one_line(label));
  for (std::size_t i = 0; i < entries.size(); ++i) {
    // No value needs quotes.
    if (const auto& cell = cells[i])
      out += fmt::format("{:15}{}\n", invariant_columns[columns_[i]].name, csv_field(*cell));
  }
  if (!error.empty()) out += fmt::format("{:15}{}\n", "error", on_one_line(error));
}

}  // namespace knotprob
