#include "knotprob/listing.hpp"

#include <algorithm>
#include <variant>

#include "knotprob/census/diagrams.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/sample/cost.hpp"
#include "knotprob/sample/polygons/polygon_parts.hpp"
#include "knotprob/shadows/batch.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/writer.hpp"

namespace knotprob::internal::io {
namespace {

/// `draw(first, end, visit)` visits the samples with those indices.
template <class Visitor>
Generator<std::function<void(Visitor)>> random_batches(
    std::uint64_t samples, std::uint64_t batch_size, std::function<void(std::uint64_t, std::uint64_t, Visitor)> draw) {
  for (std::uint64_t first = 0, end = 0; first < samples; first = end) {
    end = first + std::min(batch_size, samples - first);
    std::function<void(Visitor)> batch = [=](Visitor visit) { draw(first, end, visit); };
    co_yield std::move(batch);
  }
}

using DiagramVisitor = absl::FunctionRef<void(Diagram)>;

void visit_sample(DiagramVisitor visit, Diagram&& diagram) { visit(std::move(diagram)); }
void visit_sample(shadows::MatesVisitor visit, const Diagram& diagram) { visit(diagram.shadow().mates()); }

/// `prepare` may be slow, so it waits for the first batch.
template <class Visitor>
Generator<std::function<void(Visitor)>> sampled_batches(std::function<Sampler()> prepare, std::uint64_t samples,
                                                        std::uint64_t seed) {
  const Sampler sampler = prepare();
  auto batches = random_batches<Visitor>(
      samples, sampler.block_size(), [=](std::uint64_t first, std::uint64_t end, Visitor visit) {
        sampler.for_each(seed, first, end, [&](Diagram&& diagram) { visit_sample(visit, std::move(diagram)); });
      });
  while (std::optional<std::function<void(Visitor)>> batch = batches.next()) co_yield std::move(*batch);
}

// A batch gives a shadow's mates alone, so that writing it allocates nothing.

void append_listed(std::string& out, std::span<const Dart> mates, Notation to) { append_shadow(out, mates, to); }
void append_listed(std::string& out, const Diagram& diagram, Notation to) { append_code(out, diagram, to); }

Shadow listed_value(std::span<const Dart> mates) { return {Trusted{}, {mates.begin(), mates.end()}}; }
Diagram listed_value(Diagram diagram) { return diagram; }

}  // namespace
}  // namespace knotprob::internal::io

namespace knotprob {

struct Listing::Batches {
  std::variant<internal::Generator<internal::shadows::ShadowBatch>, internal::Generator<internal::census::DiagramBatch>>
      all;
  /// 0 unless they are random.
  std::uint64_t samples = 0;
};

Listing::Listing(Batches batches) : batches_(std::make_shared<Batches>(std::move(batches))) {}

Listing Listing::shadows(int crossings, const ShadowFilter& filter, ShadowMethod method) {
  return Listing(Batches{internal::shadows::shadow_batches(crossings, filter, method)});
}

Listing Listing::diagrams(int crossings, const std::optional<KnotType>& knot, const DiagramModel& model) {
  return Listing(Batches{internal::census::diagram_batches(crossings, knot, model)});
}

Listing Listing::random_diagrams(const Sampler& sampler, std::uint64_t samples, std::uint64_t seed) {
  using namespace internal::io;
  return Listing(Batches{sampled_batches<DiagramVisitor>([=] { return sampler; }, samples, seed), samples});
}

Listing Listing::random_diagrams(int crossings, int components, std::uint64_t samples, std::uint64_t seed,
                                 Sampling sampling) {
  using namespace internal::io;
  const SampleRequest request{.components = components, .sampling = sampling};
  check_sample_request(crossings, request);
  const auto prepare = [=] { return Sampler(crossings, request); };
  return Listing(Batches{sampled_batches<DiagramVisitor>(prepare, samples, seed), samples});
}

Listing Listing::random_shadows(const Sampler& sampler, std::uint64_t samples, std::uint64_t seed) {
  using namespace internal;
  return Listing(Batches{io::sampled_batches<shadows::MatesVisitor>([=] { return sampler; }, samples, seed), samples});
}

Listing Listing::random_shadows(int crossings, int components, std::uint64_t samples, std::uint64_t seed) {
  using namespace internal;
  if (components == 1) {
    const SampleRequest request{.sampling = Sampling::rooted};
    check_sample_request(crossings, request);
    const auto prepare = [=] { return Sampler(crossings, request); };
    return Listing(Batches{io::sampled_batches<shadows::MatesVisitor>(prepare, samples, seed), samples});
  }
  sample::check_shadow_size(crossings, components);
  const auto draw = [=](std::uint64_t first, std::uint64_t end, shadows::MatesVisitor visit) {
    for (; first < end; ++first) visit(random_link_shadow(crossings, seed, first).mates());
  };
  return Listing(Batches{
      io::random_batches<shadows::MatesVisitor>(samples, sample::link_shadows_in_a_batch(crossings), draw), samples});
}

Listing Listing::projected_polygons(const PolygonSampler& sampler, std::uint64_t samples, std::uint64_t seed) {
  using namespace internal;
  const auto draw = [=](std::uint64_t first, std::uint64_t end, io::DiagramVisitor visit) {
    for (; first < end; ++first) visit(project(sampler(seed, first)));
  };
  const std::uint64_t batch = sample::polygons_in_a_batch(sampler.edges(), sampler.model());
  return Listing(Batches{io::random_batches<io::DiagramVisitor>(samples, batch, draw), samples});
}

std::optional<std::vector<ShadowOrDiagram>> Listing::next() {
  const auto take = [](auto& batches) -> std::optional<std::vector<ShadowOrDiagram>> {
    const auto batch = batches.next();
    if (!batch) return std::nullopt;
    std::vector<ShadowOrDiagram> values;
    (*batch)([&](auto listed) { values.emplace_back(internal::io::listed_value(std::move(listed))); });
    return values;
  };
  return std::visit(take, batches_->all);
}

void Listing::write(Notation notation, const std::function<void(std::string_view)>& take, const RunOptions& options) {
  constexpr std::size_t usual_batch_bytes = 1 << 20;
  const std::uint64_t samples = batches_->samples;
  internal::ProgressMeter meter(options, samples > 0 ? "sampling" : "listing", static_cast<double>(samples));
  meter.advance(0);
  const auto write_batch = [&](const auto& batch) -> internal::Delivery {
    // A batch of the Markov chain can take minutes.
    const auto stay_in_touch = [&] { meter.advance(0); };
    const internal::InterruptScope scope(stay_in_touch);
    std::string text;
    text.reserve(usual_batch_bytes);
    std::uint64_t count = 0;
    batch([&](const auto& listed) {
      internal::io::append_listed(text, listed, notation);
      ++count;
    });
    meter.advance(static_cast<double>(count));
    return [&take, text = std::move(text)] { take(text); };
  };
  const auto write_all = [&](auto& batches) {
    internal::run_in_order(options, [&]() -> internal::Step {
      auto batch = batches.next();
      if (!batch) return {};
      return [&write_batch, work = std::move(*batch)] { return write_batch(work); };
    });
  };
  std::visit(write_all, batches_->all);
}

}  // namespace knotprob
