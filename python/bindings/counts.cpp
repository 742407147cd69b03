// The census, the unknots, bounds, statistics, tables of knots and estimates, as rows; and long runs, part by part.

#include "calls.hpp"
#include "knotprob/census/long_runs.hpp"
#include "knotprob/io/results/bounds_report.hpp"
#include "knotprob/io/results/census_report.hpp"
#include "knotprob/io/results/estimate_report.hpp"
#include "knotprob/io/results/statistics_report.hpp"
#include "knotprob/io/results/tabulate_report.hpp"
#include "knotprob/io/results/unknots_report.hpp"
#include "knotprob/names/knot_names.hpp"

namespace knotprob::python {
namespace {

internal::io::RowRequest row_request(std::vector<std::string> names, std::size_t top, bool merge, Convention convention,
                                     bool is_chosen, bool is_brief) {
  return {std::move(names), top, merge, {convention, is_chosen}, is_brief};
}

internal::io::LinkListing link_listing(const internal::io::RowRequest& request, int components) {
  internal::io::LinkListing listing = request.of_links();
  internal::io::require_components(listing.selection, components);
  return listing;
}

internal::io::Report link_census_of(Supervisor& run, int first, int last, int components,
                                    const internal::io::LinkListing& listing) {
  return run.run([&] {
    return internal::io::link_census_report(link_census_range(first, last, run.options()), components, listing);
  });
}

internal::io::Report census_of(Supervisor& run, int first, int last, const internal::io::KnotListing& listing) {
  return run.run(
      [&] { return internal::io::census_report(census_range(first, last, run.options()), listing, run.options()); });
}

nb::tuple totals_and_rows(const internal::io::Report& report) {
  return nb::make_tuple(to_python(report.totals), to_python(report.table));
}

/// The selected rows, and for all the rows each size, count and number of types that have it, commonest first.
nb::tuple census_ranks(Supervisor& run, int first, int last, const internal::io::KnotListing& listing) {
  internal::io::ResultTable ties;
  const internal::io::Report report = run.run([&] {
    const std::vector<Census> censuses = census_range(first, last, run.options());
    for (const Census& census : censuses) {
      for (auto tie = census.entries.begin(); tie != census.entries.end();) {
        const auto end =
            std::ranges::upper_bound(census.entries, tie->diagrams, std::greater(), &CensusEntry::diagrams);
        ties.rows.push_back({Count{census.crossings}, tie->diagrams, Count{end - tie}});
        tie = end;
      }
    }
    return internal::io::census_report(censuses, listing, run.options());
  });
  return nb::make_tuple(totals_and_rows(report), to_python(ties));
}

internal::io::Report unknots_of(Supervisor& run, int first, int last) {
  return run.run([&] { return internal::io::unknots_report(unknots_range(first, last, run.options())); });
}

/// The rows, and the size through which they are exact.
nb::tuple bounds_rows(Supervisor& run, int first, int last, std::optional<int> exact,
                      const internal::io::KnotListing& listing) {
  const KnotSelection& selection = listing.selection;
  const std::vector<Bounds> results =
      run.run([&] { return bounds_range(first, last, selection.knots, {exact}, run.options()); });
  return nb::make_tuple(to_python(internal::io::bounds_report(results, selection.convention).table),
                        results.back().exact);
}

/// The rows, and the named summands of each undecided sample.
nb::tuple estimate_rows(Supervisor& run, int crossings, std::uint64_t samples, std::uint64_t seed, int effort,
                        const internal::io::KnotListing& listing) {
  const std::array result{run.run([&] { return estimate(crossings, samples, seed, effort, run.options()); })};
  nb::list undecided;
  for (const KnotType& knot : result[0].undecided) undecided.append(name(knot, listing.selection.convention));
  return nb::make_tuple(to_python(internal::io::estimate_report(result, listing).table), undecided);
}

nb::tuple link_estimate_rows(Supervisor& run, int crossings, std::uint64_t samples, std::uint64_t seed, int effort,
                             int components, const internal::io::LinkListing& listing) {
  const std::array result{
      run.run([&] { return link_estimate(crossings, samples, seed, components, effort, run.options()); })};
  return nb::make_tuple(to_python(internal::io::estimate_report(result, listing).table),
                        undecided_names(result[0].tally, listing.selection.convention));
}

double high_of_unseen(const std::string& knot, std::uint64_t samples, const std::vector<std::string>& undecided,
                      Convention convention, bool merge) {
  LinkTally tally;
  tally.samples = samples;
  for (const std::string& text : undecided) ++tally.undecided[parse_link(text, convention)];
  return selected(tally, {.links = {parse_link(knot, convention)}, .merge = merge}).front().share.high;
}

/// Call one member at a time.
struct SupervisedRun {
  SupervisedRun(Supervisor& watcher, internal::census::LongRun (*make)(int, const RunOptions&), int crossings)
      : supervisor(watcher), run(make(crossings, watcher.options())) {}

  Supervisor& supervisor;
  internal::census::LongRun run;
};

template <auto Make>
std::unique_ptr<SupervisedRun> start_run(Supervisor& supervisor, int crossings) {
  return std::make_unique<SupervisedRun>(supervisor, Make, crossings);
}

void bind_long_runs(nb::module_& module) {
  nb::class_<SupervisedRun>(module, "LongRun")
      .def("missing", [](SupervisedRun& self) { return self.supervisor.run([&] { return self.run.missing(); }); })
      .def("announce",
           [](SupervisedRun& self, const std::vector<std::size_t>& numbers) {
             self.supervisor.watch([&] { self.run.announce(numbers); });
           })
      .def("longest_first",
           [](SupervisedRun& self, const std::vector<std::size_t>& numbers) { return self.run.longest_first(numbers); })
      .def("compute",
           [](SupervisedRun& self, const std::vector<std::size_t>& numbers) {
             return self.supervisor.run([&] { return self.run.compute(numbers); });
           })
      .def("store", [](SupervisedRun& self, const std::string& text) { interruptible([&] { self.run.store(text); }); });
  module.def("census_run", start_run<internal::census::census_run>, nb::keep_alive<0, 1>());
  module.def("link_census_run", start_run<internal::census::link_census_run>, nb::keep_alive<0, 1>());
  module.def("unknots_run", start_run<internal::census::unknots_run>, nb::keep_alive<0, 1>());
}

}  // namespace

void bind_counts(nb::module_& module) {
  using namespace internal::io;
  nb::class_<Supervisor>(module, "Supervisor")
      .def(nb::init<int, std::string, nb::object>(), nb::arg(), nb::arg(), nb::arg().none());
  const nb::class_<KnotListing> listing_class(module, "KnotListing");
  const nb::class_<LinkListing> link_listing_class(module, "LinkListing");
  module.def("row_request", row_request);
  nb::class_<RowRequest>(module, "RowRequest").def("of_knots", &RowRequest::of_knots).def("of_links", link_listing);
  module.def("link_census", [](Supervisor& run, int first, int last, int components, const LinkListing& listing) {
    return totals_and_rows(link_census_of(run, first, last, components, listing));
  });
  module.def("link_census_text",
             [](Supervisor& run, int first, int last, int components, const LinkListing& listing, ReportFormat format) {
               return format_report(link_census_of(run, first, last, components, listing), format);
             });
  module.def("census", [](Supervisor& run, int first, int last, const KnotListing& listing) {
    return totals_and_rows(census_of(run, first, last, listing));
  });
  module.def("census_ranks", census_ranks);
  module.def("census_text", [](Supervisor& run, int first, int last, const KnotListing& listing, ReportFormat format) {
    return format_report(census_of(run, first, last, listing), format);
  });
  module.def("unknots",
             [](Supervisor& run, int first, int last) { return to_python(unknots_of(run, first, last).table); });
  module.def("unknots_text", [](Supervisor& run, int first, int last, ReportFormat format) {
    return format_report(unknots_of(run, first, last), format);
  });
  module.def("bounds", bounds_rows, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg());
  module.def("stats", [](Supervisor& run, int first, int last) {
    return to_python(run.run([&] { return statistics_report(first, last, run.options()); }).table);
  });
  module.def("tabulate", [](Supervisor& run, int first, int last) {
    return totals_and_rows(run.run([&] { return tabulate_report(first, tabulate_range(first, last, run.options())); }));
  });
  module.def("estimate", estimate_rows);
  module.def("link_estimate", link_estimate_rows);
  module.def("high_of_unseen", high_of_unseen);
  bind_long_runs(module);
}

}  // namespace knotprob::python
