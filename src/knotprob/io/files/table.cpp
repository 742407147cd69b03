// Knoodle's tables: a PD code with one crossing a row. A diagram may be cut into summands, whose components have
// colours. Those of one colour are joined.

#include "knotprob/io/files/table.hpp"

#include <absl/container/flat_hash_map.h>
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "knotprob/diagram/pieces.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/pd.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/moves/factor.hpp"
#include "knotprob/moves/working_diagram.hpp"
#include "knotprob/names/link_type.hpp"

namespace knotprob::internal::io {
namespace {

struct TableSummand {
  Diagram diagram;
  /// Two for each crossing, or none.
  std::vector<Label> colours;
};

/// The rows of one summand.
class TableRows {
 public:
  [[nodiscard]] bool empty() const { return labels_.empty(); }

  void add(std::string_view line) {
    const std::optional<CrossingRow> row = read_crossing_row(line);
    if (!row) {
      throw Error(fmt::format(
          "the table's row {} is not four labels of up to {} digits, perhaps a sign, and perhaps two colours",
          quoted_excerpt(line, 40), max_digits_in_label));
    }
    labels_.insert(labels_.end(), row->labels.begin(), row->labels.end());
    if (row->sign) signs_.push_back(*row->sign);
    if (row->colours) colours_.insert(colours_.end(), row->colours->begin(), row->colours->end());
  }

  /// Split pieces with colours are summands of their own, since their colours may join them.
  void take(const ParseOptions& options, std::vector<TableSummand>& summands) {
    require_in_all_rows(signs_.size(), "a sign");
    require_in_all_rows(colours_.size() / 2, "colours");
    SplitMap map = map_of_pd(labels_, options);
    sign_as_given(map);
    for (Dart dart = 0; dart < 2 * std::ssize(colours_); ++dart) {
      if (colours_[moves::passage_at(dart)] != colours_[moves::passage_at(map.mates[dart])]) {
        throw Error(fmt::format("a strand changes its colour at the table's row {}", crossing_of(dart) + 1));
      }
    }
    if (map.pieces > 1 && !colours_.empty()) {
      add_coloured_factors(map, summands);
    } else {
      Assumptions none;
      summands.push_back({connected_diagram(std::move(map), none), std::move(colours_)});
    }
    *this = {};
  }

 private:
  void add_coloured_factors(const SplitMap& map, std::vector<TableSummand>& summands) const {
    for_each_prime_factor(map.mates, [&](Shadow shadow, std::span<const int> rows) {
      TableSummand& summand =
          summands.emplace_back(TableSummand{factor_with_signs(map.signs, std::move(shadow), rows), {}});
      for (const int row : rows)
        summand.colours.insert(summand.colours.end(), {colours_[2 * row], colours_[2 * row + 1]});
    });
  }

  void require_in_all_rows(std::size_t rows, std::string_view what) const {
    if (rows > 0 && 4 * rows != labels_.size()) {
      throw Error(fmt::format("only {} of the table's {} rows have {}", rows, labels_.size() / 4, what));
    }
  }

  /// The signs may choose the direction of a component that never passes under.
  void sign_as_given(SplitMap& map) const {
    if (signs_.empty() || signs_ == map.signs) return;
    const auto enters = [&](Dart dart) {
      return slot_of(dart) == 0 || slot_of(dart) == over_slot(signs_[crossing_of(dart)]);
    };
    for (Dart dart = 0; dart < std::ssize(map.mates); ++dart) {
      if (enters(dart) != enters(map.mates[dart])) continue;
      const int crossing = crossing_of(dart);
      const int row =
          signs_[crossing] != map.signs[crossing] && dart % 2 == 1 ? crossing : crossing_of(map.mates[dart]);
      throw Error(fmt::format("the sign in the table's row {} contradicts the directions of the edges", row + 1));
    }
    map.signs = signs_;
  }

  Labels labels_;
  std::vector<Sign> signs_;
  std::vector<Label> colours_;
};

/// By halves, so that no crossing is copied often.
Diagram sum_of_summands(std::span<const TableSummand> summands) {
  if (summands.size() > 1) {
    const std::size_t half = summands.size() / 2;
    return connect_sum(sum_of_summands(summands.first(half)), 0, sum_of_summands(summands.subspan(half)), 0);
  }
  if (components(summands[0].diagram).size() > 1) {
    throw Error("a summand is a link, so without colours the table does not fix the sum");
  }
  return summands[0].diagram;
}

Diagram sum_by_colours(std::span<const TableSummand> summands) {
  std::vector<moves::Factor> factors;
  absl::flat_hash_map<Label, int> numbers;
  std::size_t strands = 0;
  for (const TableSummand& summand : summands) {
    if (summand.colours.empty()) throw Error("only some of the table's summands have colours");
    moves::Factor& factor = factors.emplace_back(moves::Factor{summand.diagram});
    for (const Label colour : summand.colours) {
      factor.colours.push_back(numbers.try_emplace(colour, static_cast<int>(numbers.size())).first->second);
    }
    strands += components(summand.diagram).size();
  }
  const auto colours = static_cast<int>(numbers.size());
  const int pieces = names::colours_by_piece(colours, {}, factors).parts;
  // Unless it closes a ring, each join leaves one piece fewer.
  if (strands - colours != summands.size() - pieces) {
    throw Error("the colours join the summands in a ring, so they fix no sum");
  }
  return moves::sum_of_factors(factors, colours);
}

/// An unknot changes nothing if its colour is another summand's, and otherwise lies apart.
std::size_t count_lone_unknots(std::span<const Label> unknots, std::span<const TableSummand> summands) {
  if (unknots.empty()) return 0;
  std::set<Label> colours;
  for (const TableSummand& summand : summands) colours.insert(summand.colours.begin(), summand.colours.end());
  if (colours.empty()) colours.insert(summands.empty() ? unknots[0] : 0);
  const std::size_t taken = colours.size();
  colours.insert(unknots.begin(), unknots.end());
  return colours.size() - taken;
}

Diagram sum_of_table(std::vector<TableSummand> summands) {
  if (summands.size() < 2) return summands.empty() ? Diagram() : std::move(summands[0].diagram);
  const bool has_colours =
      std::ranges::any_of(summands, [](const TableSummand& each) { return !each.colours.empty(); });
  return has_colours ? sum_by_colours(summands) : sum_of_summands(summands);
}

Item parse_table(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  std::vector<TableSummand> summands;
  std::vector<Label> unknots;
  // A bare `s` with no rows. Knoodle drops an unknot that is only a summand, and writes one that lies apart so.
  std::size_t circles = 0;
  int crossings = 0;
  TableRows rows;
  std::string_view opener;
  const auto end_summand = [&] {
    if (!rows.empty()) return rows.take(options, summands);
    if (table_mark(opener) != TableMark::summand) return;
    if (std::ranges::any_of(opener, is_digit)) throw Error(fmt::format("no rows follow {}", quoted_excerpt(opener)));
    ++circles;
  };
  for (bool first = true; !record.empty(); first = false) {
    const std::size_t end = std::min(record.find('\n'), record.size() - 1);
    const std::string_view line = trimmed(record.substr(0, end + 1));
    record.remove_prefix(end + 1);
    const TableMark mark = table_mark(line);
    if (starts_summand(mark)) {
      end_summand();
      opener = line;
      const std::size_t colour = line.find_first_of("0123456789");
      if (mark == TableMark::unknot) {
        unknots.push_back(colour == std::string_view::npos ? 0 : TextScanner(line.substr(colour)).number());
      }
    } else if (!is_empty_row(line) && !(first && mark == TableMark::diagram)) {
      rows.add(line);
      ++crossings;
    }
  }
  end_summand();
  const bool has_only_circles = summands.empty() && unknots.empty() && circles > 0;
  std::vector<Diagram> pieces(circles + count_lone_unknots(unknots, summands) + (has_only_circles ? 0 : 1));
  pieces.front() = sum_of_table(std::move(summands));
  Diagram diagram = side_by_side(std::move(pieces));
  assumptions.added_crossings = diagram.crossings() - crossings;
  return diagram;
}

void append_table_diagram(std::string& out, const Diagram& diagram) {
  // Knoodle's reader passes over a `k` without a summand.
  out += diagram.crossings() == 0 ? "k\ns\n" : "k\n";
  const EdgeNumbers numbers(diagram);
  for (int crossing = 0; crossing < diagram.crossings(); ++crossing) {
    std::array<char, 4 * (max_label_digits + 1)> row{};
    char* end = row.data();
    for (int slot = 0; slot < 4; ++slot) {
      end = put_label(end, numbers.edge[dart_at(crossing, slot)]);
      *end++ = '\t';
    }
    out.append(row.data(), end - row.data()).append(diagram.sign(crossing) == Sign::positive ? "1\n" : "-1\n");
  }
}

/// As the alternating diagram that `pd` writes.
void append_table_shadow(std::string& out, std::span<const Dart> mates) {
  std::string code;
  pd_codec.append_shadow(code, mates);
  Assumptions none;
  append_table_diagram(out, std::get<Diagram>(pd_codec.parse(code, {}, none)));
}

}  // namespace

const Codec table_codec{Notation::table, "table", append_table_shadow, append_table_diagram, parse_table};

}  // namespace knotprob::internal::io
