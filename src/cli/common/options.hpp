#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/common/arguments.hpp"
#include "knotprob/identify.hpp"
#include "knotprob/report.hpp"

namespace knotprob::cli {

/// Both ends are included.
struct CrossingRange {
  int first = 0;
  int last = 0;
};

/// Reads `10` or `3..10`, and throws `UsageError` for other text. A number past `limit` is left for the library to
/// refuse, since it says why, unless no `int` holds it.
CrossingRange parse_crossings(std::string_view text, int limit);

/// Throws `UsageError`, which names `option`, unless the text is a whole number from `least` to `most`.
std::uint64_t parse_number(std::string_view option, std::string_view text, std::uint64_t least, std::uint64_t most);

std::vector<std::string> split_at_commas(std::string_view text);

// The arguments that are spelled alike in every command.
void add_crossings(Arguments& arguments, CrossingRange& range, int limit);
void add_threads(Arguments& arguments, int& threads);
void add_format(Arguments& arguments, ReportFormat& format);
void add_convention(Arguments& arguments, Convention& convention, bool* is_given = nullptr);
void add_label(Arguments& arguments, bool& label);
void add_effort(Arguments& arguments, int& effort, int usual = default_effort);

/// `--convention`, for a command that reads names from its options.
class ConventionOption {
 public:
  void declare(Arguments& arguments) { add_convention(arguments, value_, &is_given_); }

  [[nodiscard]] Convention value() const { return value_; }
  [[nodiscard]] std::optional<Convention> given() const { return is_given_ ? std::optional(value_) : std::nullopt; }

 private:
  Convention value_ = Convention::knotinfo;
  bool is_given_ = false;
};

/// `--links` and `--components`.
class LinkOptions {
 public:
  void declare(Arguments& arguments, const std::string& links_help);

  [[nodiscard]] bool has_links() const { return links_; }
  /// 0 for any number, and 1 without `--links`. Throws `UsageError` for `--components` alone.
  [[nodiscard]] int components() const;

 private:
  bool links_ = false;
  int components_ = 0;
};

/// An option whose value is some of `words`, separated by commas. `words` starts as all, and each is one `noun`.
void add_selection(Arguments& arguments, const std::string& option, std::string_view help, std::string_view noun,
                   std::vector<std::string_view>& words, std::string_view usual = "all");

}  // namespace knotprob::cli
