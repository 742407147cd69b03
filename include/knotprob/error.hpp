#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace knotprob {

/// Bad input, a failed check or a failed write. The message names the cause, and is fit to show to a user.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A request past a documented limit. The message names the limit.
class LimitError : public Error {
 public:
  using Error::Error;
};

/// The text is a valid code or name, but may mean several things. The message says how to choose.
class AmbiguityError : public Error {
 public:
  using Error::Error;
};

/// From now on, in the whole process, a message that suggests an option has Python's `effort=` for `--effort`.
void spell_options_for_python();

/// The start of a user's text, in quotes, for a message. Bytes other than printable ASCII are escaped.
std::string quoted_excerpt(std::string_view text, std::size_t most = 24);

/// The text with blanks for its line ends, tabs and other control characters.
std::string on_one_line(std::string text);

}  // namespace knotprob
