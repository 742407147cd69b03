#pragma once

#include <string>

#include "knotprob/io/results/report.hpp"

namespace knotprob::internal::io {

/// With 12 significant digits, as `%.12g` lays them out.
std::string significant_digits(Rounded number);

/// With so many places after the point, at least one.
std::string fixed_places(Rounded number, int places);

}  // namespace knotprob::internal::io
