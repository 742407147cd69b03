#pragma once

#include <absl/functional/function_ref.h>

#include <functional>
#include <span>

#include "knotprob/shadows.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::shadows {

/// Receives a shadow's mates, which last only for the call.
using MatesVisitor = absl::FunctionRef<void(std::span<const Dart> mates)>;

/// Visits some thousands of shadows, in a fixed order. It owns what it needs, and may run on any thread.
using ShadowBatch = std::function<void(MatesVisitor)>;

/// Batches that between them hold each shadow that passes the filter, once. Throws `LimitError` past the method's
/// limit.
Generator<ShadowBatch> shadow_batches(int crossings, ShadowFilter filter, ShadowMethod method = ShadowMethod::sums);

}  // namespace knotprob::internal::shadows
