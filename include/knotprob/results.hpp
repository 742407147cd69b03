#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "knotprob/bounds.hpp"
#include "knotprob/changes.hpp"
#include "knotprob/distance.hpp"
#include "knotprob/fertility.hpp"
#include "knotprob/growth.hpp"
#include "knotprob/link_census.hpp"
#include "knotprob/locate.hpp"
#include "knotprob/polygon_estimate.hpp"
#include "knotprob/report.hpp"
#include "knotprob/resolve.hpp"
#include "knotprob/tabulate.hpp"
#include "knotprob/unknots.hpp"
#include "knotprob/value_census.hpp"

// The report of each command, with the columns of docs/commands.md.
namespace knotprob {

/// A selection whose types are spelled as a user gave them.
struct SelectionRequest {
  std::vector<std::string> names{};
  std::size_t top = 0;
  bool merge = false;
  /// As in `parse_knot`.
  std::optional<Convention> convention{};

  /// Throws `Error` for a name that the tables lack.
  [[nodiscard]] KnotSelection of_knots() const;
  /// Unless `components` is 0, it also throws for a link that has another number, which is likelier a slip than a
  /// question.
  [[nodiscard]] LinkSelection of_links(int components = 0) const;
};

constexpr std::size_t brief_rows = 30;

enum class ReportLength : std::uint8_t {
  whole,
  brief,  ///< each size stops after `brief_rows`, unless the selection names its types, and a footnote says so
};

constexpr std::string_view unnamed_crossings_caption =
    "unnamed_crossings is what simplifying left of '?': an upper bound on its crossing number";

/// How the samples or summands that were not named are printed.
enum class UnnamedRows : std::uint8_t {
  one,           ///< as one row `?`
  by_crossings,  ///< as a row `?` for each value of a last column, `unnamed_crossings`, which is empty in other rows
};

/// A row for each selected type of each size. All the censuses are of one number of components.
template <class Type>
Report census_report(const std::vector<CensusOf<Type>>& censuses, const SelectionOf<Type>& selection = {},
                     ReportLength length = ReportLength::whole, const RunOptions& options = {});

/// Prints that report, without holding its millions of rows.
template <class Type>
void print_census(const std::vector<CensusOf<Type>>& censuses, const SelectionOf<Type>& selection, ReportLength length,
                  ReportFormat format, const TextWriter& write);

/// A row for each selected type, and then the row `?` of the samples that were not named, unless the selection names
/// its types.
template <class Type>
Report estimate_report(const std::vector<EstimateOf<Type>>& estimates, const SelectionOf<Type>& selection = {},
                       ReportLength length = ReportLength::whole, UnnamedRows unnamed = UnnamedRows::one);

/// Of the results of this request: the rows of `estimate_report` or `summands_report`, with `edges` for `crossings`.
Report polygon_report(const PolygonRequest& request, std::span<const PolygonEstimate> estimates,
                      ReportLength length = ReportLength::whole, UnnamedRows unnamed = UnnamedRows::one);

/// The rows of an estimate, or if its request asks for fits, those.
Report growth_report(const GrowthEstimate& estimate);

/// Of the results of `summand_means` with this selection.
Report summands_report(std::span<const SampledMeans> sizes, const KnotSelection& selection = {},
                       ReportLength length = ReportLength::whole, UnnamedRows unnamed = UnnamedRows::one);

/// Of the results of `sampled_statistics`, over all diagrams or those of one knot.
Report sampled_statistics_report(std::span<const SampledMeans> sizes,
                                 const std::optional<KnotType>& knot = std::nullopt,
                                 Convention convention = Convention::knotinfo);

/// The rows of `estimate_report`, with their counts and effective numbers of samples. Throws `Error` for a tally of
/// nothing.
template <class Type>
Report tally_report(const TallyOf<Type>& tally, const SelectionOf<Type>& selection = {},
                    ReportLength length = ReportLength::whole, UnnamedRows unnamed = UnnamedRows::one);

Report unknots_report(std::span<const UnknotCount> counts);

/// Of the results of one `census_by`: a row for each value, and the mean of each size.
Report value_census_report(std::span<const ValueCensus> censuses);

/// A row for each selected type, and then the row `?` if some choices were not named, unless the selection names its
/// types.
Report resolution_report(const Resolution& resolution, const LinkSelection& selection = {},
                         ReportLength length = ReportLength::whole);

/// A row for each choice, with its signs and its PD code.
void print_sign_choices(const Diagram& diagram, std::span<const SignChoice> choices, ReportFormat format,
                        const TextWriter& write);

/// A row for each knot, or with `descendants` for each of those of each knot.
void print_fertility(std::span<const Fertility> results, bool descendants, Convention convention, ReportFormat format,
                     const TextWriter& write);

/// Of the results of one `bounds_range`.
Report bounds_report(std::span<const Bounds> results, Convention convention = Convention::knotinfo);

/// A row for each knot of `tabulate_range(first, ...)`, and totals by symmetry for each size.
Report tabulate_report(int first, std::span<const std::vector<TabulatedKnot>> sizes);

/// Computes the `shadow_statistics` of each size from `first` to `last`. The fits at n crossings are over the sizes
/// from 3 to n, so it computes the smaller ones too.
Report statistics_report(int first, int last, const RunOptions& options = {});

/// A row for each pair of types. `selection` is the one that gave the results.
void print_changes(std::span<const Changes> results, const KnotSelection& selection, ReportLength length,
                   ReportFormat format, const TextWriter& write);

/// As the column `reason` has it.
std::string reason_word(Reason reason);

struct DistanceListing {
  /// Whether all results lead to the unknot, which is then not named.
  bool is_unknotting = false;
  int through = 0;
  /// A row for each step, or for a result with none, one whose cells for the step are missing.
  bool with_chains = false;
  Convention convention = Convention::knotinfo;
  /// One for each result, if there is to be a first column of them.
  std::optional<std::vector<std::string>> labels{};
  /// Whether a search, now or earlier, may have supplied chains.
  bool is_searched = false;
};

void print_distances(std::span<const Distance> results, const DistanceListing& listing, ReportFormat format,
                     const TextWriter& write);

/// CSV under `first,last,knot,share`: a row for each subchain, by its first point and then by its length. The share of
/// a `mixed` one is that of its commonest type.
void print_map(const KnotMap& map, Convention convention, const TextWriter& write);

/// The columns that `InvariantsReport` can have, in their usual order.
std::vector<std::string_view> invariant_names();

/// Some invariants of one shadow or diagram.
struct InvariantCells {
  /// One that is not defined is missing. One that is past a limit is too in JSON, and is otherwise `?`.
  std::vector<std::optional<Cell>> cells{};
  /// The message of each that was past its limit.
  std::vector<std::string> refusals{};
};

/// Throws `Error` for a name that is not in `invariant_names()`. The crossings that were added to join split pieces
/// are not counted.
InvariantCells invariant_cells(std::span<const std::string_view> names, const std::variant<Shadow, Diagram>& item,
                               ReportFormat format, int added_crossings = 0);

/// Computes the invariants of a stream of shadows and diagrams, as rows. Any thread may write rows.
class InvariantsReport {
 public:
  /// With `has_labels`, each row starts with its label. Throws `Error` for a name that is not in `invariant_names()`.
  InvariantsReport(ReportFormat format, const std::vector<std::string_view>& names, bool has_labels);

  /// Returns the message of each invariant that was past its limit. The row has the others. The crossings that were
  /// added to join split pieces are not counted.
  std::vector<std::string> append_row(std::string& out, const std::string& label,
                                      const std::variant<Shadow, Diagram>& item, int added_crossings = 0) const;
  /// The row that stands for a faulty record.
  void append_fault(std::string& out, const std::string& label, std::string_view cause) const;

  /// Rows are printed through it.
  RowStream& stream() { return stream_; }

 private:
  void append_cells(std::string& out, const std::string& label, std::vector<std::optional<Cell>> cells,
                    const std::string& error) const;

  ReportFormat format_;
  bool has_labels_;
  std::vector<std::string_view> names_;
  RowStream stream_;
};

}  // namespace knotprob
