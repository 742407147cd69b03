#include "knotprob/census/diagram_batches.hpp"

#include "knotprob/census.hpp"
#include "knotprob/census/diagram_types.hpp"
#include "knotprob/shadows/batch.hpp"
#include "knotprob/support/checked.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {
namespace internal::census {
namespace {

struct Wanted {
  explicit Wanted(int crossings) : primes(crossings) {}

  PrimeTypes primes;
  KnotId knot = KnotIds::unknot;
};

void visit_diagrams(const shadows::KnotShadow& shadow, Wanted* wanted, absl::FunctionRef<void(Diagram)> visit) {
  std::optional<DiagramTypes> types;
  if (wanted != nullptr && !types.emplace(wanted->primes, shadow).counts().contains(wanted->knot)) return;
  for (int direction = 0; direction < shadow.directions(); ++direction) {
    const GaussCode code = reread(shadow.code, {0, direction == 1});
    const KnotId forward =
        types ? wanted->primes.ids().in_form(wanted->knot, direction == 1 ? Form::reverse : Form::plain) : 0;
    shadow.for_each_orbit([&](shadows::Assignment signs) {
      if (!types || (*types)(signs) == forward) visit(to_diagram(with_sign_bits(code, signs)));
    });
  }
}

DiagramBatch diagrams_on(std::vector<Shadow> shadows, const std::shared_ptr<Wanted>& wanted) {
  return [shadows = std::move(shadows), wanted](absl::FunctionRef<void(Diagram)> visit) {
    for (const Shadow& shadow : shadows)
      visit_diagrams(shadows::KnotShadow::from_mates(shadow.mates()), wanted.get(), visit);
  };
}

Generator<DiagramBatch> batches_of_diagrams(Generator<shadows::ShadowBatch> batches, std::size_t shadows_in_a_batch,
                                            std::shared_ptr<Wanted> wanted) {
  while (const std::optional<shadows::ShadowBatch> batch = batches.next()) {
    std::vector<std::vector<Shadow>> groups;
    (*batch)([&](std::span<const Dart> mates) {
      if (groups.empty() || groups.back().size() == shadows_in_a_batch) groups.emplace_back();
      groups.back().emplace_back(Trusted{}, std::vector(mates.begin(), mates.end()));
    });
    for (std::vector<Shadow>& group : groups) co_yield diagrams_on(std::move(group), wanted);
  }
}

}  // namespace

Generator<DiagramBatch> diagram_batches(int crossings, std::optional<KnotType> knot) {
  check_crossing_limit(crossings, max_listed_crossings(), "diagrams are listed");
  Generator<shadows::ShadowBatch> batches = shadows::shadow_batches(crossings, {});
  std::shared_ptr<Wanted> wanted;
  if (knot) {
    wanted = std::make_shared<Wanted>(crossings);
    wanted->knot = wanted->primes.ids().id_of(*knot);
  }
  return batches_of_diagrams(std::move(batches), std::size_t{1} << (max_listed_crossings() - crossings), wanted);
}

}  // namespace internal::census

int max_listed_crossings() { return 13; }

void for_each_diagram(int crossings, const std::function<void(const Diagram&)>& visit,
                      const std::optional<KnotType>& knot, const RunOptions& options) {
  using namespace internal;
  using namespace internal::census;
  run_each(diagram_batches(crossings, knot), options, [&](const DiagramBatch& batch) -> Delivery {
    std::vector<Diagram> diagrams;
    batch([&](Diagram diagram) { diagrams.push_back(std::move(diagram)); });
    return [&visit, diagrams = std::move(diagrams)] {
      for (const Diagram& diagram : diagrams) visit(diagram);
    };
  });
}

}  // namespace knotprob
