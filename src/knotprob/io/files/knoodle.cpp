// A diagram may be cut into summands, whose components have colours. Those of one colour are joined.

#include "knotprob/io/files/knoodle.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/hash/hash.h>
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/io/files/lines.hpp"
#include "knotprob/moves/working_diagram.hpp"
#include "knotprob/names/link_type.hpp"

namespace knotprob::internal::io {
namespace {

constexpr bool starts_summand(TableMark mark) { return mark == TableMark::summand || mark == TableMark::unknot; }
constexpr bool separates_cells(char c) { return is_blank(c) || c == ',' || c == ';' || c == '"' || c == '|'; }

/// Empty at the end of the line, and at a comment.
std::string_view take_cell(std::string_view& line) {
  while (!line.empty() && separates_cells(line.front())) line.remove_prefix(1);
  std::size_t end = 0;
  while (end < line.size() &&
         (is_digit(line[end]) || !(separates_cells(line[end]) || line[end] == '#' || line[end] == '%')))
    ++end;
  return std::exchange(line, line.substr(end)).substr(0, end);
}

/// The same for a label. It is negative if the cell is none.
Label take_label(std::string_view& line) {
  while (!line.empty() && separates_cells(line.front())) line.remove_prefix(1);
  Label label = 0;
  std::size_t end = 0;
  for (; end < line.size() && end < max_digits_in_label && is_digit(line[end]); ++end)
    label = 10 * label + (line[end] - '0');
  if (end > 0 && line.substr(end, 2) == ".0") end += 2;
  if (end == 0 || (end < line.size() && !separates_cells(line[end]))) return whole_value(take_cell(line)).value_or(-1);
  line.remove_prefix(end);
  return label;
}

struct CrossingRow {
  std::array<Label, 4> labels{};
  std::optional<Sign> sign;
  /// Of the strands that enter under and over.
  std::optional<std::array<Label, 2>> colours;
};

/// Four labels, then perhaps a sign, then perhaps two colours.
std::optional<CrossingRow> crossing_row(std::span<const Label> cells) {
  if (cells.size() < 4 || cells.size() > 7) return std::nullopt;
  CrossingRow row{{cells[0], cells[1], cells[2], cells[3]}, {}, {}};
  if (cells.size() % 2 == 1 && std::abs(cells[4]) > 1) return std::nullopt;
  if (cells.size() % 2 == 1) row.sign = cells[4] > 0 ? Sign::positive : Sign::negative;
  if (cells.size() > 5) row.colours = {cells[cells.size() - 2], cells.back()};
  const bool are_labels = std::ranges::min(row.labels) >= 0 && (!row.colours || std::ranges::min(*row.colours) >= 0);
  return are_labels ? std::optional(row) : std::nullopt;
}

std::span<const Label> span_of(const SmallVector<Label, 8>& cells) { return {cells.data(), cells.size()}; }

/// None unless all are whole numbers, or a bare sign.
SmallVector<Label, 8> numbers_of_row(std::string_view line) {
  SmallVector<Label, 8> numbers;
  for (std::string_view cell; numbers.size() < 8 && !(cell = take_cell(line)).empty();) {
    const bool is_sign = numbers.size() == 4 && (cell == "+" || cell == "-");
    const std::optional<Label> value = is_sign ? (cell == "+" ? 1 : -1) : whole_value(cell);
    if (!value) return {};
    numbers.push_back(*value);
  }
  return numbers;
}

/// Summed by exclusive or, it is zero over rows in which each label occurs an even number of times.
std::optional<std::uint64_t> label_parity(std::string_view line) {
  std::uint64_t parity = 0;
  for (int cell = 0; cell < 4; ++cell) {
    const Label label = take_label(line);
    if (label < 0) return std::nullopt;
    parity ^= absl::HashOf(label);
  }
  return parity;
}

struct RowBlock {
  std::size_t end;
  std::uint64_t parity = 0;
  std::uint64_t lines = 0;
};

/// The rows from this place to the next line that is no row or comment.
RowBlock rows_from(Input& input, std::size_t place) {
  RowBlock block{place};
  while (const Line line = input.line(block.end)) {
    const std::optional<std::uint64_t> parity = label_parity(line.text);
    if (!parity && !line.text.starts_with('#') && !line.text.starts_with('%')) break;
    block = {line.next, block.parity ^ parity.value_or(0), block.lines + 1};
    require_record_size(block.end, block.lines);
  }
  return block;
}

/// Whether a line holds only numbers, as a row does even if it is faulty.
bool is_row_of_numbers(std::string_view line) {
  ByteVector others{};
  for_each_byte_vector(line, [&](ByteVector c) {
    const ByteVector separates = (c == ' ') | ((c >= '\t') & (c <= '\r')) | (c == ';') | (c == '"') | (c == '|');
    others |= ~(((c >= '+') & (c <= '9') & (c != '/')) | separates | ((c | 0x20) == 'e') | (c == 0));
  });
  return !line.empty() && !is_letter(line[0]) && bits_of(others) == 0;
}

/// As `3 1 1 3`, which may be a curl or a Gauss code with no over and under.
bool is_word_of_shadow(const CrossingRow& row) {
  const auto [a, b, c, d] = row.labels;
  if (a != b && a != c && a != d && b != c && b != d && c != d) return false;
  const auto [under, over] = row.colours.value_or(std::array<Label, 2>{});
  const std::array numbers{a, b, c, d, under, over};
  return is_unsigned_word(std::span(numbers).first(row.colours ? 6 : 4));
}

/// The rows of a table, one summand after another.
class TableRows {
 public:
  [[nodiscard]] bool empty() const { return labels_.empty(); }

  void add(std::span<const Label> cells, std::string_view line = "") {
    const std::optional<CrossingRow> row = crossing_row(cells);
    if (!row) {
      throw Error(fmt::format(
          "the table's row {} is not four labels of up to {} digits, perhaps a sign, and perhaps two colours",
          line.empty() ? std::to_string(crossings_ + 1) : quoted_excerpt(line, 40), max_digits_in_label));
    }
    labels_.insert(labels_.end(), row->labels.begin(), row->labels.end());
    if (row->sign) signs_.push_back(*row->sign);
    if (row->colours) colours_.insert(colours_.end(), {number_of((*row->colours)[0]), number_of((*row->colours)[1])});
    ++crossings_;
  }

  /// An unknot changes nothing if its colour is another summand's, and otherwise lies apart, as the circles do.
  Diagram sum(std::span<const Label> unknots, std::size_t circles, Assumptions& assumptions) {
    const int colours = static_cast<int>(numbers_.size());
    if (colours == 0) number_of(summands_.empty() && !unknots.empty() ? unknots[0] : 0);
    const std::size_t taken = numbers_.size();
    for (const Label colour : unknots) number_of(colour);
    const bool has_only_circles = summands_.empty() && unknots.empty() && circles > 0;
    std::vector<Diagram> pieces(circles + numbers_.size() - taken + (has_only_circles ? 0 : 1));
    pieces.front() = names::checked_sum(std::move(summands_), colours);
    Diagram diagram = side_by_side(std::move(pieces));
    assumptions.added_crossings = diagram.crossings() - crossings_;
    return diagram;
  }

  /// Split pieces with colours are summands of their own, since their colours may join them.
  void end_summand(const ParseOptions& options) {
    require_in_all_rows(signs_.size(), "a sign");
    require_in_all_rows(colours_.size() / 2, "colours");
    SplitMap map = map_of_pd(labels_, options.clockwise);
    sign_as_given(map);
    for (Dart dart = 0; dart < 2 * std::ssize(colours_); ++dart) {
      if (colours_[moves::passage_at(dart)] != colours_[moves::passage_at(map.mates[dart])]) {
        throw Error(fmt::format("a strand changes its colour at the table's row {}", crossing_of(dart) + 1));
      }
    }
    if (map.pieces > 1 && !colours_.empty()) {
      for_each_prime_factor(map.mates, [&](Shadow shadow, std::span<const int> rows) {
        summands_.push_back({factor_with_signs(map.signs, std::move(shadow), rows)});
        for (const int row : rows) std::copy_n(&colours_[2 * row], 2, std::back_inserter(summands_.back().colours));
      });
    } else {
      Assumptions none;
      summands_.push_back({connected_diagram(std::move(map), none), colours_});
    }
    labels_.clear();
    signs_.clear();
    colours_.clear();
  }

 private:
  int number_of(Label colour) { return numbers_.try_emplace(colour, static_cast<int>(numbers_.size())).first->second; }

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
  std::vector<int> colours_;
  std::vector<moves::Factor> summands_;
  absl::flat_hash_map<Label, int> numbers_;
  int crossings_ = 0;
};

Item table_of_lists(const NumberLists& lists, const ParseOptions& options, Assumptions& assumptions) {
  TableRows rows;
  for (std::size_t row = 0; row < lists.size(); ++row) rows.add(lists[row]);
  rows.end_summand(options);
  return rows.sum({}, 0, assumptions);
}

Item parse_table(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  if (!record.empty() && is_opening_bracket(record[0]))
    return table_of_lists(NumberLists(record).whole(), options, assumptions);
  std::vector<Label> unknots;
  // A bare `s` with no rows. Knoodle drops an unknot that is only a summand, and writes one that lies apart so.
  std::size_t circles = 0;
  TableRows rows;
  std::string_view opener;
  const auto end_summand = [&] {
    if (!rows.empty()) return rows.end_summand(options);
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
      rows.add(span_of(numbers_of_row(line)), line);
    }
  }
  end_summand();
  return rows.sum(unknots, circles, assumptions);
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

TableMark table_mark(std::string_view line) {
  if (line.empty() || (!is_letter(line[0]) && line[0] != '"')) return TableMark::none;
  const std::string_view letter = take_cell(line);
  if (letter.size() != 1) return TableMark::none;
  const std::string_view argument = take_cell(line);
  if (!argument.empty() && !(whole_value(argument).value_or(-1) >= 0 && take_cell(line).empty()))
    return TableMark::none;
  if (is_word(letter, "k")) return argument.empty() ? TableMark::diagram : TableMark::none;
  return is_word(letter, "s") ? TableMark::summand : is_word(letter, "u") ? TableMark::unknot : TableMark::none;
}

RowKind row_kind(std::string_view line) { return row_kind(span_of(numbers_of_row(line))); }

RowKind row_kind(std::span<const Label> cells) {
  const std::optional<CrossingRow> row = crossing_row(cells);
  if (!row) return RowKind::none;
  if (!row->sign && is_word_of_shadow(*row)) return RowKind::none;
  if (!row->colours) return !row->sign && has_each_even_once(row->labels) ? RowKind::crossing_or_dt : RowKind::crossing;
  // Six numbers may be a DT code, perhaps after Knotscape's two or with one slip. Its entries are even, and not 0.
  const auto is_no_entry = [](Label number) { return number == 0 || number % 2 != 0; };
  const auto others =
      std::ranges::count_if(row->labels, is_no_entry) + std::ranges::count_if(*row->colours, is_no_entry);
  return row->sign || others > 1 ? RowKind::crossing : RowKind::none;
}

bool is_whole_table(Input& input, std::size_t place) {
  const RowBlock block = rows_from(input, place);
  return block.lines > 0 && block.parity == 0;
}

bool TableCutter::may_start(std::string_view line) const {
  if (is_opening_bracket(line[0])) return false;
  if (options_.notation) return options_.notation == Notation::table;
  return table_mark(line) != TableMark::none || row_kind(line) != RowKind::none;
}

/// For a line of the labels 2, 4, 6 and 8. A label occurs twice, so a table with two such rows has no other.
bool TableCutter::is_dt_code() {
  std::string rows;
  std::size_t end = 0;
  int count = 0;
  for (Line line; count < 3 && (line = input_.line(end)); end = line.next) {
    const CleanLine clean = clean_line(line.text, storage_);
    if (clean.is_comment()) continue;
    const RowKind kind = row_kind(clean.text);
    if (kind == RowKind::crossing && count == 1) return false;
    if (kind != RowKind::crossing_or_dt) break;
    rows.append(count++ == 0 ? "" : "\n").append(clean.text);
  }
  if (count != 2 || !is_valid_code(rows, options_)) return true;
  input_.drop(end);
  throw RecordError("these two lines could be one table or two dt codes; give " + either_notation("table", "dt"));
}

/// An empty row ends a table, unless a label still lacks its partner, or a mark says that more is to come.
std::size_t TableCutter::end_of_table(bool is_marked, std::size_t end) {
  std::uint64_t parity = 0;
  std::size_t counted = 0;
  const auto is_whole = [&] {
    for (Line line; counted < end && (line = input_.line(counted)); counted = line.next) {
      parity ^= label_parity(line.text).value_or(0);
    }
    return parity == 0;
  };
  bool is_after_mark = is_marked;
  bool is_after_gap = false;
  for (std::uint64_t lines = 2; const Line line = input_.line(end); ++lines) {
    require_record_size(line.next, lines);
    const bool is_numbers = is_row_of_numbers(line.text);
    const CleanLine clean = is_numbers ? CleanLine{line.text} : clean_line(line.text, storage_);
    const TableMark mark = table_mark(clean.text);
    if (is_empty_row(clean.text)) {
      is_after_gap = is_after_gap || !clean.is_comment();
      if (is_after_gap && !is_marked && is_whole()) break;
    } else if (mark == TableMark::diagram) {
      break;
    } else if (std::exchange(is_after_gap, false) && !is_after_mark && mark == TableMark::none) {
      // Rows that are a table by themselves are no part of a faulty one.
      const RowBlock block = is_whole() ? RowBlock{end} : rows_from(input_, end);
      if (block.parity == 0) break;
      parity ^= block.parity;
      lines += block.lines - 1;
      counted = end = block.end;
      continue;
    } else {
      // What interrupts a table and is no record itself is a faulty row.
      const bool is_other =
          mark == TableMark::none && !is_numbers && !options_.notation && !is_row_of_numbers(clean.text);
      if (is_other && (looks_like_code(clean.text) || (!is_after_mark && is_whole()))) break;
      is_after_mark = mark != TableMark::none;
    }
    end = line.next;
  }
  return end;
}

std::optional<bool> TableCutter::take(std::string& out) {
  const Line first = input_.line();
  const std::string_view text = clean_line(first.text, storage_).text;
  const TableMark mark = table_mark(text);
  if (!options_.notation && row_kind(text) == RowKind::crossing_or_dt && is_dt_code()) return std::nullopt;
  const std::size_t start = out.size();
  const std::size_t end = end_of_table(mark != TableMark::none, first.next);
  reserve_for_record(out, start + end);
  for (std::size_t done = 0; done < end;) {
    const Line line = input_.line();
    const std::string_view row = clean_line(line.text, storage_).text;
    if (!is_empty_row(row)) out.append(out.size() > start ? 1 : 0, '\n').append(row);
    input_.drop(line.next, 1);
    done += line.next;
  }
  if (!k_opens_tables_) k_opens_tables_ = mark == TableMark::diagram;
  // A lone `k` is the unknot, unless it only ends the last table.
  const bool is_record =
      *k_opens_tables_ || table_mark(std::string_view(out).substr(start)) != TableMark::diagram || input_.line();
  if (!is_record) out.resize(start);
  return is_record;
}

const Codec table_codec{Notation::table,      "table",     append_table_shadow,
                        append_table_diagram, parse_table, table_of_lists};

}  // namespace knotprob::internal::io
