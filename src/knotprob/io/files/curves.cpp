#include "knotprob/io/files/curves.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <vector>

#include "knotprob/io/files/characters.hpp"
#include "knotprob/io/files/coordinates.hpp"
#include "knotprob/io/files/evidence.hpp"
#include "knotprob/io/files/row_sample.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/names/spelling.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

bool has_extension(std::string_view path, std::string_view lower_case) {
  if (path.ends_with(".gz")) path.remove_suffix(3);
  return path.size() >= lower_case.size() && is_word(path.substr(path.size() - lower_case.size()), lower_case);
}

bool is_fraction(std::string_view cell) {
  const double value = read_coordinate(cell).value_or(0);
  return !std::isfinite(value) || value != std::floor(value);
}

/// Hears the first lines of an input, one by one, until it has a verdict.
class CurveJudge {
 public:
  explicit CurveJudge(bool is_named_xyz) : is_named_xyz_(is_named_xyz) {}

  /// Returns whether it wants another.
  bool hear(std::string_view line) {
    if (std::exchange(awaits_comment_, false) || is_empty_row(line) || is_comment_line(line)) return true;
    const RowCells cells = first_row(line);
    if (rows_ == 0 && starts_vect(line)) return decide(Notation::vect);
    if (rows_ == 0 && announced_points(line).value_or(0) > 2) {
      is_frame_ = awaits_comment_ = true;
      return ++others_ < sample_rows;
    }
    if (cells.empty()) return ++others_ < sample_rows;
    if (is_mostly_numbers(cells) || (header_ && header_->for_row_of(cells.size()))) return hear_row(line, cells);
    if (rows_ > 0 || (!is_named_xyz_ && (line.size() > longest_tested_cell || is_valid_code(line, {})))) return false;
    header_ = coordinate_columns(line);
    evidence_ = Evidence::none;
    for (const std::string_view cell : cells) evidence_ = std::max(evidence_, evidence_of_heading(cell));
    return ++others_ < sample_rows;
  }

  [[nodiscard]] CurveVerdict verdict() const {
    const auto is_code = [](std::string_view line) { return is_valid_code(line, {}); };
    if (notation_ && std::ranges::none_of(untried_rows_, is_code)) return {notation_};
    if (rows_ >= 3) return {.advice = "; if these are coordinates, give " + notation_option("xyz")};
    return {.advice = has_other_width_
                          ? "; a curve has a row for each point, with x, y and z, or a header that names them"
                          : ""};
  }

 private:
  bool decide(Notation notation) {
    notation_ = notation;
    return false;
  }

  bool hear_row(std::string_view line, const RowCells& cells) {
    const auto is_name = [](std::string_view cell) {
      return !read_coordinate(cell) && names::looks_like_knot_name(cell);
    };
    if (starts_crossings(line) && cells.size() != 3) return false;
    if (is_named_xyz_) return decide(Notation::xyz);
    if (std::ranges::any_of(cells, is_name)) return false;
    if (header_ && evidence_ <= Evidence::name) return decide(Notation::xyz);
    if (evidence_ != Evidence::none && !is_frame_) return false;
    if (cells.size() < 3 || (cells.size() > 4 && !is_frame_)) {
      has_other_width_ = std::ranges::count_if(cells, is_fraction) >= 2;
      return false;
    }
    const std::size_t first = cells.size() > 3 ? 1 : 0;
    const bool has_symbol = first == 1 && !read_coordinate(cells[0]);
    const auto point = std::span(cells.data(), cells.size()).subspan(first, 3);
    if (!std::ranges::all_of(point, is_coordinate)) return false;
    if (has_fraction_ || (is_frame_ && has_symbol)) return decide(Notation::xyz);
    if (std::ranges::any_of(point, is_fraction) && !is_valid_code(line, {})) {
      // One row alone is more likely a faulty code.
      has_fraction_ = true;
      take_row(line);
      return rows_++ > 0 || first_row(line).size() == cells.size() ? decide(Notation::xyz) : true;
    }
    if (has_symbol || line.size() > longest_tested_cell) return false;
    if (rows_ >= sample_rows) {
      untried_rows_.emplace_back(line);
    } else if (is_valid_code(line, {})) {
      return false;
    }
    ++rows_;
    return true;
  }

  bool is_named_xyz_;
  std::optional<Notation> notation_;
  std::optional<CoordinateColumns> header_;
  /// Of the last line above the rows, as a header of codes.
  Evidence evidence_ = Evidence::none;
  /// To try a row as a code is slow, and every row of a PD table fails. So later rows wait until the verdict needs
  /// them.
  std::vector<std::string> untried_rows_;
  std::size_t rows_ = 0;
  std::size_t others_ = 0;
  bool is_frame_ = false;
  bool has_fraction_ = false;
  bool has_other_width_ = false;
  bool awaits_comment_ = false;
};

}  // namespace

bool starts_vect(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t{"), line.size()));
  return starts_with_word(line, "vect") && (line.size() == 4 || is_blank(line[4]) || line[4] == '#');
}

CurveVerdict detect_curves(LineReader& lines, std::string_view path) {
  if (has_extension(path, ".vect")) return {Notation::vect};
  CurveJudge judge(has_extension(path, ".xyz"));
  std::string storage;
  LineReader scout = lines.ahead();
  scout.drop_while([&](std::string_view raw) {
    return scout.lead() < sample_bytes && judge.hear(plain_characters(raw.substr(0, 2 * longest_tested_cell), storage));
  });
  return judge.verdict();
}

}  // namespace knotprob::internal::io
