#include "knotprob/names/tabulate/unproven.hpp"

#include <absl/container/flat_hash_map.h>
#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/invariants/metacyclic.hpp"
#include "knotprob/invariants/transform/jones_class.hpp"
#include "knotprob/support/parallel.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::names {
namespace {

void mix_in(std::uint64_t& hash, std::int64_t value) { hash = Random(hash ^ static_cast<std::uint64_t>(value)).next(); }

bool has_symmetric_invariants(const Diagram& knot) {
  return signature(knot) == 0 && homfly(knot) == homfly(mirror(knot)) && kauffman(knot) == kauffman(mirror(knot));
}

bool is_small_prime(int number) {
  int divisor = 2;
  while (number % divisor != 0) ++divisor;
  return divisor == number;
}

/// One of each pair of inverses modulo p. The other gives the torsion of the reverse.
std::vector<int> stretches(int p) {
  std::vector<int> found;
  for (int a = 2; a < p; ++a) {
    if (a < invariants::small_inverse(a, p)) found.push_back(a);
  }
  return found;
}

}  // namespace

GaussCode UnprovenKnots::Entry::code() const {
  GaussBuilder builder(2 * max_dt_key_crossings);
  for (int offset = 0; const Summand& summand : summands) {
    const GaussCode part = diagram::in_form(dt_key_code(summand.key, summand.crossings), summand.form);
    for (int position = 0; position < part.length(); ++position) {
      builder.add(offset + GaussBuilder::id_of(part, position), part[position]);
    }
    offset += part.length();
  }
  return builder.take();
}

UnprovenKnots::UnprovenKnots(const Candidates& candidates, const KnotsBySize& smaller, const RunOptions& options)
    : candidates_(candidates), options_(options) {
  const int crossings = candidates.graph().classes().crossings();
  for (std::uint32_t place = 0; place < candidates.all().size(); ++place) {
    const DtKey key = candidates.all()[place].key;
    if (!is_alternating(key, crossings)) entries_.push_back({place, {{key, crossings, Form::plain}}});
  }
  SmallVector<Summand, 1> none;
  add_rivals(smaller, none, crossings);

  ProgressMeter progress(options, fmt::format("computing Jones polynomials at {} crossings", crossings),
                         static_cast<double>(entries_.size()));
  parallel_for_blocks(entries_.size(), options, progress, [&](std::size_t place, int /*thread*/) {
    Entry& entry = entries_[place];
    const Diagram knot = to_diagram(entry.code());
    const invariants::JonesClass plain = invariants::jones_class(jones(knot));
    const invariants::JonesClass least = std::min(plain, invariants::mirror(plain));
    mix_in(entry.fingerprint, least.lowest);
    for (const std::int64_t coefficient : least.coefficients) mix_in(entry.fingerprint, coefficient);
    entry.may_be_amphicheiral =
        entry.candidate != rival && plain == invariants::mirror(plain) && has_symmetric_invariants(knot);
  });
}

/// Adds the sum, and each that has further summands of `room` crossings in all, which come no later than its last.
void UnprovenKnots::add_rivals(const KnotsBySize& smaller, SmallVector<Summand, 1>& summands, int room) {
  entries_.push_back({rival, summands});
  const auto rank = [](const Summand& summand) { return std::tuple(summand.crossings, summand.key); };
  for (int size = 3; size <= room && size < std::ssize(smaller); ++size) {
    for (const DerivedKnot& knot : smaller[size]) {
      // One form of each sum is enough.
      for (int form = 0; form < (summands.empty() ? 1 : 4); ++form) {
        const Summand next{knot.key, size, static_cast<Form>(form)};
        if (first_form(next.form, knot.symmetries) != next.form) continue;
        if (!summands.empty() && rank(next) > rank(summands.back())) continue;
        summands.push_back(next);
        add_rivals(smaller, summands, room - size);
        summands.pop_back();
      }
    }
  }
}

bool UnprovenKnots::may_hide_reversal(const Entry& entry) const {
  return entry.may_be_reversible && (candidates_.all()[entry.candidate].symmetries & form_bit(Form::reverse)) == 0;
}

bool UnprovenKnots::may_hide_mirror(const Entry& entry) const {
  const unsigned mirrors = form_bit(Form::mirror) | form_bit(Form::mirror_reverse);
  return entry.may_be_amphicheiral && (candidates_.all()[entry.candidate].symmetries & mirrors) == 0;
}

void UnprovenKnots::drop_cleared() {
  std::erase_if(entries_, [&](const Entry& entry) {
    return entry.candidate != rival && candidates_.all()[entry.candidate].members.empty();
  });
  struct Sharers {
    int candidates = 0;
    int rivals = 0;
  };
  absl::flat_hash_map<std::uint64_t, Sharers> groups;
  for (const Entry& entry : entries_) {
    if (!entry.has_twin) continue;
    Sharers& group = groups[entry.fingerprint];
    ++(entry.candidate == rival ? group.rivals : group.candidates);
  }
  for (Entry& entry : entries_) {
    if (!entry.has_twin) continue;
    const Sharers group = groups[entry.fingerprint];
    entry.has_twin = group.candidates > 0 && group.candidates + group.rivals > 1;
  }
  std::erase_if(entries_, [&](const Entry& entry) {
    return !entry.has_twin && (entry.candidate == rival || (!may_hide_reversal(entry) && !may_hide_mirror(entry)));
  });
}

std::vector<std::uint32_t> UnprovenKnots::remaining() {
  drop_cleared();
  std::vector<std::uint32_t> places;
  for (const Entry& entry : entries_) {
    if (entry.candidate != rival) places.push_back(entry.candidate);
  }
  return places;
}

void UnprovenKnots::clear_by_invariants(int last_prime) {
  while (last_prime_ < last_prime) {
    const int p = ++last_prime_;
    if (!is_small_prime(p)) continue;
    drop_cleared();
    const std::vector<int> roots = stretches(p);
    ProgressMeter progress(options_, fmt::format("telling {} knots apart modulo {}", entries_.size(), p),
                           static_cast<double>(entries_.size()));
    parallel_for_blocks(entries_.size(), options_, progress, [&](std::size_t place, int /*thread*/) {
      Entry& entry = entries_[place];
      if (entry.summands.empty()) return;
      const GaussCode code = entry.code();
      const invariants::MetacyclicTorsion forward(code);
      for (const int a : roots) {
        if (!entry.has_twin && !may_hide_reversal(entry)) return;
        const std::optional<std::uint32_t> own = forward(p, a);
        if (!own) continue;
        const std::uint32_t reversed =
            invariants::MetacyclicTorsion(diagram::in_form(code, Form::reverse))(p, a).value_or(*own);
        entry.may_be_reversible = entry.may_be_reversible && *own == reversed;
        mix_in(entry.fingerprint, std::int64_t{std::min(*own, reversed)} << 32 | std::max(*own, reversed));
      }
    });
  }
}

}  // namespace knotprob::internal::names
