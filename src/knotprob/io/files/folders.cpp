// A folder as an input.

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "knotprob/io/coordinates/readers.hpp"
#include "knotprob/records.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob {
namespace {

struct FolderWalk {
  /// Returns why the folder cannot be listed, or no error.
  std::error_code add(const std::filesystem::path& folder) {
    internal::InterruptScope::poll();
    std::error_code failure;
    // Links may lead to a folder twice, or in a circle.
    const std::filesystem::path real = std::filesystem::canonical(folder, failure);
    if (failure || !visited.insert(real).second) return failure;
    std::vector<std::filesystem::directory_entry> entries;
    for (std::filesystem::directory_iterator entry(folder, failure), end; !failure && entry != end;
         entry.increment(failure)) {
      if (!entry->path().filename().string().starts_with('.')) entries.push_back(*entry);
    }
    if (failure) return failure;
    std::sort(entries.begin(), entries.end());
    for (const std::filesystem::directory_entry& entry : entries) add_entry(entry);
    return {};
  }

  void add_entry(const std::filesystem::directory_entry& entry) {
    const std::string path = entry.path().string();
    // A broken link is a file, whose fault is told when it is read. A pipe might never end.
    std::error_code ignored;
    if (entry.is_directory(ignored)) {
      if (const std::error_code failure = add(entry.path()))
        sources.push_back(Source::unreadable("the folder cannot be read: " + failure.message(), path));
    } else if (internal::io::is_named_as_coordinates(path) && !entry.is_other(ignored)) {
      sources.push_back(Source::file(path));
    } else if (left_out++ == 0) {
      first_left_out = path;
    }
  }

  std::vector<Source> sources;
  std::set<std::filesystem::path> visited;
  std::size_t left_out = 0;
  std::string first_left_out;
};

}  // namespace

std::vector<Source> sources_in(const std::string& folder, const std::function<void(std::string_view)>& on_warning) {
  constexpr std::size_t longest_path = 200;
  const std::string quoted = quoted_excerpt(folder, longest_path);
  FolderWalk walk;
  if (const std::error_code failure = walk.add(folder))
    throw Error(fmt::format("the folder {} cannot be read: {}", quoted, failure.message()));
  if (walk.sources.empty()) {
    throw Error(
        fmt::format("the folder {} has no file with the extension of a structure or of coordinates, such as "
                    ".pdb, .cif or .xyz",
                    quoted));
  }
  if (walk.left_out > 0 && on_warning) {
    on_warning(fmt::format("of the folder {}, {} left out, with no extension of a structure or of coordinates: {}{}",
                           quoted,
                           internal::counted_noun(walk.left_out, "file") + (walk.left_out == 1 ? " is" : " are"),
                           quoted_excerpt(walk.first_left_out, longest_path), walk.left_out > 1 ? " and others" : ""));
  }
  return std::move(walk.sources);
}

}  // namespace knotprob
