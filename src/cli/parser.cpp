#include "cli/parser.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <cctype>

#include "cli/common/suggestion.hpp"

namespace knotprob::cli {
namespace {

// CLI11 reads values as a language of its own, which changes between releases: it splits `[a,b]`, shortens `[[aa]]`,
// and drops `[]`, `++` and `%%`. So each value passes through it behind this character.
constexpr char shield = '\1';

bool is_option(const std::string& word) {
  return word.size() > 1 && word[0] == '-' &&
         (word[1] == '-' || std::isalpha(static_cast<unsigned char>(word[1])) != 0);
}

struct ShieldedWords {
  std::vector<std::string> words;
  /// The first option that the command lacks, or empty.
  std::string unknown;
};

ShieldedWords shielded(const Arguments& arguments, std::span<const std::string> words) {
  ShieldedWords result;
  bool options_ended = false;
  bool awaits_value = false;
  for (const std::string& word : words) {
    if (std::exchange(awaits_value, false) || options_ended || !is_option(word)) {
      result.words.push_back(shield + word);
      continue;
    }
    options_ended = word == "--";
    if (options_ended) continue;
    const bool is_long = word[1] == '-';
    const std::string name = word.substr(0, is_long ? word.find('=') : 2);
    const Parameter* option = arguments.find(name);
    if (option == nullptr) {
      if (result.unknown.empty()) result.unknown = word.substr(0, word.find('='));
    } else if (option->takes_value() && name != word) {
      result.words.push_back(name);
      result.words.push_back(shield + word.substr(name.size() + (is_long ? 1 : 0)));
    } else {
      result.words.push_back(word);
      awaits_value = option->takes_value();
    }
  }
  return result;
}

void add_parameter(CLI::App& app, const Parameter& parameter) {
  const std::string names =
      parameter.is_positional() ? parameter.placeholder : fmt::format("{}", fmt::join(parameter.names, ","));
  if (parameter.flag != nullptr) app.add_flag(names, *parameter.flag);
  if (!parameter.read) return;
  const auto read_each = [&parameter](const CLI::results_t& values) {
    for (const std::string& value : values) parameter.read(value.substr(1));
    return true;
  };
  CLI::Option* option = app.add_option(names, CLI::callback_t(read_each))
                            ->type_name(parameter.placeholder)
                            ->required(parameter.presence == Presence::required);
  if (parameter.presence != Presence::repeatable) return;
  option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  if (parameter.is_positional()) option->expected(-1)->allow_extra_args();
}

}  // namespace

void refuse_option(const Arguments& arguments, const std::string& name) {
  std::vector<std::string> known;
  for (const Parameter& parameter : arguments.parameters()) {
    if (!parameter.is_positional()) known.push_back(parameter.names.back());
  }
  throw UsageError(fmt::format("there is no option '{}'{}", name, suggestion(name, known)));
}

Request parse_words(const Arguments& arguments, std::span<const std::string> words) {
  ShieldedWords line = shielded(arguments, words);
  if (std::ranges::any_of(line.words, [](const std::string& word) { return word == "-h" || word == "--help"; })) {
    return Request::help;
  }
  if (!line.unknown.empty()) refuse_option(arguments, line.unknown);
  CLI::App app;
  for (const Parameter& parameter : arguments.parameters()) add_parameter(app, parameter);
  std::ranges::reverse(line.words);
  try {
    app.parse(line.words);
  } catch (const CLI::Success&) {
    return Request::help;
  } catch (const CLI::ParseError& error) {
    std::string message = error.what();
    std::erase(message, shield);
    throw UsageError(message);
  }
  return Request::run;
}

}  // namespace knotprob::cli
