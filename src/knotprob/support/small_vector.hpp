#pragma once

#include <boost/container/small_vector.hpp>
#include <cstddef>

namespace knotprob::internal::inline support {

/// A vector that does not allocate for the sizes that the census and the search work at.
template <typename T, std::size_t Inline = 64>
using SmallVector = boost::container::small_vector<T, Inline>;

/// Asks a `SmallVector` of a given size to leave its elements unset.
using boost::container::default_init;

}  // namespace knotprob::internal::inline support
