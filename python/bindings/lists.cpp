// Lists of shadows and diagrams: all of them, a batch at a time, or random ones.

#include "calls.hpp"
#include "knotprob/listing.hpp"

namespace knotprob::python {
namespace {

/// `draw(index)` makes one item.
template <class Draw>
std::vector<Item> random_items(const RunOptions& options, std::size_t samples, Draw draw) {
  std::vector<Item> items(samples);
  for_each_index(
      samples, [&](std::size_t index) { items[index] = draw(index); }, options, "sampling");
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
  Listing::random_shadows(crossings, components, samples, seed);  // refuses a bad size, even with no samples
  return run.run([&] {
    return random_items(run.options(), samples,
                        [&](std::size_t index) { return random_shadow(crossings, components, seed, index); });
  });
}

}  // namespace

void bind_lists(nb::module_& module) {
  nb::class_<ShadowFilter>(module, "ShadowFilter").def(nb::init<int, bool, bool, bool>());
  nb::class_<Listing>(module, "Listing").def("next", [](Listing& listing) {
    return interruptible([&] { return listing.next(); });
  });
  module.def("shadows", Listing::shadows);
  module.def("count_shadows", [](Supervisor& run, int crossings, const ShadowFilter& filter, ShadowMethod method) {
    return to_python(run.run([&] { return count_shadows(crossings, filter, method, run.options()); }));
  });
  module.def(
      "diagrams",
      [](int crossings, const std::optional<std::string>& text, std::optional<Convention> convention) {
        return Listing::diagrams(crossings, text ? std::optional(parse_knot(*text, convention)) : std::nullopt);
      },
      nb::arg(), nb::arg().none(), nb::arg().none());
  module.def("sample", sample_diagrams);
  module.def("sample_shadows", sample_shadows);
}

}  // namespace knotprob::python
