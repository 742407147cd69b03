#include "knotprob/identify.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <variant>

#include "cli/common/command.hpp"
#include "cli/common/count_options.hpp"
#include "cli/common/options.hpp"
#include "cli/common/record_rows.hpp"
#include "knotprob/report.hpp"
#include "knotprob/results.hpp"

namespace knotprob::cli {
namespace {

/// A row's cells: label, file, line, knot, reason, reduced, error, those of an open chain, and unnamed_crossings.
using IdentifyRow = std::array<std::optional<Cell>, 13>;

std::string unnamed_reason(bool is_outside_table) { return is_outside_table ? "outside_table" : "search_ran_out"; }

class IdentifyCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_format(arguments, format_);
    add_effort(arguments, effort_);
    add_label(arguments, label_);
    arguments.flag("--tally", "Count how often each type occurs, with intervals for its probability", tally_);
    arguments.flag("--independent", "Take the samples of the tally as independent, whatever their order", independent_);
    rows_.declare(arguments, "this type in the tally, even if it does not occur", "types in the tally");
    arguments.flag("--pairs", "List the pairs of rings in each frame that are linked", pairs_);
    arguments.flag("--spectrum", "List every type among the closures of an open chain, with its share", spectrum_);
    arguments.flag("--unnamed",
                   "List each summand ? with the crossings that simplifying leaves, which are an upper bound. In a "
                   "tally, split ? by those even with --top",
                   unnamed_);
    // The others belong to a diagram, and not to its knot.
    invariants_ = invariant_names();
    for (const std::string_view name : {"crossings", "writhe", "arnold_defect"}) std::erase(invariants_, name);
    add_selection(arguments, "--invariants", "List each summand ? with these", "invariant", invariants_, "none");
    invariants_.clear();
    inputs_.declare(arguments);
  }

  void run(Output& output) override {
    if (!tally_ && rows_.is_given()) throw UsageError("--knot, --top and --merge need --tally");
    if (!tally_ && independent_) throw UsageError("--independent needs --tally");
    if (tally_ && label_) throw UsageError("--tally has no row for each record, so it takes no --label");
    if (spectrum_ && (tally_ || pairs_))
      throw UsageError("--spectrum has rows of its own, so it takes no --tally or --pairs");
    if (tally_ && !invariants_.empty())
      throw UsageError("--tally has no row for each summand, so it takes no --invariants");
    const bool lists_unnamed = !tally_ && (unnamed_ || !invariants_.empty());
    if (lists_unnamed && (spectrum_ || pairs_))
      throw UsageError("--unnamed and --invariants have rows of their own, so they take no --spectrum or --pairs");
    if (lists_unnamed) return print_unnamed(output);
    if (spectrum_) return print_spectra(output);
    if (pairs_) return print_pairs(output);
    tally_ ? print_tally(output) : print_names(output);
  }

 private:
  [[nodiscard]] RecordType type_of(const Record& record, Goal goal = Goal::name) const {
    return identify_record(record, effort_, goal, inputs_.run_options().threads);
  }

  void print_spectra(Output& output) const {
    print_record_rows(
        inputs_, head_of("spectrum", {"label", "knot", "share"}, inputs_), format_, output, [&](const Record& record) {
          Rows rows;
          const auto add = [&](const auto& type, double share) {
            rows.push_back({UserText{inputs_.label_of(record)}, name(type, inputs_.convention()), Rounded{share}});
          };
          const RecordType type = type_of(record);
          if (const auto* chain = std::get_if<Spectrum>(&type)) {
            for (const ClosureCount& count : chain->counts) add(count.knot, chain->share(count));
          } else {
            add(std::get<LinkIdentification>(type), 1);
          }
          return rows;
        });
  }

  void print_unnamed(Output& output) const {
    std::vector<std::string> columns{"label", "knot", "unnamed_crossings", "reason"};
    columns.insert(columns.end(), invariants_.begin(), invariants_.end());
    if (!names_only()) columns.emplace_back("reduced");
    Report head = head_of("unnamed", std::move(columns), inputs_);
    head.captions.emplace_back(unnamed_crossings_caption);
    std::atomic<std::uint64_t> refused = 0;
    print_record_rows(inputs_, std::move(head), format_, output, [&](const Record& record) {
      Rows rows;
      const LinkIdentification link = link_of(type_of(record, Goal::small_diagram)).value_or(LinkIdentification());
      for (const UnnamedSummand& summand : link.unnamed()) {
        auto& row = rows.emplace_back();
        row = {UserText{inputs_.label_of(record)}, name(link, inputs_.convention()), Count{summand.diagram.crossings()},
               unnamed_reason(summand.outside_table)};
        InvariantCells found = invariant_cells(invariants_, summand.diagram, format_);
        row.insert(row.end(), found.cells.begin(), found.cells.end());
        if (!names_only()) row.emplace_back(to_text(summand.diagram));
        refused += found.refusals.size();
        for (std::string& refusal : found.refusals) record.warn(std::move(refusal));
      }
      return rows;
    });
    require_none_refused(refused);
  }

  /// A short list of the commonest types is not followed by a long one of `?`, and a table has no empty column.
  [[nodiscard]] UnnamedRows unnamed_rows(const LinkTally& tally, const LinkSelection& selection,
                                         ReportLength length) const {
    const bool is_short = selection.top > 0 || !selection.links.empty() ||
                          (length == ReportLength::brief && tally.unnamed_by_crossings.size() > brief_rows);
    return unnamed_ || !(is_short || (names_only() && tally.unnamed == 0)) ? UnnamedRows::by_crossings
                                                                           : UnnamedRows::one;
  }

  void print_tally(Output& output) const {
    const LinkSelection selection = rows_.request(inputs_.chosen_convention()).of_links();
    if (unnamed_ && !selection.links.empty()) {
      throw UsageError("--unnamed does not go with --knot, which leaves out the row ?");
    }
    const ReportLength length = rows_.length(output, format_);
    LinkTally tally;
    if (independent_) tally.correlation_time = 1;
    using Sample = std::pair<RecordType, std::string>;
    inputs_.gather<Sample>([&](const Record& record) { return Sample(type_of(record), record.series()); },
                           [&](const Sample& sample) {
                             std::visit([&](const auto& type) { tally.add(type, sample.second); }, sample.first);
                           },
                           [&] {
                             const UnnamedRows unnamed = unnamed_rows(tally, selection, length);
                             output.write(format_report(tally_report(tally, selection, length, unnamed), format_));
                           });
  }

  void print_pairs(Output& output) {
    CurveArguments& curves = inputs_.curves();
    if (tally_ || label_ || curves.together || curves.apart)
      throw UsageError("--pairs has rows of its own, so it takes no --tally, --label, --together or --apart");
    curves.together = true;
    RowStream rows = row_stream("pairs", {"frame", "first", "second", "link"});
    const auto answer = [&](const Record& record, std::string& out) {
      for (const LinkedPair& pair : linked_pairs(record, effort_, inputs_.run_options())) {
        const Origin& origin = *record.origin();
        const std::array texts{origin.frame, origin.molecules[pair.first], origin.molecules[pair.second]};
        const std::string link = name(pair.link, inputs_.convention());
        if (names_only()) {
          for (const std::string& text : texts) out.append(on_one_line(text)).push_back('\t');
          out.append(link).push_back('\n');
        } else {
          rows.append_row(out, std::array<std::optional<Cell>, 4>{UserText{texts[0]}, UserText{texts[1]},
                                                                  UserText{texts[2]}, link});
        }
      }
    };
    inputs_.run({
        .answer = answer,
        .deliver = [&](std::string_view text) { output.write(rows.joined(text)); },
        .mark =
            [&](const Fault& fault, std::string& out) {
              if (names_only()) append_comment(fault, out);
            },
        .finish = [&] { output.write(rows.ending()); },
    });
  }

  void print_names(Output& output) const {
    std::vector<std::string> columns{"file",    "line",      "knot",  "reason",       "reduced", "error",
                                     "closure", "commonest", "share", "unknot_share", "gaps",    "unnamed_crossings"};
    if (label_) columns.insert(columns.begin(), "label");
    RowStream rows = row_stream("identify", std::move(columns));
    inputs_.run({
        .answer = [&](const Record& record, std::string& out) { answer(record, rows, out); },
        .deliver = [&](std::string_view text) { output.write(rows.joined(text)); },
        .mark =
            [&](const Fault& fault, std::string& out) {
              if (names_only()) return append_comment(fault, out);
              IdentifyRow row = row_of(fault.label, fault.place);
              row[6] = UserText{fault.cause};
              rows.append_row(out, printed(row, false));
            },
        .finish = [&] { output.write(rows.ending()); },
    });
  }

  [[nodiscard]] RowStream row_stream(std::string kind, std::vector<std::string> columns) const {
    return {head_of(std::move(kind), std::move(columns), inputs_), format_};
  }

  [[nodiscard]] bool names_only() const { return format_ == ReportFormat::table; }

  [[nodiscard]] static IdentifyRow row_of(std::string label, const Place& place) {
    return {UserText{std::move(label)}, UserText{place.source->name}, static_cast<Count>(place.line)};
  }

  /// In JSON only curves and unnamed knots have the members after `error`.
  [[nodiscard]] std::span<const std::optional<Cell>> printed(const IdentifyRow& row, bool is_curve) const {
    return std::span(row)
        .first(is_curve || row.back() || format_ == ReportFormat::csv ? row.size() : 7)
        .subspan(label_ ? 0 : 1);
  }

  void answer(const Record& record, const RowStream& rows, std::string& out) const {
    if (names_only() && label_) out.append(on_one_line(record.label())).push_back('\t');
    // The commonest case is spared the pieces of a link.
    const bool is_plain = names_only() && record.open_chain() == nullptr;
    if (const auto knot = is_plain ? identify_if_knot(record.diagram(), effort_) : std::nullopt) {
      for (const UnnamedSummand& summand : knot->unnamed) record.warn(why_unnamed(summand));
      return out.append(name(*knot, inputs_.convention())).push_back('\n');
    }
    const RecordType type = type_of(record, names_only() ? Goal::name : Goal::small_diagram);
    const auto* chain = std::get_if<Spectrum>(&type);
    const LinkIdentification link = link_of(type).value_or(LinkIdentification());
    const std::vector<UnnamedSummand> unnamed = link.unnamed();
    for (const UnnamedSummand& summand : unnamed) record.warn(why_unnamed(summand));
    std::string text = std::visit([&](const auto& found) { return name(found, inputs_.convention()); }, type);
    if (names_only()) return out.append(text).push_back('\n');
    IdentifyRow row = row_of(label_ ? record.label() : "", record.place());
    row[3] = std::move(text);
    if (chain != nullptr) {
      row[7] = closure_word(record.chain_options().closing.closure);
      row[8] = name(chain->counts.front().knot, inputs_.convention());
      row[9] = Rounded{chain->share()};
      row[10] = Rounded{chain->unknot_share()};
    }
    if (record.curve() != nullptr && (chain != nullptr || record.curve()->gaps() > 0))
      row[11] = Count{record.curve()->gaps()};
    if (!unnamed.empty()) {
      row[4] = unnamed_reason(std::ranges::all_of(unnamed, &UnnamedSummand::outside_table));
      row[5] = to_text(unnamed_part(link));
      row[12] = Count{unnamed_crossings(unnamed)};
    }
    rows.append_row(out, printed(row, record.origin() != nullptr));
  }

  ItemInputs inputs_;
  RowOptions rows_;
  ReportFormat format_ = ReportFormat::table;
  int effort_ = default_effort;
  bool label_ = false;
  bool tally_ = false;
  bool pairs_ = false;
  bool spectrum_ = false;
  bool unnamed_ = false;
  std::vector<std::string_view> invariants_;
  bool independent_ = false;
};

const Registration<IdentifyCommand> identify_command(
    "identify", "Name the oriented knot or link of each diagram, curve or structure",
    "knotprob identify '[[1,4,2,5],[3,6,4,1],[5,2,6,3]]'");

}  // namespace
}  // namespace knotprob::cli
