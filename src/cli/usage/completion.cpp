#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/usage/usage.hpp"

namespace knotprob::cli {
namespace {

bool takes_files(const Parameter& parameter) {
  return parameter.placeholder == "FILE" || parameter.placeholder == "INPUT";
}

bool takes_folders(const Parameter& parameter) { return parameter.placeholder == "DIR"; }

/// The statement that says what may be typed as the parameter's value.
std::string bash_values(const Parameter& parameter) {
  if (takes_files(parameter)) return "paths=-f";
  if (takes_folders(parameter)) return "paths=-d";
  return fmt::format("words='{}'", fmt::join(parameter.words, " "));
}

/// Branches of a `case` on `COMMAND PREVIOUS CURRENT`.
std::string bash_branches(std::string_view command, const Arguments& arguments, std::string positional) {
  std::string branches;
  std::vector<std::string> options;
  for (const Parameter& parameter : arguments.parameters()) {
    if (parameter.is_positional()) positional = bash_values(parameter);
    for (const std::string& name : parameter.names) {
      options.push_back(name);
      if (parameter.takes_value())
        branches += fmt::format("    '{} {} '*) {} ;;\n", command, name, bash_values(parameter));
    }
  }
  return branches + fmt::format("    '{0} '*' -'*) words='{1}' ;;\n    '{0} '*) {2} ;;\n", command,
                                fmt::join(options, " "), positional);
}

/// For a description that stands between single quotes.
std::string zsh_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '\'') escaped += "'\\'";
    if (c == '[' || c == ']' || c == ':' || c == '\\') escaped += '\\';
    escaped += c;
  }
  return escaped;
}

std::string zsh_values(const Parameter& parameter) {
  if (takes_files(parameter)) return "_files";
  if (takes_folders(parameter)) return "_files -/";
  return parameter.words.empty() ? " " : fmt::format("({})", fmt::join(parameter.words, " "));
}

/// A call of `_arguments`, to which more may be added.
std::string zsh_arguments(const Arguments& arguments) {
  std::string call = "_arguments -S";
  for (const Parameter& parameter : arguments.parameters()) {
    const std::string_view repeat = parameter.presence == Presence::repeatable ? "*" : "";
    const std::string value =
        parameter.takes_value() ? fmt::format(":{}:{}", zsh_text(parameter.placeholder), zsh_values(parameter)) : "";
    if (parameter.is_positional()) call += fmt::format(" \\\n      '{}{}'", repeat, value);
    for (const std::string& name : parameter.names) {
      call +=
          fmt::format(" \\\n      '{}{}{}[{}]{}'", repeat, name,
                      parameter.takes_value() && name.starts_with("--") ? "=" : "", zsh_text(parameter.help), value);
    }
  }
  return call;
}

}  // namespace

std::string bash_completion(const ProgramUsage& program) {
  std::vector<std::string_view> names;
  std::string branches;
  for (const CommandUsage& command : program.commands) {
    names.emplace_back(command.name);
    branches += bash_branches(command.name, command.arguments, ":");
  }
  branches += bash_branches("", program.options, fmt::format("words='{}'", fmt::join(names, " ")));
  return fmt::format(R"(# Completion of knotprob for bash, from `knotprob completion bash`.
_knotprob() {{
  local command= current=$2 previous=$3 words= paths= match
  if ((COMP_CWORD > 1)); then command=${{COMP_WORDS[1]}}; else previous=; fi
  # bash cuts `--format=csv` into three words.
  if [[ $previous == = ]]; then previous=${{COMP_WORDS[COMP_CWORD - 2]}}; fi
  case "$command $previous $current" in
{}  esac
  COMPREPLY=()
  if [[ -n $paths ]]; then
    while IFS= read -r match; do COMPREPLY+=("$match"); done < <(compgen "$paths" -- "$current")
  else
    for match in $(compgen -W "$words" -- "$current"); do COMPREPLY+=("$match"); done
    compopt +o filenames 2>/dev/null
  fi
  return 0
}}
complete -o filenames -F _knotprob knotprob
)",
                     branches);
}

std::string zsh_completion(const ProgramUsage& program) {
  std::string names;
  std::string branches;
  for (const CommandUsage& command : program.commands) {
    names += fmt::format("    '{}:{}'\n", command.name, zsh_text(command.summary));
    branches += fmt::format("    {}) {} ;;\n", command.name, zsh_arguments(command.arguments));
  }
  return fmt::format(R"(#compdef knotprob
# Completion of knotprob for zsh, from `knotprob completion zsh`.
_knotprob() {{
  local -a names=(
{}  )
  if ((CURRENT == 2)); then
    {} \
      '1:command:{{_describe command names}}'
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
{}  esac
}}
# The file is either loaded from $fpath as the function, or sourced.
if [[ $funcstack[1] == _knotprob ]]; then _knotprob "$@"; else compdef _knotprob knotprob; fi
)",
                     names, zsh_arguments(program.options), branches);
}

}  // namespace knotprob::cli
