#pragma once

#include <fmt/format.h>

#include <optional>
#include <string>

#include "knotprob/error.hpp"
#include "knotprob/support/files.hpp"

// Files that save work, and can be computed again.
namespace knotprob::internal {

/// A sound file in a format that this release does not know.
class UnknownVersion : public Error {
 public:
  explicit UnknownVersion(std::int64_t version)
      : Error(fmt::format("it is in version {} of the format, which needs a later release", version)) {}
};

/// What `parse` makes of the file. Nothing if it is absent, or if `parse` throws `Error`, and then `damage` says why.
/// A file of an unknown version must not be replaced, and so is an `Error`.
template <typename Parse>
auto load_stored(const std::string& path, Parse parse, std::string& damage) -> std::optional<decltype(parse(""))> {
  const std::optional<std::string> bytes = read_file_if_present(path);
  if (!bytes) return std::nullopt;
  try {
    return parse(*bytes);
  } catch (const UnknownVersion& error) {
    throw Error(fmt::format("cannot read '{}': {}", path, error.what()));
  } catch (const Error& error) {
    damage = fmt::format("'{}' is damaged: {}", path, error.what());
    return std::nullopt;
  }
}

}  // namespace knotprob::internal
