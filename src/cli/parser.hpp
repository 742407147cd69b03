#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "cli/common/arguments.hpp"

namespace knotprob::cli {

enum class Request : std::uint8_t { run, help };

/// Gives the words that follow a command to its parameters, unless one of them asks for help. Throws `UsageError`.
Request parse_words(const Arguments& arguments, std::span<const std::string> words);

/// Throws `UsageError`, with a suggestion.
[[noreturn]] void refuse_option(const Arguments& arguments, const std::string& name);

}  // namespace knotprob::cli
