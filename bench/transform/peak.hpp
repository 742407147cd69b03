#pragma once

#include <cstdint>

namespace knotprob::bench {

enum class Operation : std::uint8_t { add, multiply };

/// Operations on 16-bit numbers a second, on one core, in the widest vectors and with no loads or stores.
double peak_rate(Operation operation);

}  // namespace knotprob::bench
