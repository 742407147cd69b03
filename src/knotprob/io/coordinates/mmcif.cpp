// PDBx/mmCIF: the loop `_atom_site` has the atoms of all models, and `_entity` says which are of polymers.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "knotprob/io/coordinates/cells.hpp"
#include "knotprob/io/coordinates/frames.hpp"
#include "knotprob/io/coordinates/gemmi_parsers.hpp"
#include "knotprob/io/coordinates/readers.hpp"
#include "knotprob/io/coordinates/structure_frames.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::io {
namespace {

/// Without its quotes. It is empty for `.` and `?`, which stand for no value.
std::string_view cif_value(std::string_view value) {
  if (value == "." || value == "?") return "";
  return value.starts_with('\'') || value.starts_with('"') ? trimmed(value.substr(1, value.size() - 2)) : value;
}

/// A column that a loop may lack.
class CifColumn {
 public:
  CifColumn(const CifRow& row, std::string_view lower_case_tag)
      : place_(std::ranges::find_if(row.tags, [&](std::string_view tag) { return is_word(tag, lower_case_tag); }) -
               row.tags.begin()),
        exists_(place_ < row.tags.size()) {}

  explicit operator bool() const { return exists_; }
  std::string_view operator()(const CifRow& row) const { return exists_ ? cif_value(row.values[place_]) : ""; }

  [[nodiscard]] double number(const CifRow& row) const {
    std::string_view value = (*this)(row);
    // An uncertainty may follow.
    if (value.ends_with(')')) value = value.substr(0, value.find('('));
    const std::optional<double> number = read_double(value);
    if (!number || !std::isfinite(*number)) refuse(row, "a number");
    return *number;  // NOLINT(bugprone-unchecked-optional-access)
  }

  /// Nothing if there is no value.
  [[nodiscard]] std::optional<std::int64_t> whole(const CifRow& row) const {
    const std::optional<std::int64_t> number = whole_value((*this)(row));
    if (!number && !(*this)(row).empty()) refuse(row, "a whole number");
    return number;
  }

  [[noreturn]] void refuse(const CifRow& row, std::string_view expected) const {
    throw ErrorAtLine(
        fmt::format("{} should be {}, not {}", row.tags[place_], expected, quoted_excerpt(row.values[place_])),
        row.line);
  }

 private:
  std::size_t place_;
  bool exists_;
};

struct AtomSiteColumns {
  CifColumn group, element, name, location, residue, part, chain, entity, place, number, insertion, occupancy, model;
  std::array<CifColumn, 3> axes;
};

AtomSiteColumns atom_site_columns(const CifRow& row) {
  const auto column = [&](const std::string& name) { return CifColumn(row, "_atom_site." + name); };
  const auto either = [&](const char* one, const char* other) { return column(one) ? column(one) : column(other); };
  const AtomSiteColumns columns{.group = column("group_pdb"),
                                .element = column("type_symbol"),
                                .name = either("label_atom_id", "auth_atom_id"),
                                .location = column("label_alt_id"),
                                .residue = either("label_comp_id", "auth_comp_id"),
                                .part = column("label_asym_id"),
                                .chain = either("auth_asym_id", "label_asym_id"),
                                .entity = column("label_entity_id"),
                                .place = column("label_seq_id"),
                                .number = column("auth_seq_id"),
                                .insertion = column("pdbx_pdb_ins_code"),
                                .occupancy = column("occupancy"),
                                .model = column("pdbx_pdb_model_num"),
                                .axes = {column("cartn_x"), column("cartn_y"), column("cartn_z")}};
  if (!columns.axes[0] || !columns.axes[1] || !columns.axes[2] || !columns.name ||
      (!columns.number && !columns.place)) {
    throw ErrorAtLine(
        "_atom_site should be a loop with Cartn_x, Cartn_y, Cartn_z, label_atom_id, and auth_seq_id or label_seq_id",
        row.line);
  }
  return columns;
}

class MmcifModels {
 public:
  explicit MmcifModels(std::string_view text) : text_(text) {
    for_each_cif_row(text, [this](const CifRow& row) {
      if (++rows_ % 4096 == 0) InterruptScope::poll();
      if (starts_with_word(row.tags[0], "_atom_site.")) add_atom(row);
      if (starts_with_word(row.tags[0], "_entity.")) add_entity(row);
    });
  }

  /// Without the atoms that are said to be of no polymer.
  std::vector<StructureModel> take() && {
    std::vector<StructureModel> models;
    for (auto& [model, entities] : models_) {
      std::vector<StructureAtom> kept;
      for (std::size_t place = 0; place < entities.size(); ++place) {
        const auto entity = are_polymers_.find(entities[place]);
        const bool is_known = entity != are_polymers_.end();
        if (is_known && !entity->second) continue;
        StructureAtom& atom = kept.emplace_back(std::move(model.atoms[place]));
        atom.is_of_polymer = is_known && atom.place;
      }
      model.atoms = std::move(kept);
      models.push_back(std::move(model));
    }
    return models;
  }

 private:
  /// A block's number, and an id in it.
  using Key = std::pair<std::size_t, std::string_view>;
  struct Model {
    StructureModel model;
    /// One for each atom.
    std::vector<Key> entities{};
  };

  /// A lone entity's id and type come as pairs, one after the other.
  void add_entity(const CifRow& row) {
    if (const CifColumn id(row, "_entity.id"); id) entity_ = id(row);
    const std::string_view type = CifColumn(row, "_entity.type")(row);
    if (!type.empty() && !entity_.empty()) are_polymers_[{row.block, entity_}] = is_word(type, "polymer");
  }

  const AtomSiteColumns& columns_of(const CifRow& row) {
    if (columns_ && item_ == row.item) return *columns_;
    item_ = row.item;
    return columns_.emplace(atom_site_columns(row));
  }

  Model& model_of(const CifRow& row, const CifColumn& column) {
    const auto [place, is_new] = model_places_.try_emplace({row.block, column(row)}, models_.size());
    if (is_new) {
      const auto before = models_.empty() ? std::nullopt : std::optional(models_.back().model.number);
      models_.push_back({{.number = model_number(column.whole(row), before), .line = row.line}});
    }
    return models_[place->second];
  }

  void add_atom(const CifRow& row) {
    const AtomSiteColumns& columns = columns_of(row);
    const std::string_view group = columns.group(row);
    const bool is_hetero = is_word(group, "hetatm");
    if (!is_hetero && !group.empty() && !is_word(group, "atom"))
      throw ErrorAtLine("a row should start with ATOM or HETATM, so the one before has too few values or too many",
                        row.line);
    Model& model = model_of(row, columns.model);
    const std::optional<BackboneAtom> role = backbone_atom(columns.name(row));
    if (!role) return;
    require_frame_size(model.entities.size());
    StructureAtom atom{.role = *role,
                       .chain = std::string(columns.chain(row)),
                       .part = parts_.try_emplace(columns.part(row), parts_.size()).first->second,
                       .residue = std::string(columns.residue(row)),
                       .insertion = columns.insertion(row).empty() ? '\0' : columns.insertion(row)[0],
                       .place = columns.place.whole(row),
                       .is_hetero = is_hetero,
                       .is_calcium = is_word(columns.element(row), "ca"),
                       .is_alternative = !columns.location(row).empty(),
                       .line = row.line};
    const std::optional<std::int64_t> number = columns.number(row).empty() ? atom.place : columns.number.whole(row);
    // Without the author's numbers, a ligand has none.
    if (!number && (is_hetero || !columns.number)) return;
    if (!number) columns.number.refuse(row, "a whole number");
    atom.number = number.value_or(0);
    if (atom.is_alternative && !columns.occupancy(row).empty()) atom.occupancy = columns.occupancy.number(row);
    for (int axis = 0; axis < 3; ++axis) {
      atom.point[axis] = columns.axes[axis].number(row);
      require_whole_number(columns.axes[axis](row), columns.axes[(axis + 1) % 3](row), row.line);
    }
    model.model.atoms.push_back(std::move(atom));
    model.entities.emplace_back(row.block, columns.entity(row));
  }

  void require_whole_number(std::string_view number, std::string_view other, std::uint64_t line) const {
    const auto decimals = [](std::string_view one) { return one.size() - std::min(one.find('.'), one.size()); };
    if (number.data() + number.size() == text_.data() + text_.size() && decimals(number) < decimals(other))
      throw ErrorAtLine("the file is cut off in its last number; if that is whole, end the line", line);
  }

  std::string_view text_;
  std::uint64_t rows_ = 0;
  std::size_t item_ = 0;
  std::optional<AtomSiteColumns> columns_;
  std::vector<Model> models_;
  std::map<Key, std::size_t> model_places_;
  std::map<std::string_view, std::size_t> parts_;
  std::string_view entity_;
  std::map<Key, bool> are_polymers_;
};

std::vector<StructureModel> mmcif_models(std::string_view text) {
  try {
    return MmcifModels(text).take();
  } catch (const SyntaxFault& fault) {
    for (std::uint64_t line = 1; line < fault.line; ++line) take_line(text);
    const bool is_plain =
        std::ranges::all_of(take_line(text), [](char c) { return is_blank(c) || (c > ' ' && c <= '~'); });
    throw ErrorAtLine(
        fmt::format("this is not valid mmCIF: {}",
                    is_plain ? fault.what() : "outside quotes it allows only the printable characters of ASCII"),
        fault.line);
  }
}

std::vector<ListedFrame> read_mmcif(const FrameText& text, const std::string& path) {
  const std::vector<StructureModel> models = mmcif_models(text.text);
  if (models.empty()) throw Error("the file has no atoms of a macromolecule, which are the rows of _atom_site");
  std::vector<ListedFrame> frames;
  frames.reserve(models.size());
  for (const StructureModel& model : models)
    frames.push_back(frame_of_model(model, {path, frames.empty(), models.size() > 1}, text));
  return frames;
}

class MmcifCutter : public Cutter {
 public:
  explicit MmcifCutter(OpenSource& source) : input_(source.input), path_(path_in_labels(source.source)) {}

  bool next(std::string& out, RawRecord& record) override {
    if (std::exchange(is_read_, true)) return false;
    record.line = 1;
    for (std::string_view block; !(block = input_.peek(1)).empty(); input_.drop(block.size())) {
      InterruptScope::poll();
      require_frame_size(0, out.size());
      reserve_for_record(out, out.size() + block.size());
      out += block;
    }
    restore_last_line(input_, out);
    record.parse_with([path = path_](const FrameText& text) { return read_mmcif(text, path); });
    return true;
  }

 private:
  Input& input_;
  std::string path_;
  bool is_read_ = false;
};

}  // namespace

bool starts_mmcif(Input& input, std::size_t place) {
  Line line = input.line(place, 1000);
  const std::string_view first = trimmed(line.text);
  // With more on its line, the word is a code's label.
  if (!starts_with_word(first, "data_") || first.find_first_of(" \t[") != std::string_view::npos) return false;
  while ((line = input.line(line.next, max_lookahead)) && line.next < max_lookahead) {
    const std::string_view text = trimmed(line.text);
    if (!text.empty() && !text.starts_with('#')) return text.starts_with('_') || starts_with_word(text, "loop_");
  }
  return false;
}

std::unique_ptr<Cutter> cut_mmcif(OpenSource& source) { return std::make_unique<MmcifCutter>(source); }

}  // namespace knotprob::internal::io
