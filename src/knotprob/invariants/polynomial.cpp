#include "knotprob/polynomial.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "knotprob/support/checked.hpp"

namespace knotprob {
namespace {

/// Appends a power of a variable to a product.
void append_power(std::string& product, char variable, int power, bool halved) {
  if (power == 0) return;
  if (!product.empty()) product += '*';
  product += variable;
  if (halved && power % 2 != 0) {
    product += fmt::format("^({}/2)", power);
    return;
  }
  if (halved) power /= 2;
  if (power < 0) product += fmt::format("^({})", power);
  if (power > 1) product += fmt::format("^{}", power);
}

}  // namespace

Polynomial::Polynomial(Variables variables, std::vector<Term> terms) : variables_(variables), terms_(std::move(terms)) {
  const auto powers = [](const Term& term) { return std::pair(term.z_power, term.power); };
  const auto before = [&](const Term& a, const Term& b) { return powers(a) < powers(b); };
  if (!std::is_sorted(terms_.begin(), terms_.end(), before)) std::sort(terms_.begin(), terms_.end(), before);
  const bool has_z = variables == Variables::v_z || variables == Variables::a_z;
  std::size_t kept = 0;
  for (const Term term : terms_) {
    if (term.z_power != 0 && !has_z) throw Error("a polynomial in t cannot have a power of z");
    if (kept > 0 && powers(terms_[kept - 1]) == powers(term)) {
      terms_[kept - 1].coefficient = internal::checked_add(terms_[kept - 1].coefficient, term.coefficient);
    } else {
      terms_[kept++] = term;
    }
    if (terms_[kept - 1].coefficient == 0) --kept;
  }
  terms_.resize(kept);
}

std::string to_string(const Polynomial& polynomial) {
  const Variables variables = polynomial.variables();
  const char first = variables == Variables::v_z ? 'v' : variables == Variables::a_z ? 'a' : 't';
  std::string text;
  for (const Term& term : polynomial.terms()) {
    const bool negative = term.coefficient < 0;
    std::string product = fmt::format("{}", term.coefficient).substr(negative ? 1 : 0);
    if (product == "1" && (term.power != 0 || term.z_power != 0)) product.clear();
    append_power(product, first, term.power, variables == Variables::root_t);
    append_power(product, 'z', term.z_power, false);
    if (!text.empty()) {
      text += negative ? " - " : " + ";
    } else if (negative) {
      text += '-';
    }
    text += product;
  }
  return text.empty() ? "0" : text;
}

}  // namespace knotprob
