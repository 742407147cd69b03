#include "knotprob/io/results/decimals.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "knotprob/support/big_integer.hpp"

namespace knotprob::internal::io {
namespace {

/// A bound times 10^places, rounded its own way to a whole number, exactly.
BigInteger shifted_bound(Rounded bound, int places) {
  constexpr int digits = std::numeric_limits<double>::digits;
  int exponent = 0;
  const auto mantissa = static_cast<std::int64_t>(std::ldexp(std::frexp(bound.value, &exponent), digits));
  const BigInteger scaled = mantissa * pow(BigInteger(10), places);
  const BigInteger unit = BigInteger(1) << (digits - exponent);
  return (bound.way == Rounded::Way::up ? scaled + unit - 1 : scaled) / unit;
}

}  // namespace

std::string significant_digits(Rounded number) {
  if (number.way != Rounded::Way::nearest && number.value > 0) {
    // The logarithm may be a little off, so this starts with a digit too many.
    int places = 12 - static_cast<int>(std::floor(std::log10(number.value)));
    while (shifted_bound(number, places) > 1'000'000'000'000) --places;
    number.value = static_cast<double>(shifted_bound(number, places)) / std::pow(10.0, places);
  }
  return fmt::format("{:.12g}", number.value);
}

std::string fixed_places(Rounded number, int places) {
  if (number.way == Rounded::Way::nearest) return fmt::format("{:.{}f}", number.value, places);
  std::string digits = fmt::format("{:0>{}}", shifted_bound(number, places).str(), places + 1);
  return digits.insert(digits.size() - places, ".");
}

}  // namespace knotprob::internal::io
