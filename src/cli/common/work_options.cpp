#include "cli/common/work_options.hpp"

#include <fmt/format.h>

#include "cli/common/options.hpp"
#include "cli/common/output.hpp"
#include "cli/common/progress_bar.hpp"

namespace knotprob::cli {
namespace {

constexpr int max_shards = 1'000'000;

Shard parse_shard(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) throw UsageError(fmt::format("--shard takes I/M, such as 0/16, not '{}'", text));
  const std::uint64_t count = parse_number("M in --shard I/M", text.substr(slash + 1), 1, max_shards);
  const std::uint64_t index = parse_number("I in --shard I/M", text.substr(0, slash), 0, count - 1);
  return {static_cast<int>(index), static_cast<int>(count)};
}

}  // namespace

void add_work(Arguments& arguments, const std::string& help, std::string& directory) {
  arguments.option("--work", "DIR", help, Presence::optional, [&directory](const std::string& text) {
    if (text.empty()) throw UsageError("--work takes the name of a directory, not ''");
    directory = text;
  });
}

RunOptions long_run_options(int threads, const std::string& directory) {
  RunOptions options = with_progress_bar(threads);
  options.work_directory = directory;
  options.on_warning = options.on_notice = print_diagnostic;
  return options;
}

void WorkOptions::declare(Arguments& arguments) {
  add_threads(arguments, threads_);
  add_work(arguments, "Save finished parts in DIR, and reuse those that it holds", directory_);
  arguments.option("--shard", "I/M", "Only compute share I of M, counted from 0, into DIR; print nothing",
                   Presence::optional, [this](const std::string& text) { shard_ = parse_shard(text); });
}

RunOptions WorkOptions::run_options() const {
  if (shard_ && directory_.empty()) throw UsageError("--shard needs --work DIR, where it saves its parts");
  return long_run_options(threads_, directory_);
}

}  // namespace knotprob::cli
