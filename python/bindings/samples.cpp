// Random diagrams and polygons, means over them, and probabilities by growth.

#include "calls.hpp"
#include "knotprob/listing.hpp"

namespace knotprob::python {
namespace {

SampleRequest read_sample_request(int components, const std::optional<std::string>& knot,
                                  std::optional<Convention> convention, SampleMethod method, bool rooted) {
  return {components, knot ? std::optional(parse_knot(*knot, convention)) : std::nullopt, method,
          rooted ? Sampling::rooted : Sampling::uniform};
}

/// With whether they came from the chain.
std::pair<std::vector<Item>, bool> sample_items(Supervisor& run, int crossings, std::size_t samples, std::uint64_t seed,
                                                const SampleRequest& request, bool as_shadows) {
  return run.run([&] {
    std::vector<Item> items;
    if (as_shadows && request.components != 1 && request.method != SampleMethod::chain) {
      Listing::random_shadows(crossings, request.components, samples,
                              seed);  // refuses a bad size, even with no samples
      items.resize(samples);
      const auto draw = [&](std::size_t index) { items[index] = random_link_shadow(crossings, seed, index); };
      for_each_index(samples, draw, run.options(), "sampling");
      return std::pair(std::move(items), false);
    }
    const Sampler sampler(crossings, request);
    items.resize(samples);
    const std::size_t block = sampler.block_size();
    const auto draw = [&](std::size_t number) {
      std::size_t index = number * block;
      sampler.for_each(seed, index, std::min(index + block, samples), [&](Diagram diagram) {
        items[index++] = as_shadows ? Item(diagram.shadow()) : Item(std::move(diagram));
      });
    };
    for_each_index((samples + block - 1) / block, draw, run.options(), "sampling");
    return std::pair(std::move(items), sampler.method() == SampleMethod::chain);
  });
}

/// The number of samples, the method, the rows, and those of the unnamed summands by their crossings.
nb::tuple means_to_python(const SampledMeans& result) {
  nb::list rows;
  for (const auto& [name, mean] : result.means) rows.append(nb::make_tuple(name, mean.value, mean.low, mean.high));
  nb::list unnamed;
  for (const auto& [crossings, mean] : result.unnamed) {
    unnamed.append(nb::make_tuple(crossings, mean.value, mean.low, mean.high));
  }
  return nb::make_tuple(result.samples, method_word(result.method), rows, unnamed);
}

nb::tuple statistics_rows(Supervisor& run, int crossings, std::uint64_t samples, std::uint64_t seed,
                          const SampleRequest& request, int effort) {
  return means_to_python(
      run.run([&] { return sampled_statistics(crossings, samples, seed, request, effort, run.options()); }));
}

nb::tuple summand_rows(Supervisor& run, int crossings, std::uint64_t samples, std::uint64_t seed, const StopRule& stop,
                       const Selection& chosen, SampleMethod method, int effort) {
  const SummandRequest request{samples, stop, std::get<KnotSelection>(chosen.types), method, effort};
  return means_to_python(run.run([&] { return summand_means(crossings, seed, request, run.options()); }));
}

/// Call one member at a time.
struct SupervisedGrowth {
  SupervisedGrowth(Supervisor& watcher, int first, int last, const Selection& chosen, std::uint64_t seed,
                   const StopRule& stop, int exact, bool fits)
      : supervisor(watcher),
        run({first, last, std::get<KnotSelection>(chosen.types), seed, stop, exact, fits}, watcher.options()) {}

  GrowthEstimate result() {
    return supervisor.run([&] { return run.result(); });
  }

  Supervisor& supervisor;
  GrowthRun run;
};

/// A class whose `run` comes in rounds of parts, under its `supervisor`.
template <class Rounds>
nb::class_<Rounds> bind_rounds(nb::module_& module, const char* name) {
  return nb::class_<Rounds>(module, name)
      .def("missing", [](Rounds& self) { return self.supervisor.run([&] { return self.run.missing(); }); })
      .def("is_out_of_time", [](Rounds& self) { return self.run.is_out_of_time(); })
      .def("compute", [](Rounds& self,
                         std::size_t number) { return self.supervisor.run([&] { return self.run.compute(number); }); })
      .def("store", [](Rounds& self, const std::string& text) { interruptible([&] { self.run.store(text); }); });
}

/// Call one member at a time.
struct SupervisedPolygons {
  SupervisedPolygons(Supervisor& watcher, int first, int last, PolygonKind kind, std::optional<double> radius,
                     std::uint64_t seed, std::uint64_t samples, int effort, const StopRule& stop,
                     const Selection& selection, bool summands)
      : supervisor(watcher),
        chosen(selection),
        request{first,    last,  {kind, radius}, seed, samples, stop, std::get<KnotSelection>(chosen.types),
                summands, effort},
        run(request, watcher.options()) {}

  std::vector<PolygonEstimate> result() {
    return supervisor.run([&] { return run.result(); });
  }

  /// For each size, as `means_to_python` or `tally_rows`.
  nb::list rows() {
    nb::list sizes;
    for (const PolygonEstimate& size : result()) {
      const SampledMeans means{.samples = size.tally.samples, .means = size.summands, .unnamed = size.unnamed_summands};
      sizes.append(request.summands ? means_to_python(means) : tally_rows(size.tally, chosen));
    }
    return sizes;
  }

  std::string text(ReportFormat format, bool splits_unnamed) {
    const UnnamedRows unnamed = splits_unnamed ? UnnamedRows::by_crossings : UnnamedRows::one;
    return format_report(polygon_report(request, result(), chosen.length, unnamed), format);
  }

  Supervisor& supervisor;
  Selection chosen;
  PolygonRequest request;
  PolygonRun run;
};

nb::list sample_polygons(Supervisor& run, int edges, std::size_t samples, std::uint64_t seed, PolygonKind kind,
                         std::optional<double> radius) {
  std::vector<Polygon> polygons = run.run([&] {
    const PolygonSampler sampler(edges, {kind, radius});
    std::vector<Polygon> drawn(samples);
    for_each_index(
        samples, [&](std::size_t index) { drawn[index] = sampler(seed, index); }, run.options(), "sampling");
    return drawn;
  });
  nb::list lists;
  for (Polygon& polygon : polygons) {
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    nb::list points;
    for (const SpacePoint& point : polygon) points.append(nb::make_tuple(point[0], point[1], point[2]));
    lists.append(points);
    polygon = Polygon();
  }
  return lists;
}

void bind_polygons(nb::module_& module) {
  nb::enum_<PolygonKind>(module, "PolygonKind")
      .value("equilateral", PolygonKind::equilateral)
      .value("gaussian", PolygonKind::gaussian)
      .value("confined", PolygonKind::confined);
  module.def("sample_polygons", sample_polygons, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(),
             nb::arg().none());
  bind_rounds<SupervisedPolygons>(module, "PolygonRun")
      .def(nb::init<Supervisor&, int, int, PolygonKind, std::optional<double>, std::uint64_t, std::uint64_t, int,
                    const StopRule&, const Selection&, bool>(),
           nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg(), nb::arg(), nb::arg(),
           nb::arg(), nb::arg(), nb::keep_alive<1, 2>())
      .def("rows", &SupervisedPolygons::rows)
      .def("text", &SupervisedPolygons::text);
}

void bind_growth(nb::module_& module) {
  module.attr("default_exact") = default_exact_crossings;
  bind_rounds<SupervisedGrowth>(module, "GrowthRun")
      .def(nb::init<Supervisor&, int, int, const Selection&, std::uint64_t, const StopRule&, int, bool>(),
           nb::keep_alive<1, 2>())
      .def("rows",
           [](SupervisedGrowth& self) {
             const GrowthEstimate estimate = self.result();
             return nb::make_tuple(estimate.growths, to_python(growth_report(estimate).table));
           })
      .def("text", [](SupervisedGrowth& self, ReportFormat format) {
        return format_report(growth_report(self.result()), format);
      });
}

}  // namespace

void bind_samples(nb::module_& module) {
  nb::enum_<SampleMethod>(module, "SampleMethod")
      .value("exact", SampleMethod::exact)
      .value("chain", SampleMethod::chain)
      .value("auto", SampleMethod::automatic);
  const nb::class_<SampleRequest> request_class(module, "SampleRequest");
  module.def("read_sample_request", read_sample_request, nb::arg(), nb::arg().none(), nb::arg().none(), nb::arg(),
             nb::arg());
  nb::class_<StopRule>(module, "StopRule")
      .def(nb::init<std::optional<double>, std::optional<double>>(), nb::arg().none(), nb::arg().none());
  module.def("sample", sample_items);
  module.def("sampled_stats", statistics_rows);
  module.def("summands", summand_rows);
  module.def("check_estimate_size", check_estimate_size);
  bind_growth(module);
  bind_polygons(module);
}

}  // namespace knotprob::python
