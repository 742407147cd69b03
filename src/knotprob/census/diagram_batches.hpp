#pragma once

#include <absl/functional/function_ref.h>

#include <functional>
#include <optional>

#include "knotprob/knot.hpp"
#include "knotprob/support/generator.hpp"

namespace knotprob::internal::census {

/// Visits at most some thousands of diagrams, in a fixed order. It owns what it needs, and may run on any thread.
using DiagramBatch = std::function<void(absl::FunctionRef<void(Diagram)>)>;

/// Batches that between them hold each diagram once, or each of one type. Throws `LimitError` past the limit.
Generator<DiagramBatch> diagram_batches(int crossings, std::optional<KnotType> knot);

}  // namespace knotprob::internal::census
