#pragma once

#include <memory>

#include "knotprob/io/files/formats.hpp"

namespace knotprob::internal::io {

/// Reads the first frames ahead, and gives every frame the `EndsSurvey` of those. The options must outlive it.
std::unique_ptr<Cutter> with_survey(std::unique_ptr<Cutter> cutter, const CurveOptions& options);

}  // namespace knotprob::internal::io
