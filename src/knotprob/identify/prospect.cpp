#include "knotprob/identify/prospect.hpp"

#include <algorithm>
#include <optional>

#include "knotprob/invariants.hpp"
#include "knotprob/knots/large_table.hpp"
#include "knotprob/transform/jones_class.hpp"

namespace knotprob::internal {
namespace {

/// Through this size polynomials are cheap beside a search, and the values below fit in a `Count`.
constexpr int max_screened_crossings = 60;
/// After so many sums with the right Jones polynomial, the search is cheaper than ruling them out.
constexpr int max_candidates = 200;

std::optional<JonesClass> exact_quotient(JonesClass dividend, const JonesClass& divisor) {
  std::vector<std::int64_t>& rest = dividend.coefficients;
  const std::vector<std::int64_t>& by = divisor.coefficients;
  if (by.size() > rest.size()) return std::nullopt;
  JonesClass quotient{dividend.lowest - divisor.lowest, std::vector<std::int64_t>(rest.size() - by.size() + 1)};
  for (std::size_t i = 0; i < quotient.coefficients.size(); ++i) {
    const std::int64_t term = quotient.coefficients[i] = rest[i] / by[0];
    // No knot of this size has such a coefficient, and the products below cannot overflow.
    if (std::abs(term) > std::int64_t{1} << 48) return std::nullopt;
    for (std::size_t j = 0; j < by.size(); ++j) rest[i + j] -= term * by[j];
  }
  if (std::ranges::count(rest, 0) != std::ssize(rest)) return std::nullopt;
  return quotient;
}

bool divides(std::int64_t divisor, Count value) {
  if (divisor == 0) return value == 0;
  const auto narrow = static_cast<std::int64_t>(value);
  return narrow == value ? narrow % divisor == 0 : value % divisor == 0;
}

/// The indices of the knots whose Jones polynomial, or that of whose mirror image, may divide this one.
std::vector<int> possible_divisors(const JonesClass& jones) {
  const Count plain = value_at(jones, indexed_point);
  const Count mirrored = value_at(mirror(jones), indexed_point);
  std::vector<int> indices;
  large_table().for_each_divisor(
      static_cast<std::int64_t>(value_at(jones, -1)),
      [&](std::int64_t value) { return divides(value, plain) || divides(value, mirrored); },
      [&](int index) { indices.push_back(index); });
  return indices;
}

/// Tries every way to write a knot's Jones polynomial as a product of the table's.
class Screen {
 public:
  explicit Screen(const Diagram& knot) : knot_(knot) {}

  Prospect run() {
    const JonesClass whole = jones_class(jones(knot_));
    if (whole != JonesClass()) find_divisors(whole);
    if (may_complete(whole, 0)) return Prospect::whole;
    // A divisor with a cofactor of 1 would leave a knot with the Jones polynomial of the unknot.
    const auto is_proper = [&](const Divisor& divisor) { return divisor.jones != whole; };
    return std::ranges::any_of(divisors_, is_proper) ? Prospect::summand : Prospect::none;
  }

 private:
  struct Divisor {
    PrimeKnot knot;
    JonesClass jones;
  };

  void find_divisors(const JonesClass& whole) {
    for (const int index : possible_divisors(whole)) {
      const JonesClass plain = jones_class(jones(to_diagram(table_code(index))));
      if (exact_quotient(whole, plain)) divisors_.push_back({PrimeKnot(index), plain});
      if (exact_quotient(whole, mirror(plain))) divisors_.push_back({PrimeKnot(index, Form::mirror), mirror(plain)});
    }
  }

  bool may_complete(const JonesClass& rest, std::size_t first) {
    if (rest == JonesClass()) return ++candidates_ > max_candidates || matches();
    for (std::size_t place = first; place < divisors_.size(); ++place) {
      const std::optional<JonesClass> quotient = exact_quotient(rest, divisors_[place].jones);
      if (!quotient) continue;
      chosen_.push_back(divisors_[place].knot);
      if (may_complete(*quotient, place)) return true;
      chosen_.pop_back();
    }
    return false;
  }

  bool matches() {
    const Diagram sum = table_diagram(KnotType(chosen_));
    if (!homfly_) homfly_ = homfly(knot_);
    return homfly(sum) == homfly_ && kauffman(sum) == kauffman(knot_);
  }

  const Diagram& knot_;
  std::optional<Polynomial> homfly_;
  std::vector<Divisor> divisors_;
  std::vector<PrimeKnot> chosen_;
  int candidates_ = 0;
};

}  // namespace

Prospect prospect(const Diagram& knot) {
  if (knot.crossings() > max_screened_crossings) return Prospect::whole;
  try {
    return Screen(knot).run();
  } catch (const LimitError&) {
    return Prospect::whole;
  }
}

}  // namespace knotprob::internal
