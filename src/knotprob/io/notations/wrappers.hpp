#pragma once

#include <string>
#include <string_view>

namespace knotprob::internal::io {

/// Whether a call of this function, such as `np.array`, only holds numbers.
bool is_number_wrapper(std::string_view function);

/// A code without what a program printed round it or its numbers: `Link(...)`, `Knot(...)`, numpy's `array(...)` and
/// `np.int64(...)`, quotes, decimal points, and the header of a pdstor file. It is a view of `code` or of `storage`.
std::string_view unwrapped(std::string_view code, std::string& storage);

}  // namespace knotprob::internal::io
