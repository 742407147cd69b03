#pragma once

#include <string>

#include "knotprob/run.hpp"

namespace knotprob::cli {

/// Options that draw a progress bar on standard error, if it is a terminal and the work lasts. The bar is erased when
/// the last copy of the options is destroyed, and makes way for `Output` and `print_diagnostic`.
RunOptions with_progress_bar(int threads);

/// Such as `naming [#####---------------]  25%  1 min 30 s left`, after `seconds` spent in the stage.
std::string progress_line(const Progress& progress, double seconds);

}  // namespace knotprob::cli
