// Lists of shadows and diagrams: all of them, a batch at a time, or random ones.

#include "calls.hpp"
#include "knotprob/census/diagram_batches.hpp"
#include "knotprob/names/knot_names.hpp"
#include "knotprob/sample/sample_batches.hpp"
#include "knotprob/shadows/batch.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::python {
namespace {

std::vector<Item> items_of(const internal::shadows::ShadowBatch& batch) {
  std::vector<Item> items;
  batch([&](std::span<const Dart> mates) {
    items.emplace_back(Shadow(internal::Trusted{}, {mates.begin(), mates.end()}));
  });
  return items;
}

std::vector<Item> items_of(const internal::census::DiagramBatch& batch) {
  std::vector<Item> items;
  batch([&](Diagram diagram) { items.emplace_back(std::move(diagram)); });
  return items;
}

template <class Batch>
void bind_batches(nb::module_& module, const char* class_name) {
  nb::class_<internal::Generator<Batch>>(module, class_name).def("next", [](internal::Generator<Batch>& batches) {
    return interruptible([&]() -> std::optional<std::vector<Item>> {
      const std::optional<Batch> batch = batches.next();
      if (!batch) return std::nullopt;
      return items_of(*batch);
    });
  });
}

/// `draw(index)` makes one item.
template <class Draw>
std::vector<Item> random_items(const RunOptions& options, std::size_t samples, Draw draw) {
  std::vector<Item> items(samples);
  internal::ProgressMeter meter(options, "sampling", static_cast<double>(samples));
  internal::parallel_for(samples, options, [&](std::size_t index, int /*thread*/) {
    const ProgressScope scope([&](const Progress& /*stage*/) { meter.advance(0); });
    items[index] = draw(index);
    meter.advance(1);
  });
  return items;
}

std::vector<Item> sample_diagrams(Supervisor& run, int crossings, std::size_t samples, std::uint64_t seed,
                                  int components, bool rooted) {
  return run.run([&] {
    const LinkSampler sampler(crossings, components, rooted ? Sampling::rooted : Sampling::uniform);
    return random_items(run.options(), samples, [&](std::size_t index) { return sampler(seed, index); });
  });
}

std::vector<Item> sample_shadows(Supervisor& run, int crossings, std::size_t samples, std::uint64_t seed,
                                 int components) {
  internal::sample::check_shadow_request(crossings, components);
  return run.run([&] {
    return random_items(run.options(), samples, [&](std::size_t index) {
      return internal::sample::random_shadow(crossings, components, seed, index);
    });
  });
}

}  // namespace

void bind_lists(nb::module_& module) {
  nb::class_<ShadowFilter>(module, "ShadowFilter").def(nb::init<int, bool, bool, bool>());
  bind_batches<internal::shadows::ShadowBatch>(module, "ShadowBatches");
  bind_batches<internal::census::DiagramBatch>(module, "DiagramBatches");
  module.def("shadows", internal::shadows::shadow_batches);
  module.def("count_shadows", [](Supervisor& run, int crossings, const ShadowFilter& filter, ShadowMethod method) {
    return to_python(run.run([&] { return count_shadows(crossings, filter, method, run.options()); }));
  });
  module.def(
      "diagrams",
      [](int crossings, const std::optional<std::string>& text, Convention convention, bool is_chosen) {
        const auto knot =
            text ? std::optional(internal::names::read_knot(*text, {convention, is_chosen})) : std::nullopt;
        return interruptible([&] { return internal::census::diagram_batches(crossings, knot); });
      },
      nb::arg(), nb::arg().none(), nb::arg(), nb::arg());
  module.def("sample", sample_diagrams);
  module.def("sample_shadows", sample_shadows);
}

}  // namespace knotprob::python
