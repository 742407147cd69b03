#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace knotprob::cli {

/// A command line that makes no sense. The program ends with status 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class Presence : std::uint8_t { optional, required, repeatable };

/// One thing that a command takes. The parser, the help, the man page and the completions are all made from these.
struct Parameter {
  /// Takes one value as it was typed, and throws `UsageError` if it is malformed.
  using Reader = std::function<void(const std::string&)>;

  /// Such as `-o` and `--output`, with the long one last. A positional argument has none.
  std::vector<std::string> names;
  /// Stands for the value. A flag has none. The shell completes `FILE`, `INPUT` and `DIR` as paths.
  std::string placeholder;
  std::string help;
  Presence presence = Presence::optional;
  Reader read = nullptr;
  bool* flag = nullptr;
  /// The words that it takes, if there are few.
  std::vector<std::string> words{};

  [[nodiscard]] bool is_positional() const { return names.empty(); }
  [[nodiscard]] bool takes_value() const { return !placeholder.empty(); }
};

/// How a command declares what it takes. The variables must live until the command has run.
class Arguments {
 public:
  using Reader = Parameter::Reader;

  /// One positional argument, which is required.
  Parameter& positional(const std::string& name, const std::string& help, Reader read);
  /// All further positional arguments, of which there may be none.
  void positionals(const std::string& name, const std::string& help, std::vector<std::string>& values);
  /// `names` is such as `--seed` or `-o,--output`, and `placeholder` stands for the value in the help.
  Parameter& option(const std::string& names, const std::string& placeholder, const std::string& help,
                    Presence presence, Reader read);
  void flag(const std::string& names, const std::string& help, bool& value);

  /// An option that takes one of a few words. Without it, `value` stays as it is, and so does `*is_given`.
  template <class T>
  void choice(const std::string& names, const std::string& help, T& value,
              const std::vector<std::pair<std::string, T>>& choices, bool* is_given = nullptr) {
    std::vector<std::string> words;
    std::string full_help = help;
    for (const auto& [word, meaning] : choices) {
      words.push_back(word);
      if (meaning == value) full_help.append(" (default: ").append(word).append(")");
    }
    add_choice(names, full_help, words, [choices, &value, is_given](std::size_t index) {
      value = choices[index].second;
      if (is_given != nullptr) *is_given = true;
    });
  }

  [[nodiscard]] const std::vector<Parameter>& parameters() const { return parameters_; }
  /// Null if no option has this name.
  [[nodiscard]] const Parameter* find(std::string_view name) const;

 private:
  void add_choice(const std::string& names, const std::string& help, const std::vector<std::string>& words,
                  std::function<void(std::size_t)> choose);

  std::vector<Parameter> parameters_;
};

/// The index of `text` in `words`. Otherwise throws `UsageError`, which says what `taker` takes.
std::size_t choose_word(std::string_view taker, std::string_view text, const std::vector<std::string>& words);

}  // namespace knotprob::cli
