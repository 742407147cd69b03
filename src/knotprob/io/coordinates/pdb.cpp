// The PDB format: records in fixed columns. gemmi reads a damaged number as 0, merges residues that have one number,
// and keeps no lines. So it gets only the backbone's records, checked and numbered in order.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "knotprob/io/coordinates/cells.hpp"
#include "knotprob/io/coordinates/frames.hpp"
#include "knotprob/io/coordinates/gemmi_parsers.hpp"
#include "knotprob/io/coordinates/readers.hpp"
#include "knotprob/io/coordinates/structure_frames.hpp"
#include "knotprob/io/files/lines.hpp"

namespace knotprob::internal::io {
namespace {

using namespace std::string_view_literals;

/// Columns, from 0.
struct PdbField {
  std::size_t start;
  std::size_t size;

  [[nodiscard]] std::string_view of(std::string_view row) const {
    return row.substr(std::min(start, row.size()), size);
  }
};
constexpr PdbField pdb_serial{6, 5};
constexpr PdbField pdb_atom_name{12, 4};
constexpr PdbField pdb_location{16, 1};
constexpr PdbField pdb_long_residue_name{17, 4};
constexpr PdbField pdb_long_chain_id{20, 2};
constexpr PdbField pdb_residue_number{22, 4};
constexpr std::array<PdbField, 3> pdb_axes{{{30, 8}, {38, 8}, {46, 8}}};
constexpr PdbField pdb_occupancy{54, 6};
/// The charge follows. Old files have other text there, which gemmi would refuse.
constexpr std::size_t pdb_used_columns = 78;

bool is_pdb_record(std::string_view row, std::string_view name) {
  return starts_with_word(row, name) && (row.size() == name.size() || !is_letter(row[name.size()]));
}
bool is_pdb_atom(std::string_view row) { return is_pdb_record(row, "atom") || starts_with_word(row, "hetatm"); }
bool ends_pdb_model(std::string_view row) { return is_pdb_record(row, "endmdl") || is_pdb_record(row, "end"); }

bool is_pdb_number(std::string_view field) {
  const std::optional<double> value = read_double(trimmed(field));
  return value && std::isfinite(*value);
}

bool has_pdb_point(std::string_view row) {
  return std::ranges::all_of(pdb_axes, [&](PdbField axis) {
    const std::string_view field = axis.of(row);
    return field.size() == axis.size && !is_blank(field.back()) && is_pdb_number(field);
  });
}

void require_whole_pdb_atom(std::string_view row, std::uint64_t line) {
  if (!has_pdb_point(row)) {
    throw ErrorAtLine(fmt::format("columns 31 to 54 should hold x, y and z, in eight columns each, not {}",
                                  quoted_excerpt(row.substr(pdb_axes[0].start, 24), 30)),
                      line);
  }
  const std::string_view number = trimmed(pdb_residue_number.of(row));
  const std::string_view digits = number.substr(number.starts_with('-') ? 1 : 0);
  const bool is_hybrid_36 = number.size() == pdb_residue_number.size && is_letter(number[0]) &&
                            std::ranges::all_of(number, [](char c) { return is_letter(c) || is_digit(c); });
  if (!is_hybrid_36 && (digits.empty() || !std::ranges::all_of(digits, is_digit)))
    throw ErrorAtLine(fmt::format("columns 23 to 26 should hold the residue's number, not {}", quoted_excerpt(number)),
                      line);
  const std::string_view occupancy = trimmed(pdb_occupancy.of(row));
  if (pdb_location.of(row) != " " && !occupancy.empty() && !is_pdb_number(occupancy))
    throw ErrorAtLine(fmt::format("columns 55 to 60 should hold the occupancy, not {}", quoted_excerpt(occupancy)),
                      line);
}

/// Decimal up to 99,999, and then base 36 from `A0000`.
std::string hybrid_36(std::size_t number) {
  if (number < 100'000) return fmt::format("{:5}", number);
  std::string digits(pdb_serial.size, '0');
  number += 10 * 36 * 36 * 36 * 36 - 100'000;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit, number /= 36)
    *digit = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[number % 36];
  return digits;
}

/// Whether a force field may call an amino acid so, as with `LYSH` or `NALA`.
bool is_force_field_name(std::string_view name) {
  constexpr std::array variable{"ARG", "ASP", "CYS", "GLU", "HIS", "LYS"};
  constexpr std::array terminal{"HID", "HIE", "HIP", "CYX"};
  const std::string rest(name.substr(1));
  return std::ranges::count(variable, name.substr(0, 3)) > 0 ||
         ((name[0] == 'N' || name[0] == 'C') && (is_standard_residue(rest) || std::ranges::count(terminal, rest) > 0));
}

/// Column 21 starts a chain's id of two letters, unless it only ever ends such names of four.
void mend_long_residue_names(std::span<const std::string_view> rows, StructureModel& model) {
  std::set<std::string_view> long_ids;
  for (const std::string_view row : rows) {
    const std::string_view id = pdb_long_chain_id.of(row);
    if (id[0] != ' ' && !is_force_field_name(pdb_long_residue_name.of(row))) long_ids.insert(id);
  }
  for (std::size_t place = 0; place < rows.size(); ++place) {
    const std::string_view id = pdb_long_chain_id.of(rows[place]);
    if (id[0] == ' ' || long_ids.contains(id)) continue;
    StructureAtom& atom = model.atoms[place];
    atom.chain = trimmed(id.substr(1));
    if (!is_standard_residue(atom.residue)) atom.residue = pdb_long_residue_name.of(rows[place]).substr(1);
  }
}

/// `records` starts as the file's SEQRES records.
StructureModel read_pdb_model(const FrameText& text, std::string records, std::int64_t number) {
  StructureModel model{.number = number, .line = text.line};
  std::vector<std::string_view> rows;
  std::size_t part = 0;
  std::uint64_t line = text.line;
  for (std::string_view rest = text.text; !rest.empty(); ++line) {
    const std::string_view row = take_line(rest);
    if (is_pdb_record(row, "ter")) ++part;
    const bool is_start_of_name =
        !row.empty() && rest.empty() && ("ATOM"sv.starts_with(row) || "HETATM"sv.starts_with(row));
    if (!is_pdb_atom(row) && !is_start_of_name) {
      if (is_pdb_atom(trimmed(row))) throw ErrorAtLine("an atom's record must start in the first column", line);
      continue;
    }
    if (row.size() < pdb_axes[2].start + pdb_axes[2].size)
      throw ErrorAtLine("the atom's record is cut off before column 54, where its coordinates end", line);
    const std::optional<BackboneAtom> role = backbone_atom(trimmed(pdb_atom_name.of(row)));
    if (!role) continue;
    require_whole_pdb_atom(row, line);
    require_frame_size(rows.size());
    const std::size_t start = records.size();
    records.append(row.substr(0, pdb_used_columns)).resize(start + pdb_used_columns, ' ');
    records.replace(start, pdb_serial.start + pdb_serial.size, "ATOM  " + hybrid_36(rows.size())).push_back('\n');
    model.atoms.push_back({.role = *role, .part = part, .is_hetero = !is_pdb_record(row, "atom"), .line = line});
    rows.push_back(row);
  }
  if (rows.empty()) return model;
  try {
    parse_pdb_records(records, model);
  } catch (const std::runtime_error& fault) {
    throw Error(fmt::format("this is not valid PDB: {}", on_one_line(fault.what())));
  }
  mend_long_residue_names(rows, model);
  return model;
}

class PdbCutter : public Cutter {
 public:
  explicit PdbCutter(OpenSource& source)
      : input_(source.input), warnings_(source.warnings), path_(path_in_labels(source.source)) {}

  bool next(std::string& out, RawRecord& record) override {
    const bool is_first = !std::exchange(has_started_, true);
    if (!skip_to_model()) {
      if (is_first) throw RecordError("the file has no ATOM or HETATM record");
      return false;
    }
    record.line = input_.line_number();
    const std::string_view first = input_.line().text;
    const PointCells words = is_pdb_record(first, "model") ? words_of(first.substr(5)) : PointCells();
    const std::int64_t number = model_number(words.empty() ? std::nullopt : whole_value(words[0]), number_);
    number_ = number;
    const bool was_ended = std::exchange(is_ended_, take_model(out));
    if (was_ended && !is_ended_ && !input_.line())
      throw RecordError("the last model is cut off: unlike the one before, it has no ENDMDL or END");
    const std::shared_ptr<const std::string> sequences = sequences_;
    const std::string_view model = trimmed(out);
    if (!is_ended_ && !sequences->empty() && !input_.line() && is_pdb_atom(model.substr(model.rfind('\n') + 1)))
      warnings_.emplace_back(
          0, "the file has a sequence, but stops after an atom with no TER or END, so it may be cut off");
    const ModelInFile where{path_, is_first, !is_first || skip_to_model()};
    record.parse_with([sequences, where, number](const FrameText& text) {
      return only_frame(frame_of_model(read_pdb_model(text, *sequences, number), where, text));
    });
    return true;
  }

 private:
  /// Returns whether there is one. In files that were joined, each has its own sequences.
  bool skip_to_model() {
    std::optional<std::string> sequences;
    Line line;
    for (; (line = input_.line()) && !is_pdb_atom(trimmed(line.text)) && !is_pdb_record(line.text, "model");
         input_.drop(line.next, 1)) {
      const bool is_sequence = is_pdb_record(line.text, "seqres");
      if (!sequences && (is_sequence || is_pdb_record(line.text, "header"))) sequences.emplace();
      if (!sequences || !is_sequence) continue;
      require_frame_size(0, sequences->size());
      // gemmi reads all of a record's columns, however short it is.
      fmt::format_to(std::back_inserter(*sequences), "{:80}\n", is_ascii(line.text) ? line.text.substr(0, 70) : "");
    }
    if (sequences) sequences_ = std::make_shared<const std::string>(*std::move(sequences));
    return static_cast<bool>(line);
  }

  /// Returns whether a record of its own ends it.
  bool take_model(std::string& out) {
    bool has_atoms = false;
    while (const Line line = input_.line()) {
      if (has_atoms && (is_pdb_record(line.text, "model") || is_pdb_record(line.text, "header"))) break;
      has_atoms = has_atoms || is_pdb_atom(line.text);
      const bool is_end = ends_pdb_model(line.text);
      take_frame_line(input_, line, out);
      if (is_end) return true;
    }
    return false;
  }

  Input& input_;
  decltype(OpenSource::warnings)& warnings_;
  std::string path_;
  std::shared_ptr<const std::string> sequences_ = std::make_shared<const std::string>();
  std::optional<std::int64_t> number_;
  bool has_started_ = false;
  bool is_ended_ = false;
};

}  // namespace

bool starts_pdb(Input& input, std::size_t place) {
  constexpr std::array first_records{"atom",   "author", "compnd", "cryst1", "expdta", "header", "helix",
                                     "hetatm", "model",  "parent", "pfrmat", "remark", "seqres", "title"};
  const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
  const auto is_labelled_code = [](std::string_view row) {
    const std::optional<Labelled> split = split_label(row, {});
    return split && !std::ranges::all_of(split->code, is_digit) && is_valid_code(split->code, {});
  };
  const std::string_view first = input.line(place, 1000).text;
  if (std::ranges::none_of(first_records, [&](const char* name) { return is_pdb_record(first, name); })) return false;
  const bool has_header = first.starts_with("HEADER    ");
  // The word may be a title, a table's heading or a code's label, and a pipe of codes must not wait.
  const std::size_t start = place;
  for (Line line; (line = input.line(place, max_lookahead)); place = line.next) {
    const std::string_view row = line.text;
    if (line.next >= max_lookahead) return has_header;
    if (trimmed(row).empty()) continue;
    const std::string_view name = row.substr(0, pdb_serial.start + 1);
    if (name.size() < 3 || !std::ranges::all_of(name.substr(0, 3), is_capital) ||
        name.find_first_of(",;|\t") != std::string_view::npos)
      return false;
    if ((is_pdb_atom(row) && has_pdb_point(row)) || is_pdb_record(row, "seqres")) return true;
    const bool may_be_code = place == start || !is_pdb_record(row, "remark");
    if (may_be_code && row.find("    ") == std::string_view::npos && is_labelled_code(row)) return false;
  }
  return false;
}

std::unique_ptr<Cutter> cut_pdb(OpenSource& source) { return std::make_unique<PdbCutter>(source); }

}  // namespace knotprob::internal::io
