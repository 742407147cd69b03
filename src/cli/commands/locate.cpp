#include "knotprob/locate.hpp"

#include <absl/strings/match.h>
#include <fmt/format.h>

#include <set>

#include "cli/common/command.hpp"
#include "cli/common/options.hpp"
#include "cli/common/progress_bar.hpp"
#include "cli/common/record_rows.hpp"
#include "knotprob/draw.hpp"
#include "knotprob/results.hpp"
#include "knotprob/writer.hpp"

namespace knotprob::cli {
namespace {

/// A number, unless it has an insertion code.
Cell position_cell(const Curve& curve, std::size_t index) {
  if (curve.residues().empty() || curve.residues()[index].insertion == 0) return Count{curve.id(index)};
  return curve.position(index);
}

class LocateCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_format(arguments, format_);
    add_effort(arguments, effort_);
    arguments.flag("--slipknots", "List the knotted subchains of longer ones that lack their knots", slipknots_);
    arguments.option("--map", "FILE", "Write the knot of every subchain of one curve: as .svg, .tex, .tikz or .csv",
                     Presence::optional, [this](const std::string& path) { map_path_ = path; });
    arguments.option("--caption", "TEXT", "The title of the map's picture (default: the file's name and the label)",
                     Presence::optional, [this](const std::string& text) { caption_ = text; });
    inputs_.declare(arguments, "A file of curves or structures, or a folder of them; - or nothing for standard input");
  }

  void run(Output& output) override {
    if (map_path_ || slipknots_) inputs_.curves().expect_map();
    if (map_path_) return write_map(*map_path_, output);
    if (caption_) throw UsageError("--caption needs --map");
    print_record_rows(inputs_, head(), format_, output, [&](const Record& record) {
      const Curve& curve = curve_to_locate(record);
      const ChainOptions options = record.chain_options(effort_, inputs_.run_options().threads);
      const std::string label = inputs_.label_of(record);
      return slipknots_ ? rows_of(label, curve, slipknots(knot_map(curve, options))) : core_rows(label, curve, options);
    });
  }

 private:
  [[nodiscard]] Report head() const {
    std::vector<std::string> columns{"label", "knot", "first", "last", "length", "share"};
    if (format_ == ReportFormat::json) columns.emplace_back("search");
    return head_of(slipknots_ ? "slipknots" : "locate", std::move(columns), inputs_);
  }

  [[nodiscard]] Rows rows_of(const std::string& label, const Curve& curve, std::span<const Piece> pieces) const {
    Rows rows;
    for (const Piece& piece : pieces) {
      rows.push_back({UserText{label}, name(piece.knot, inputs_.convention()), position_cell(curve, piece.first),
                      position_cell(curve, piece.last), Count{piece.length}, Rounded{piece.share}});
      if (format_ == ReportFormat::json) rows.back().emplace_back(piece.is_shortest ? "complete" : "ran_out");
    }
    return rows;
  }

  [[nodiscard]] Rows core_rows(const std::string& label, const Curve& curve, const ChainOptions& options) const {
    const auto [whole, cores] = locate(curve, options);
    if (!cores.empty()) return rows_of(label, curve, cores);
    Rows rows{{UserText{label}, name(whole, inputs_.convention()), {}, {}, {}, Rounded{whole.share()}}};
    if (format_ == ReportFormat::json) rows.back().emplace_back();
    return rows;
  }

  /// Nothing for CSV.
  [[nodiscard]] std::optional<PictureFormat> format_of_map(const std::string& path) const {
    if (path.empty()) throw UsageError("--map needs the name of a file");
    inputs_.require_unread(path);
    if (absl::EndsWithIgnoreCase(path, ".csv")) return std::nullopt;
    const std::optional<PictureFormat> promised = path == "-" ? std::nullopt : picture_format_of(path);
    return promised || format_ == ReportFormat::csv ? promised : PictureFormat::svg;
  }

  /// The input is read to its end first, so that a second curve is refused before the work.
  void write_map(const std::string& path, Output& output) const {
    const std::optional<PictureFormat> picture = format_of_map(path);
    if (caption_ && !picture) throw UsageError("--caption is for a picture, not for CSV");
    struct Subject {
      std::string label;
      std::string title;
      Curve curve;
      ClosureOptions closing;
    };
    std::optional<Subject> only;
    const auto subject_of = [](const Record& record) {
      return Subject{record.label(), record.title(), curve_to_locate(record), record.chain_options().closing};
    };
    const auto take = [&](Subject subject) {
      if (only) {
        throw Error(
            fmt::format("a map is of one curve, but the input has {} and {}; choose a chain with --chain, or give a "
                        "file of one curve",
                        quoted_excerpt(only->label, 200), quoted_excerpt(subject.label, 200)));
      }
      only = std::move(subject);
    };
    inputs_.gather<Subject>(subject_of, take, nullptr);
    if (!only) throw Error("there is nothing to map: the input holds no curve");
    const auto& [label, title, curve, closing] = *only;

    std::string text;
    std::set<std::string> told;
    ChainOptions options{closing, effort_, with_progress_bar(inputs_.run_options().threads)};
    options.run.on_warning = [&, prefix = on_one_line(label) + ": "](std::string_view cause) {
      if (told.emplace(cause).second) print_diagnostic(prefix + std::string(cause));
    };
    const KnotMap map = knot_map(curve, options);
    if (picture) {
      text = map_picture(map, *picture, {caption_.value_or(title), inputs_.convention()});
    } else {
      print_map(map, inputs_.convention(), [&](std::string_view more) { text += more; });
    }
    if (path == "-") return output.write(text);
    write_file(path, text);
    if (is_written_directly(path)) return;
    RowPrinter printer(head(), format_, [&](std::string_view more) { output.write(more); });
    for (const auto& row : slipknots_ ? rows_of(label, curve, slipknots(map)) : core_rows(label, curve, options))
      printer.add(row);
    printer.finish();
  }

  ItemInputs inputs_;
  ReportFormat format_ = ReportFormat::table;
  int effort_ = default_effort;
  bool slipknots_ = false;
  std::optional<std::string> map_path_;
  std::optional<std::string> caption_;
};

const Registration<LocateCommand> locate_command(
    "locate", "Find where the knots of a chain or a ring lie",
    "knotprob locate --from xyz '[[4,0,0],[0,2,4],[4,1,3],[2,1,1],[3,0,2],[4,4,4]]' --map ring.svg");

}  // namespace
}  // namespace knotprob::cli
