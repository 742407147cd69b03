#include "knotprob/identify.hpp"

#include <fmt/format.h>

#include <tuple>

#include "knotprob/diagram/connect_sum.hpp"
#include "knotprob/identify/identify_code.hpp"
#include "knotprob/identify/prospect.hpp"
#include "knotprob/knots/namer.hpp"
#include "knotprob/moves/reduce.hpp"
#include "knotprob/moves/shrink.hpp"

namespace knotprob {
namespace internal {
namespace {

/// The work of `shrink`, for each unit of effort, that one prime factor may take in all.
constexpr std::int64_t work_for_a_factor = 1 << 22;

/// The same for one step down, on a knot that may be in the table and on one that is not.
std::int64_t work_for_a_step(std::int64_t crossings, Prospect outlook) {
  return outlook == Prospect::whole ? 512 * crossings * crossings : 128 * crossings;
}

/// It remembers only small diagrams, and what it remembers changes no name.
Namer& shared_namer() {
  static Namer namer;
  return namer;
}

/// A reduced prime alternating diagram is minimal (Kauffman, Murasugi, Thistlethwaite) and of a prime knot (Menasco).
bool is_alternating(const GaussCode& code) {
  for (int position = 0; position < code.length(); ++position) {
    if (code[position].over == code[code.after(position)].over) return false;
  }
  return true;
}

class Identifier {
 public:
  Identifier(int effort, Goal goal) : effort_(effort), goal_(goal) {}

  Identification run(const GaussCode& code) {
    for (GaussCode& factor : reduce(code)) {
      std::int64_t work = work_for_a_factor * effort_;
      take(std::move(factor), work);
    }
    std::ranges::sort(unnamed_, {}, [](const UnnamedSummand& summand) {
      return std::tuple<int, const Diagram&, bool>(summand.diagram.crossings(), summand.diagram, summand.outside_table);
    });
    return {KnotType(std::move(named_)), std::move(unnamed_)};
  }

 private:
  /// `work` is what is left for this factor and all that it splits into.
  void take(GaussCode code, std::int64_t& work) {
    std::optional<Prospect> outlook;
    while (code.crossings() > max_table_crossings) {
      if (is_alternating(code)) return unnamed_.push_back({to_diagram(code), true});
      // The knot stays the same, but a smaller diagram may be within reach of the invariants.
      if (!outlook || (outlook == Prospect::whole && code.crossings() % 4 == 0)) outlook = prospect(to_diagram(code));
      if (outlook == Prospect::none && goal_ == Goal::name) return unnamed_.push_back({to_diagram(code), true});
      const std::int64_t allowed = std::min(work, work_for_a_step(code.crossings(), *outlook) * effort_);
      std::int64_t left = allowed;
      std::optional<std::vector<GaussCode>> factors = shrink(code, left);
      work -= allowed - left;
      if (!factors) return unnamed_.push_back({to_diagram(code), outlook != Prospect::whole});
      if (factors->size() != 1) {
        for (GaussCode& factor : *factors) take(std::move(factor), work);
        return;
      }
      code = std::move(factors->front());
    }
    if (!shared_namer().name_prime(code, named_)) unnamed_.push_back({to_diagram(code), false});
  }

  int effort_;
  Goal goal_;
  std::vector<PrimeKnot> named_;
  std::vector<UnnamedSummand> unnamed_;
};

}  // namespace

Identification identify_code(const GaussCode& code, int effort, Goal goal) {
  if (effort < 0 || effort > max_effort) {
    throw Error(fmt::format("the effort is from 0 to {}, not {}", max_effort, effort));
  }
  return Identifier(effort, goal).run(code);
}

Diagram smallest_diagram(const Identification& knot) {
  std::vector<Diagram> parts{table_diagram(knot.named)};
  for (const UnnamedSummand& summand : knot.unnamed) parts.push_back(summand.diagram);
  return sum_of_all(std::move(parts));
}

std::string why_unnamed(const UnnamedSummand& summand) {
  return fmt::format("a summand with a diagram of {} crossings is not named: {}", summand.diagram.crossings(),
                     summand.outside_table
                         ? fmt::format("it is outside the table, which ends at {} crossings", max_table_crossings)
                         : "the search ran out; a larger --effort may name it");
}

}  // namespace internal

Identification identify(const Diagram& diagram, int effort) {
  return internal::identify_code(internal::gauss_code(diagram), effort, internal::Goal::name);
}

std::string name(const Identification& knot, Convention convention) {
  std::string text = knot.named.summands().empty() && !knot.unnamed.empty() ? "" : name(knot.named, convention);
  for (std::size_t count = 0; count < knot.unnamed.size(); ++count) text += text.empty() ? "?" : "#?";
  return text;
}

Diagram simplify(const Diagram& diagram, int effort) {
  using namespace internal;
  Diagram simplified = smallest_diagram(identify_code(gauss_code(diagram), effort, Goal::small_diagram));
  // Nobody has proved that crossing numbers add under connect sum.
  return simplified.crossings() <= diagram.crossings() ? simplified : diagram;
}

}  // namespace knotprob
