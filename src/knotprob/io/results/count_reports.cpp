// The reports of counts and estimates. Those with a row for each type serve knots and links alike.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "knotprob/io/results/selection_report.hpp"
#include "knotprob/names/knot_names.hpp"
#include "knotprob/names/knot_type.hpp"
#include "knotprob/results.hpp"
#include "knotprob/support/messages.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::io {
namespace {

template <class Type>
constexpr bool is_of_links = std::is_same_v<Type, LinkType>;

template <class Type>
SelectionOf<Type> read_selection(const SelectionRequest& request,
                                 Type (*parse)(std::string_view, std::optional<Convention>)) {
  std::vector<Type> types;
  types.reserve(request.names.size());
  for (const std::string& text : request.names) types.push_back(parse(text, request.convention));
  return {std::move(types), request.top, request.merge, request.convention.value_or(Convention::knotinfo)};
}

/// Says which diagrams are counted, unless that is all.
void add_model(Report& report, const DiagramModel& model) {
  if (model == DiagramModel()) return;
  report.properties.emplace_back("model", model_words(model));
  report.captions.push_back("Model: " + model_words(model));
}

void add_tabulated(Report& report, int crossings, std::span<const TabulatedKnot> knots) {
  Count alternating = 0;
  std::array<Count, names::symmetry_words.size()> by_symmetry{};
  for (const TabulatedKnot& knot : knots) {
    report.table.rows.push_back(
        {knot.name, fmt::format("{}", fmt::join(knot.dt, " ")), std::string(names::symmetry_word(knot.symmetry))});
    alternating += std::ranges::min(knot.dt) > 0 ? 1 : 0;
    ++by_symmetry.at(static_cast<std::size_t>(knot.symmetry));
  }

  auto& totals = report.totals.rows.emplace_back();
  totals = {Count{crossings}, Count{std::ssize(knots)}, alternating};
  std::string caption = fmt::format("{}: {}, {} alternating", counted_noun(crossings, "crossing"),
                                    counted_noun(std::ssize(knots), "prime knot"), alternating);
  for (std::size_t kind = 0; kind < by_symmetry.size(); ++kind) {
    totals.emplace_back(by_symmetry[kind]);
    if (by_symmetry[kind] > 0) caption += fmt::format("; {} {}", by_symmetry[kind], names::symmetry_words[kind]);
  }
  report.captions.push_back(caption);
}

}  // namespace

/// The report of some censuses, whose rows are made on demand. The censuses must outlive it.
template <class Type>
class CensusRows {
 public:
  CensusRows(const std::vector<CensusOf<Type>>& censuses, const SelectionOf<Type>& selection, ReportLength length)
      : convention_(selection.convention) {
    const std::string noun = is_of_links<Type> ? "link" : "knot";
    head_ = start_report(is_of_links<Type> ? "link-census" : "census", selection,
                         {"crossings", noun, "diagrams", "probability"});
    head_.totals.columns = {"crossings", "diagrams", noun + "_types"};
    if (is_of_links<Type>) head_.table.columns.insert(head_.table.columns.begin() + 2, "components");
    const int components = is_of_links<Type> && !censuses.empty() ? censuses.front().components : 0;
    if (components != 0) head_.properties.emplace_back("components", Count{components});
    if (!censuses.empty()) add_model(head_, censuses.front().model);
    // A census has all forms of each of its types.
    const auto is_row = [&](const auto& entry) {
      return !selection.merge || merged_type(entry.type()) == entry.type();
    };
    // Where it can, it spares millions of rows a copy.
    const bool is_whole = !selection.merge && selection.types().empty() && selection.top == 0 &&
                          selection.convention == Convention::knotinfo;
    sizes_.reserve(censuses.size());
    for (const CensusOf<Type>& census : censuses) {
      const Count types = std::ranges::count_if(census.entries, is_row);
      head_.totals.rows.push_back({Count{census.crossings}, census.diagrams, types});
      head_.captions.push_back(fmt::format("{}: {}{}, {}{}", counted_noun(census.crossings, "crossing"),
                                           counted_noun(census.diagrams, "diagram"),
                                           components == 0 ? "" : " of " + counted_noun(components, "component"),
                                           counted_noun(types, noun + " type"), merge_remark(selection.merge)));
      Size& size = sizes_.emplace_back(Size{&census, count_});
      if (!is_whole) size.chosen = selected(census, selection);
      size.rows = printed_rows(is_whole ? census.entries : size.chosen, selection, length, head_);
      count_ += size.rows.size();
    }
  }
  CensusRows(const CensusRows&) = delete;
  CensusRows& operator=(const CensusRows&) = delete;

  /// It has no rows.
  [[nodiscard]] const Report& head() const { return head_; }
  [[nodiscard]] std::size_t count() const { return count_; }

  void make(std::size_t place, std::vector<Cell>& row) const {
    const Size& size = *std::prev(std::ranges::upper_bound(sizes_, place, {}, &Size::above));
    const auto& [type, diagrams] = size.rows[place - size.above];
    row.clear();
    row.reserve(head_.table.columns.size());
    row.emplace_back(Count{size.census->crossings});
    row.emplace_back(name(type, convention_));
    if constexpr (is_of_links<Type>) row.emplace_back(Count{type.components()});
    row.emplace_back(diagrams);
    row.emplace_back(Rounded::ratio(diagrams, std::max<Count>(size.census->diagrams, 1)));
  }

 private:
  struct Size {
    const CensusOf<Type>* census;
    /// How many rows the sizes before it have.
    std::size_t above;
    std::vector<CensusEntryOf<Type>> chosen{};
    std::span<const CensusEntryOf<Type>> rows{};
  };

  Convention convention_;
  Report head_;
  std::vector<Size> sizes_;
  std::size_t count_ = 0;
};

}  // namespace knotprob::internal::io

namespace knotprob {

KnotSelection SelectionRequest::of_knots() const { return internal::io::read_selection(*this, parse_knot); }

LinkSelection SelectionRequest::of_links(int components) const {
  LinkSelection selection = internal::io::read_selection(*this, parse_link);
  for (const LinkType& link : selection.types()) {
    if (components == LinkCensus::any_components || link.components() == components) continue;
    throw Error(fmt::format("{} has {}, but only links of {} are counted", name(link, selection.convention),
                            internal::counted_noun(link.components(), "component"), components));
  }
  return selection;
}

template <class Type>
Report census_report(const std::vector<CensusOf<Type>>& censuses, const SelectionOf<Type>& selection,
                     ReportLength length, const RunOptions& options) {
  const internal::io::CensusRows<Type> rows(censuses, selection, length);
  Report report = rows.head();
  report.table.rows.resize(rows.count());
  internal::parallel_for_tiny(rows.count(), options,
                              [&](std::size_t place) { rows.make(place, report.table.rows[place]); });
  return report;
}

template <class Type>
void print_census(const std::vector<CensusOf<Type>>& censuses, const SelectionOf<Type>& selection, ReportLength length,
                  ReportFormat format, const TextWriter& write) {
  const internal::io::CensusRows<Type> rows(censuses, selection, length);
  print_report(
      rows.head(), rows.count(), [&](std::size_t place, std::vector<Cell>& row) { rows.make(place, row); }, format,
      write);
}

template <class Type>
Report estimate_report(const std::vector<EstimateOf<Type>>& estimates, const SelectionOf<Type>& selection,
                       ReportLength length, UnnamedRows unnamed) {
  using namespace internal::io;
  using internal::counted_noun;
  Report report = start_report("estimate", selection, {"crossings", "knot", "probability", "low", "high"});
  report.totals.columns = {"crossings", "samples", "seed", "unnamed", "undecided"};
  const bool has_chain = std::ranges::count(estimates, SampleMethod::chain, &EstimateOf<Type>::method) > 0;
  if (has_chain) report.totals.columns.emplace_back("method");
  std::string of_what;
  if (is_of_links<Type>) {
    const int components = estimates.empty() ? 0 : estimates.front().components;
    report.properties.emplace_back("model", "links");
    if (components != 0) report.properties.emplace_back("components", Count{components});
    of_what = " of " + (components == 0 ? "links" : counted_noun(components, "component"));
  }
  for (const EstimateOf<Type>& size : estimates) {
    const Count crossings = size.crossings;
    report.totals.rows.push_back(
        {crossings, Count{size.samples}, Count{size.seed}, Count{size.unnamed.hits}, Count{size.undecided.size()}});
    if (has_chain) report.totals.rows.back().emplace_back(method_word(size.method));
    report.captions.push_back(fmt::format("{}: estimates from {}{} with seed {}, and 95% intervals{}",
                                          counted_noun(crossings, "crossing"), counted_noun(size.samples, "sample"),
                                          of_what + method_remark(size.method), size.seed,
                                          merge_remark(selection.merge)));
    add_estimate(crossings, size.tally(), selection, length, unnamed, report);
  }
  finish_unnamed(report, unnamed);
  return report;
}

template <class Type>
Report tally_report(const TallyOf<Type>& tally, const SelectionOf<Type>& selection, ReportLength length,
                    UnnamedRows unnamed) {
  using namespace internal::io;
  if (tally.samples == 0) throw Error("there is no diagram or curve to tally");
  Report report = start_report("tally", selection, {"knot", "count", "probability", "low", "high", "effective"});
  report.totals = {{"samples", "unnamed", "undecided"},
                   {{Count{tally.samples}, Count{tally.unnamed}, count_undecided(tally)}}};
  report.captions.push_back(
      fmt::format("{}, with 95% intervals that {}{}", internal::counted_noun(tally.samples, "sample"),
                  tally.correlation_time == 1. ? "hold for independent samples" : "allow for correlation",
                  merge_remark(selection.merge)));
  bool is_widened = false;
  add_shares(tally, selection, length, unnamed, report, [&](std::string type, const Share& share) {
    report.table.rows.push_back({std::move(type), Count{share.hits}, Rounded{share.probability}, Rounded{share.low},
                                 Rounded{share.high}, Count{share.effective}});
    is_widened = is_widened || share.effective < tally.samples;
  });
  if (is_widened && !tally.correlation_time) {
    report.captions.emplace_back(
        "Successive samples are alike. If you know that they are independent, add --independent.");
  }
  finish_unnamed(report, unnamed);
  return report;
}

template Report census_report(const std::vector<Census>&, const KnotSelection&, ReportLength, const RunOptions&);
template Report census_report(const std::vector<LinkCensus>&, const LinkSelection&, ReportLength, const RunOptions&);
template void print_census(const std::vector<Census>&, const KnotSelection&, ReportLength, ReportFormat,
                           const TextWriter&);
template void print_census(const std::vector<LinkCensus>&, const LinkSelection&, ReportLength, ReportFormat,
                           const TextWriter&);
template Report estimate_report(const std::vector<Estimate>&, const KnotSelection&, ReportLength, UnnamedRows);
template Report estimate_report(const std::vector<LinkEstimate>&, const LinkSelection&, ReportLength, UnnamedRows);
template Report tally_report(const Tally&, const KnotSelection&, ReportLength, UnnamedRows);
template Report tally_report(const LinkTally&, const LinkSelection&, ReportLength, UnnamedRows);

void print_changes(std::span<const Changes> results, const KnotSelection& selection, ReportLength length,
                   ReportFormat format, const TextWriter& write) {
  using namespace internal::io;
  Report head = start_report("changes", selection, {"crossings", "from", "to", "changes", "probability"});
  head.captions = {"Each crossing of each diagram is switched; the probability is of 'to' given 'from'" +
                   merge_remark(selection.merge)};
  RowPrinter rows(std::move(head), format, write);
  const bool is_brief = length == ReportLength::brief && selection.types().empty();
  std::string footnote;
  const auto add_size = [&](const Changes& size) {
    std::size_t printed = 0;
    for (const ChangesFrom& from : size.from) {
      std::array<std::optional<Cell>, 5> row{Count{size.crossings}, name(from.knot, selection.convention)};
      for (const ChangesTo& to : from.to) {
        if (is_brief && printed++ == brief_rows) {
          footnote = fmt::format(
              "These are the first {} rows of each size. To see others, add --knot NAME or --top all, or use a pipe.",
              brief_rows);
          return;
        }
        row[2] = name(to.knot, selection.convention);
        row[3] = to.changes;
        row[4] = Rounded::ratio(to.changes, from.changes);
        rows.add(row);
      }
    }
  };
  std::ranges::for_each(results, add_size);
  rows.finish(footnote);
}

Report unknots_report(std::span<const UnknotCount> counts) {
  Report report{.kind = "unknots", .table = {{"crossings", "diagrams", "unknots", "probability"}}};
  if (!counts.empty()) internal::io::add_model(report, counts.front().model);
  for (const UnknotCount& row : counts) {
    report.table.rows.push_back({Count{row.crossings}, row.diagrams, row.unknots,
                                 Rounded::ratio(row.unknots, std::max<Count>(row.diagrams, 1))});
  }
  return report;
}

Report value_census_report(std::span<const ValueCensus> censuses) {
  using internal::counted_noun;
  Report report{.kind = "value-census", .table = {{"crossings", "value", "diagrams", "probability"}}};
  report.totals.columns = {"crossings", "diagrams", "sum", "mean"};
  if (censuses.empty()) return report;
  const std::string quantity(word(censuses.front().quantity));
  report.properties.emplace_back("by", quantity);
  internal::io::add_model(report, censuses.front().model);
  for (const ValueCensus& size : censuses) {
    const Count crossings = size.crossings;
    std::string& caption = report.captions.emplace_back(counted_noun(crossings, "crossing"));
    caption += ": " + counted_noun(size.diagrams, "diagram");
    if (size.diagrams == 0) continue;
    const Rounded mean = Rounded::ratio(size.sum, size.diagrams);
    caption += fmt::format(", mean {} {}", quantity, csv_field(mean));
    report.totals.rows.push_back({crossings, size.diagrams, size.sum, mean});
    for (const auto& [value, diagrams] : size.entries) {
      report.table.rows.push_back({crossings, Count{value}, diagrams, Rounded::ratio(diagrams, size.diagrams)});
    }
  }
  return report;
}

Report bounds_report(std::span<const Bounds> results, Convention convention) {
  const Count exact = results.empty() ? 0 : results.back().exact;
  Report report = internal::io::start_report("bounds", KnotSelection{.convention = convention},
                                             {"crossings", "knot", "low", "high"});
  report.properties.emplace_back("exact", exact);
  report.captions = {"Proven bounds, rounded outward, from prime factors through " +
                     internal::counted_noun(exact, "crossing")};
  for (const Bounds& row : results) {
    report.table.rows.push_back({Count{row.crossings}, name(row.knot, convention), Rounded{row.low, Rounded::Way::down},
                                 Rounded{row.high, Rounded::Way::up}});
  }
  return report;
}

Report tabulate_report(int first, std::span<const std::vector<TabulatedKnot>> sizes) {
  Report report{.kind = "tabulate", .table = {{"knot", "dt", "symmetry"}}};
  report.totals.columns = {"crossings", "knots", "alternating"};
  for (const std::string_view word : internal::names::symmetry_words) {
    std::ranges::replace(report.totals.columns.emplace_back(word), ' ', '_');
  }
  for (const std::vector<TabulatedKnot>& knots : sizes) internal::io::add_tabulated(report, first++, knots);
  return report;
}

}  // namespace knotprob
