#pragma once

#include <string>
#include <string_view>

// A message that suggests an option spells it as its reader would.
namespace knotprob::internal {

/// From now on, options are Python's keywords. The compiled module has a copy of the library to itself.
void speak_python();
bool speaks_python();

/// `--from pd`, or `notation="pd"`.
std::string notation_option(std::string_view notation);
/// Two of those, with "or" between.
std::string either_notation(std::string_view one, std::string_view other);
/// For an option with one name in both: `--column`, or `column=`.
std::string option_name(std::string_view name);

}  // namespace knotprob::internal
