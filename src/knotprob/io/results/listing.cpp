#include "knotprob/listing.hpp"

#include <algorithm>
#include <variant>

#include "knotprob/census/diagrams.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/sample/cost.hpp"
#include "knotprob/shadows/batch.hpp"
#include "knotprob/writer.hpp"

namespace knotprob::internal::io {
namespace {

/// Visits the sample with this index.
template <class Visitor>
using DrawSample = std::function<void(std::uint64_t, Visitor)>;

/// `prepare` may be slow, so it waits for the first batch.
template <class Visitor>
Generator<std::function<void(Visitor)>> random_batches(std::uint64_t samples, std::uint64_t batch_size,
                                                       std::function<DrawSample<Visitor>()> prepare) {
  const DrawSample<Visitor> draw = prepare();
  for (std::uint64_t first = 0, end = 0; first < samples; first = end) {
    end = first + std::min(batch_size, samples - first);
    std::function<void(Visitor)> batch = [=](Visitor visit) {
      for (std::uint64_t index = first; index < end; ++index) draw(index, visit);
    };
    co_yield std::move(batch);
  }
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

Listing Listing::diagrams(int crossings, const std::optional<KnotType>& knot) {
  return Listing(Batches{internal::census::diagram_batches(crossings, knot)});
}

Listing Listing::random_diagrams(int crossings, int components, std::uint64_t samples, std::uint64_t seed,
                                 Sampling sampling) {
  using namespace internal;
  sample::check_link_diagram_size(crossings, components);
  const auto prepare = [=] {
    return [seed, sampler = LinkSampler(crossings, components, sampling)](std::uint64_t index, auto visit) {
      visit(sampler(seed, index));
    };
  };
  const std::uint64_t size = sample::links_in_a_batch(crossings, components);
  return Listing(Batches{io::random_batches<absl::FunctionRef<void(Diagram)>>(samples, size, prepare), samples});
}

Listing Listing::random_shadows(int crossings, int components, std::uint64_t samples, std::uint64_t seed) {
  using namespace internal;
  sample::check_shadow_size(crossings, components);
  const auto prepare = [=] {
    return [=](std::uint64_t index, auto visit) { visit(random_shadow(crossings, components, seed, index).mates()); };
  };
  const std::uint64_t size = sample::shadows_in_a_batch(crossings, components);
  return Listing(Batches{io::random_batches<shadows::MatesVisitor>(samples, size, prepare), samples});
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
