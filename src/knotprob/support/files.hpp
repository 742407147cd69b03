#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "knotprob/error.hpp"

// Files that save work, and can be computed again.
namespace knotprob::internal::inline support {

inline std::string path_in(const std::string& directory, const std::string& name) {
  return directory + (directory.ends_with('/') ? "" : "/") + name;
}

/// Replaces the file, so that a reader sees the old contents or the new, whenever the program or the machine stops.
/// Throws `Error` with the cause, and then leaves the old file as it was. A process that is killed meanwhile may leave
/// a hidden file `.knotprob-*.tmp` beside it.
void write_atomically(const std::string& path, std::string_view contents);

/// Makes the directory and its parents if need be, and throws `Error` unless a file can be written in it.
void make_writable_directory(const std::string& path);

/// An absent directory has none. Nothing if it cannot be listed.
std::optional<std::set<std::string>> names_in_directory(const std::string& path);

/// Nothing if there is no such file. Throws `Error` if it cannot be read, or is not a regular file.
std::optional<std::string> read_file_if_present(const std::string& path);

/// A file under TMPDIR. It has no name, so it goes when the program ends.
std::shared_ptr<std::FILE> open_temporary_file();
/// Throws `Error`, with the cause in `errno`, unless a call on such a file worked.
void require_temporary_file(bool worked);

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

}  // namespace knotprob::internal::inline support
