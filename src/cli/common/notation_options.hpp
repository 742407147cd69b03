#pragma once

#include "cli/common/arguments.hpp"
#include "knotprob/notation.hpp"

namespace knotprob::cli {

/// Each with its word.
std::vector<std::pair<std::string, Notation>> written_notations();

/// `--to FORM`, for each notation that can be written. It sets `notation` to the default, `pd`. A command that
/// passes `is_given` writes a shadow as `signed-pd` without it.
void add_to(Arguments& arguments, Notation& notation, bool* is_given = nullptr);

}  // namespace knotprob::cli
