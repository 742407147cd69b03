#include "knotprob/names/knot_table.hpp"

#include <algorithm>
#include <array>

#include "knotprob/diagram/connect_sum.hpp"
#include "knotprob/diagram/forms.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/names/large_table.hpp"
#include "knotprob/names/table_rows.hpp"

namespace knotprob {
namespace internal::names {
namespace {

int row_crossings(const TableRow& row) { return static_cast<int>(std::string_view(row.diagram.data()).size() / 2); }

Diagram row_diagram(const TableRow& row) {
  const auto last = static_cast<char>('a' + 2 * row_crossings(row) - 1);
  return lettered_diagram(row.diagram.data(), {&last, 1});
}

bool is_knotinfos(int index) { return index < std::ssize(table_rows()); }

Diagram summand_diagram(PrimeKnot knot) {
  const int index = knot.index();
  return diagram::in_form(is_knotinfos(index) ? row_diagram(table_rows()[index]) : to_diagram(table_code(index)),
                          knot.form());
}

Diagram sum_diagram(std::span<const PrimeKnot> summands) {
  std::vector<Diagram> parts(summands.size());
  std::ranges::transform(summands, parts.begin(), summand_diagram);
  return sum_of_all(std::move(parts));
}

}  // namespace

Diagram lettered_diagram(std::string_view letters, std::string_view ends) {
  std::vector<Sign> signs(letters.size() / 2);
  std::array<Dart, std::size_t{2} * max_knotinfo_crossings> head{};
  for (int crossing = 0; crossing < std::ssize(signs); ++crossing) {
    const char under = letters[2 * crossing];
    const char over = letters[2 * crossing + 1];
    const bool positive = over >= 'a';
    signs[crossing] = positive ? Sign::positive : Sign::negative;
    head[under - 'a'] = dart_at(crossing, 0);
    head[over - (positive ? 'a' : 'A')] = dart_at(crossing, over_slot(signs[crossing]));
  }
  std::vector<Dart> mates(2 * letters.size());
  int edge = 0;
  for (const char last : ends) {
    for (Dart tail = across(head[last - 'a']); edge <= last - 'a'; tail = across(head[edge++])) {
      join_darts(mates, tail, head[edge]);
    }
  }
  return {Trusted{}, Shadow(Trusted{}, std::move(mates)), std::move(signs)};
}

int table_size() { return first_index(max_table_crossings + 1); }

int first_index(int crossings) {
  if (crossings > max_knotinfo_crossings + 1) {
    return large_table().first_index(std::min(crossings, max_table_crossings + 1));
  }
  const auto rows = table_rows();
  return static_cast<int>(std::ranges::lower_bound(rows, crossings, {}, row_crossings) - rows.begin());
}

int first_nonalternating_index(int crossings) {
  if (crossings > max_knotinfo_crossings) return large_table().first_index(crossings, false);
  const auto rows = table_rows();
  const auto alternating = [](const TableRow& row) { return row.name[2] == 'a'; };
  const auto found = std::partition_point(rows.begin() + first_index(crossings),
                                          rows.begin() + first_index(crossings + 1), alternating);
  return static_cast<int>(found - rows.begin());
}

std::string table_name(int index) {
  if (is_knotinfos(index)) return table_rows()[index].name.data();
  const LargeTable& table = large_table();
  const int crossings = table.crossings(index);
  const bool alternating = index < table.first_index(crossings, false);
  return lettered_name(crossings, alternating, index - table.first_index(crossings, alternating) + 1);
}

GaussCode table_code(int index) {
  if (is_knotinfos(index)) return gauss_code(row_diagram(table_rows()[index]));
  return dt_key_code(large_table().key(index), large_table().crossings(index));
}

std::string lettered_name(int crossings, bool alternating, int number) {
  return std::to_string(crossings).append(alternating ? "a_" : "n_").append(std::to_string(number));
}

}  // namespace internal::names

int PrimeKnot::crossings() const {
  using namespace internal;
  using namespace internal::names;
  return is_knotinfos(index()) ? row_crossings(table_rows()[index()]) : large_table().crossings(index());
}

Symmetry PrimeKnot::symmetry() const {
  if (!internal::names::is_knotinfos(index())) return internal::names::large_table().symmetry(index());
  switch (internal::names::table_rows()[index()].symmetry) {
    case 'r':
      return Symmetry::reversible;
    case 'p':
      return Symmetry::positive_amphicheiral;
    case 'n':
      return Symmetry::negative_amphicheiral;
    case 'f':
      return Symmetry::fully_amphicheiral;
    default:
      return Symmetry::chiral;
  }
}

Diagram table_diagram(const KnotType& knot) { return internal::names::sum_diagram(knot.summands()); }

}  // namespace knotprob
