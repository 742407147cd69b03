#pragma once

#include <boost/crc.hpp>
#include <cstdint>

namespace knotprob::internal::census {

/// CRC-64/XZ, the check of the xz format.
using Checksum = boost::crc_optimal<64, 0x42f0e1eba9ea3693, ~std::uint64_t{0}, ~std::uint64_t{0}, true, true>;

}  // namespace knotprob::internal::census
