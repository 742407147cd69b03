#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace knotprob::internal::io {

/// Whether a line is `pd` or `pd HASH UID`.
bool starts_pdstor_entry(std::string_view line);

/// The number in a header's line such as `nelts 7/7 (claimed/actual)` or `pdcodes 7`, which starts with `word`. Nothing
/// if the file was written before the number was known.
std::optional<std::uint64_t> announced_count(std::string_view line, std::string_view word);

}  // namespace knotprob::internal::io
