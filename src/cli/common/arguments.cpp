#include "cli/common/arguments.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/common/suggestion.hpp"

namespace knotprob::cli {

Parameter& Arguments::positional(const std::string& name, const std::string& help, Reader read) {
  return parameters_.emplace_back(Parameter{{}, name, help, Presence::required, std::move(read)});
}

void Arguments::positionals(const std::string& name, const std::string& help, std::vector<std::string>& values) {
  positional(name, help, [&values](const std::string& text) { values.push_back(text); }).presence =
      Presence::repeatable;
}

Parameter& Arguments::option(const std::string& names, const std::string& placeholder, const std::string& help,
                             Presence presence, Reader read) {
  const std::size_t comma = names.find(',');
  std::vector<std::string> each{names.substr(0, comma)};
  if (comma != std::string::npos) each.push_back(names.substr(comma + 1));
  return parameters_.emplace_back(Parameter{std::move(each), placeholder, help, presence, std::move(read)});
}

void Arguments::flag(const std::string& names, const std::string& help, bool& value) {
  option(names, "", help, Presence::optional, nullptr).flag = &value;
}

void Arguments::add_choice(const std::string& names, const std::string& help, const std::vector<std::string>& words,
                           std::function<void(std::size_t)> choose) {
  const auto read = [names, words, choose = std::move(choose)](const std::string& text) {
    choose(choose_word(names, text, words));
  };
  option(names, fmt::format("{}", fmt::join(words, "|")), help, Presence::optional, read).words = words;
}

const Parameter* Arguments::find(std::string_view name) const {
  const auto found = std::ranges::find_if(
      parameters_, [name](const Parameter& parameter) { return std::ranges::count(parameter.names, name) > 0; });
  return found == parameters_.end() ? nullptr : &*found;
}

std::size_t choose_word(std::string_view taker, std::string_view text, const std::vector<std::string>& words) {
  const auto found = std::ranges::find(words, text);
  if (found == words.end()) {
    throw UsageError(
        fmt::format("{} takes {}, not '{}'{}", taker, fmt::join(words, "|"), text, suggestion(text, words)));
  }
  return found - words.begin();
}

}  // namespace knotprob::cli
