#include "cli/common/options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>
#include <limits>
#include <optional>

#include "cli/common/suggestion.hpp"
#include "knotprob/identify.hpp"

namespace knotprob::cli {
namespace {

constexpr int max_threads = 4096;

bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::optional<std::uint64_t> number_up_to(std::string_view text, std::uint64_t most) {
  std::uint64_t value = 0;
  if (!is_digits(text) || std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc{}) return {};
  if (value > most) return {};
  return value;
}

}  // namespace

CrossingRange parse_crossings(std::string_view text, int limit) {
  const std::size_t dots = text.find("..");
  const std::string_view first = text.substr(0, dots);
  const std::string_view last = dots == std::string_view::npos ? first : text.substr(dots + 2);
  if (!is_digits(first) || !is_digits(last)) {
    throw UsageError(fmt::format("N is a number of crossings, such as 10, or a range, such as 3..10, not '{}'", text));
  }
  const auto read = [limit](std::string_view digits) {
    const auto value = number_up_to(digits, std::numeric_limits<int>::max() - 1);
    if (!value) throw LimitError(fmt::format("this command takes at most {} crossings, not {}", limit, digits));
    return static_cast<int>(*value);
  };
  const CrossingRange range{read(first), read(last)};
  if (range.first > range.last) throw UsageError(fmt::format("the range {} runs backwards", text));
  return range;
}

std::uint64_t parse_number(std::string_view option, std::string_view text, std::uint64_t least, std::uint64_t most) {
  const auto value = number_up_to(text, most);
  if (!value || *value < least) {
    throw UsageError(fmt::format("{} takes a whole number from {} to {}, not '{}'", option, least, most, text));
  }
  return *value;
}

void add_crossings(Arguments& arguments, CrossingRange& range, int limit) {
  arguments.positional("N", fmt::format("The number of crossings, at most {}, or a range such as 3..10", limit),
                       [&range, limit](const std::string& text) { range = parse_crossings(text, limit); });
}

void add_threads(Arguments& arguments, int& threads) {
  arguments.option("--threads", "T", "How many threads to use (default: 0, which means all cores)", Presence::optional,
                   [&threads](const std::string& text) {
                     threads = static_cast<int>(parse_number("--threads", text, 0, max_threads));
                   });
}

void add_format(Arguments& arguments, ReportFormat& format) {
  arguments.choice("--format", "How to print the result", format,
                   {{"table", ReportFormat::table}, {"csv", ReportFormat::csv}, {"json", ReportFormat::json}});
}

void add_convention(Arguments& arguments, Convention& convention, bool* is_given) {
  arguments.choice(
      "--convention", "Whose diagram of a knot gets the plain name", convention,
      {{"knotinfo", Convention::knotinfo}, {"knotatlas", Convention::knotatlas}, {"snappy", Convention::snappy}},
      is_given);
}

void add_label(Arguments& arguments, bool& label) {
  arguments.flag("--label", "Start each answer with its record's label, or else the input or its place", label);
}

void add_effort(Arguments& arguments, int& effort, int usual) {
  arguments.option("--effort", "E",
                   fmt::format("How long to search on a large diagram, from 0 to {} (default: {})", max_effort, usual),
                   Presence::optional, [&effort](const std::string& text) {
                     effort = static_cast<int>(parse_number("--effort", text, 0, max_effort));
                   });
}

void LinkOptions::declare(Arguments& arguments, const std::string& links_help) {
  constexpr int most_components = 1000;
  arguments.flag("--links", links_help, links_);
  arguments.option("--components", "K", "With --links, only the diagrams of K components", Presence::optional,
                   [this](const std::string& text) {
                     components_ = static_cast<int>(parse_number("--components", text, 1, most_components));
                   });
}

int LinkOptions::components() const {
  if (!links_ && components_ != 0) throw UsageError("--components needs --links");
  return links_ ? components_ : 1;
}

std::vector<std::string> split_at_commas(std::string_view text) {
  std::vector<std::string> parts;
  for (std::size_t start = 0; start <= text.size(); start += parts.back().size() + 1)
    parts.emplace_back(text.substr(start, text.find(',', start) - start));
  return parts;
}

void add_selection(Arguments& arguments, const std::string& option, std::string_view help, std::string_view noun,
                   std::vector<std::string_view>& words, std::string_view usual) {
  const auto read = [known = words, noun, &words](std::string_view text) {
    words.clear();
    for (const std::string& word : split_at_commas(text)) {
      const auto found = std::ranges::find(known, word);
      if (found == known.end()) {
        throw UsageError(fmt::format("there is no {} '{}'; choose from {}{}", noun, word, fmt::join(known, ", "),
                                     suggestion(word, {known.begin(), known.end()})));
      }
      if (std::ranges::count(words, word) == 0) words.push_back(*found);
    }
  };
  const std::string full_help = fmt::format("{}, of {} (default: {})", help, fmt::join(words, ", "), usual);
  arguments.option(option, "A,B,...", full_help, Presence::optional, read).words.assign(words.begin(), words.end());
}

}  // namespace knotprob::cli
