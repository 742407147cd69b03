// The counts, bounds, statistics, tables of knots, estimates and tallies, as rows; and long runs, part by part.

#include "calls.hpp"
#include "knotprob/long_run.hpp"
#include "knotprob/results.hpp"

namespace knotprob::python {
namespace {

Selection read_selection(std::vector<std::string> names, std::size_t top, bool merge,
                         std::optional<Convention> convention, bool links, int components, bool is_brief) {
  const SelectionRequest request{std::move(names), top, merge, convention};
  const ReportLength length = is_brief ? ReportLength::brief : ReportLength::whole;
  if (links) return {request.of_links(components), components, length};
  return {request.of_knots(), 1, length};
}

Report census_of(Supervisor& run, int first, int last, const Selection& chosen, const DiagramModel& model = {}) {
  return run.run([&] {
    if (const auto* knots = std::get_if<KnotSelection>(&chosen.types)) {
      return census_report(census_range(first, last, run.options(), model), *knots, chosen.length, run.options());
    }
    std::vector<LinkCensus> censuses = link_census_range(first, last, run.options());
    for (LinkCensus& size : censuses) size = with_components(size, chosen.components);
    return census_report(censuses, std::get<LinkSelection>(chosen.types), chosen.length, run.options());
  });
}

nb::tuple totals_and_rows(const Report& report) {
  return nb::make_tuple(to_python(report.totals), to_python(report.table));
}

/// The selected rows, and for all the rows each size, count and number of types that have it, commonest first.
nb::tuple census_ranks(Supervisor& run, int first, int last, const Selection& chosen) {
  ResultTable ties;
  const Report report = run.run([&] {
    const std::vector<Census> censuses = census_range(first, last, run.options());
    for (const Census& census : censuses) {
      for (auto tie = census.entries.begin(); tie != census.entries.end();) {
        const auto end =
            std::ranges::upper_bound(census.entries, tie->diagrams, std::greater(), &CensusEntry::diagrams);
        ties.rows.push_back({Count{census.crossings}, tie->diagrams, Count{end - tie}});
        tie = end;
      }
    }
    return census_report(censuses, std::get<KnotSelection>(chosen.types), chosen.length, run.options());
  });
  return nb::make_tuple(totals_and_rows(report), to_python(ties));
}

Report unknots_of(Supervisor& run, int first, int last, const DiagramModel& model = {}) {
  return run.run([&] { return unknots_report(unknots_range(first, last, run.options(), model)); });
}

/// The rows, and the size through which they are exact.
nb::tuple bounds_rows(Supervisor& run, int first, int last, std::optional<int> exact, const Selection& chosen) {
  const auto& selection = std::get<KnotSelection>(chosen.types);
  const std::vector<Bounds> results =
      run.run([&] { return bounds_range(first, last, selection.knots, {exact}, run.options()); });
  return nb::make_tuple(to_python(bounds_report(results, selection.convention).table), results.back().exact);
}

/// For each size, a list of the type before, all its changes, and a dictionary of those by the type after.
nb::list change_counts(Supervisor& run, int first, int last, const Selection& chosen) {
  const auto& selection = std::get<KnotSelection>(chosen.types);
  const Convention convention = selection.convention;
  nb::list sizes;
  for (const Changes& size : run.run([&] { return changes_range(first, last, selection, run.options()); })) {
    nb::list types;
    for (const ChangesFrom& from : size.from) {
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
      const nb::dict outcomes;
      for (const ChangesTo& to : from.to) outcomes[name(to.knot, convention).c_str()] = to_python(to.changes);
      types.append(nb::make_tuple(name(from.knot, convention), to_python(from.changes), outcomes));
    }
    sizes.append(types);
  }
  return sizes;
}

template <class Type>
nb::tuple sample_rows(const TallyOf<Type>& tally, const SelectionOf<Type>& selection) {
  const Report report = interruptible([&] { return tally_report(tally, selection); });
  nb::list undecided;
  for (const auto& [type, hits] : tally.undecided) {
    const nb::object text = to_python(name(type, selection.convention));
    for (std::uint64_t hit = 0; hit < hits; ++hit) undecided.append(text);
  }
  nb::list unnamed;
  for (const auto& [crossings, share] : tally.unnamed_shares()) {
    unnamed.append(nb::make_tuple(crossings, share.probability, share.low, share.high));
  }
  return nb::make_tuple(tally.samples, to_python(report.table), undecided, unnamed);
}

/// Those of `tally_rows`, and the method.
nb::tuple estimate_rows(Supervisor& run, int crossings, std::uint64_t samples, std::uint64_t seed, int effort,
                        const Selection& chosen, SampleMethod method) {
  if (const auto* knots = std::get_if<KnotSelection>(&chosen.types)) {
    const Estimate found = run.run([&] { return estimate(crossings, samples, seed, effort, run.options(), method); });
    return nb::make_tuple(sample_rows(found.tally(), *knots), method_word(found.method));
  }
  const LinkEstimate found = run.run(
      [&] { return link_estimate(crossings, samples, seed, chosen.components, effort, run.options(), method); });
  return nb::make_tuple(tally_rows(found.tally(), chosen), method_word(found.method));
}

double high_of_unseen(const std::string& knot, std::uint64_t samples, std::uint64_t effective,
                      const std::vector<std::string>& undecided, Convention convention, bool merge) {
  LinkTally tally{.samples = samples,
                  .correlation_time = static_cast<double>(samples) / static_cast<double>(effective)};
  for (const std::string& text : undecided) ++tally.undecided[parse_link(text, convention)];
  return selected(tally, {.links = {parse_link(knot, convention)}, .merge = merge}).front().share.high;
}

/// Call one member at a time.
struct SupervisedRun {
  SupervisedRun(Supervisor& watcher, LongRun::Kind kind, int crossings)
      : supervisor(watcher), run(kind, crossings, watcher.options()) {}

  Supervisor& supervisor;
  LongRun run;
};

void bind_long_runs(nb::module_& module) {
  nb::enum_<LongRun::Kind>(module, "RunKind")
      .value("census", LongRun::Kind::census)
      .value("links", LongRun::Kind::link_census)
      .value("unknots", LongRun::Kind::unknots);
  nb::class_<SupervisedRun>(module, "LongRun")
      .def(nb::init<Supervisor&, LongRun::Kind, int>(), nb::keep_alive<1, 2>())
      .def("missing", [](SupervisedRun& self) { return self.supervisor.run([&] { return self.run.missing(); }); })
      .def("announce",
           [](SupervisedRun& self, const std::vector<std::size_t>& numbers) {
             self.supervisor.watch([&] { self.run.announce(numbers); });
           })
      .def("longest_first",
           [](SupervisedRun& self, const std::vector<std::size_t>& numbers) { return self.run.longest_first(numbers); })
      .def("compute", [](SupervisedRun& self,
                         std::size_t number) { return self.supervisor.run([&] { return self.run.compute(number); }); })
      .def("store", [](SupervisedRun& self, const std::string& text) { interruptible([&] { self.run.store(text); }); });
}

}  // namespace

nb::tuple tally_rows(const LinkTally& tally, const Selection& chosen) {
  return sample_rows(tally, std::get<LinkSelection>(chosen.types));
}

nb::tuple tally_rows(const Tally& tally, const Selection& chosen) {
  return sample_rows(tally, std::get<KnotSelection>(chosen.types));
}

void bind_counts(nb::module_& module) {
  nb::class_<Supervisor>(module, "Supervisor")
      .def(nb::init<int, std::string, nb::object>(), nb::arg(), nb::arg(), nb::arg().none());
  const nb::class_<Selection> selection_class(module, "Selection");
  module.def("read_selection", read_selection, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg(),
             nb::arg());
  nb::class_<DiagramModel>(module, "Model").def(nb::init<bool, bool, bool, bool, bool>()).def("words", model_words);
  nb::enum_<Quantity> quantity(module, "Quantity");
  for (const Quantity each : quantities()) quantity.value(std::string(word(each)).c_str(), each);
  module.def("census", [](Supervisor& run, int first, int last, const Selection& chosen, const DiagramModel& model) {
    return totals_and_rows(census_of(run, first, last, chosen, model));
  });
  module.def("census_by", [](Supervisor& run, int first, int last, Quantity by, const DiagramModel& model) {
    return to_python(
        run.run([&] { return value_census_report(census_by(by, first, last, run.options(), model)); }).table);
  });
  module.def("census_ranks", census_ranks);
  module.def("census_text", [](Supervisor& run, int first, int last, const Selection& chosen, ReportFormat format) {
    return format_report(census_of(run, first, last, chosen), format);
  });
  module.def("unknots", [](Supervisor& run, int first, int last, const DiagramModel& model) {
    return to_python(unknots_of(run, first, last, model).table);
  });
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
  module.def("changes", change_counts);
  module.def("high_of_unseen", high_of_unseen);
  bind_long_runs(module);
}

}  // namespace knotprob::python
