#include "knotprob/names/knot_namer.hpp"

#include <fmt/format.h>

#include "knotprob/diagram/pd_code.hpp"
#include "knotprob/moves/reduce.hpp"
#include "knotprob/moves/search.hpp"
#include "knotprob/names/large_table.hpp"
#include "knotprob/support/lasting.hpp"

namespace knotprob::internal::names {
namespace {

bool find_large_knot(const LeastDt& least, int crossings, std::vector<PrimeKnot>& summands) {
  const std::optional<int> index = large_table().find(least.key, crossings);
  if (index) summands.emplace_back(*index, least.form);
  return index.has_value();
}

}  // namespace

Namer& shared_namer() { return renewed_after_fork<Namer>(); }

void throw_unnamed(const Diagram& diagram) {
  throw Error(fmt::format("no moves were found that take this diagram to the table: {}", pd_text(diagram)));
}

Namer::Stripe& Namer::stripe_of(GaussKey key) {
  return stripes_[(absl::Uint128Low64(key) * 0x9e3779b97f4a7c15 >> 32) % stripes_.size()];
}

bool Namer::recall(const DiagramKey& key, std::vector<PrimeKnot>& summands) {
  Stripe& stripe = stripe_of(key.key);
  const std::scoped_lock lock(stripe.mutex);
  const auto found = stripe.known.find(key.key);
  if (found == stripe.known.end()) return false;
  for (const int code : std::span(found->second.codes).first(found->second.count)) {
    summands.emplace_back(code / 4, static_cast<Form>(code % 4) ^ key.form);
  }
  return true;
}

void Namer::remember(const DiagramKey& key, std::span<const PrimeKnot> summands) {
  Summands packed;
  for (const PrimeKnot prime : summands) {
    packed.codes.at(packed.count++) =
        static_cast<std::uint16_t>(4 * prime.index() + static_cast<int>(prime.form() ^ key.form));
  }
  Stripe& stripe = stripe_of(key.key);
  const std::scoped_lock lock(stripe.mutex);
  stripe.known.try_emplace(key.key, packed);
}

void Namer::learn_table(int crossings) {
  std::call_once(learnt_.at(crossings), [&] {
    for (int index = first_index(crossings); index < first_index(crossings + 1); ++index) {
      const KnotType knot({PrimeKnot(index)});
      remember(diagram_key(table_code(index)), knot.summands());
    }
  });
}

bool Namer::search(const GaussCode& code, std::vector<PrimeKnot>& summands) {
  const bool is_large = code.crossings() > max_knotinfo_crossings;
  moves::Search search(code, is_large ? moves::Search::Order::least_code_first : moves::Search::Order::oldest_first);
  std::vector<PrimeKnot> found;
  const auto name_member = [&](const moves::Search::Member& member) {
    return is_large ? find_large_knot(member.least, code.crossings(), found) : recall(member.key, found);
  };
  const auto name_factor = [&](const GaussCode& factor) { return name_prime(factor, found); };
  if (!search.run_until_named(max_walks_, name_member, name_factor)) return false;
  if (!is_large) {
    for (const moves::Search::Member& member : search.members()) remember(member.key, found);
  }
  summands.insert(summands.end(), found.begin(), found.end());
  return true;
}

bool Namer::name_prime(const GaussCode& code, std::vector<PrimeKnot>& summands) {
  if (code.crossings() > max_knotinfo_crossings) {
    return find_large_knot(least_dt(code), code.crossings(), summands) || search(code, summands);
  }
  learn_table(code.crossings());
  return recall(diagram_key(code), summands) || search(code, summands);
}

KnotType Namer::name(const GaussCode& code) {
  std::vector<PrimeKnot> summands;
  for (const GaussCode& factor : moves::reduce(code)) {
    if (!name_prime(factor, summands)) throw_unnamed(to_diagram(code));
  }
  return KnotType(std::move(summands));
}

}  // namespace knotprob::internal::names
