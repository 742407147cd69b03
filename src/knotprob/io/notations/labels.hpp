#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/support/small_vector.hpp"

namespace knotprob::internal::io {

/// A user's name for an edge.
using Label = std::int64_t;
constexpr int max_digits_in_label = 18;
/// Throws the `LimitError` for a label that has more.
[[noreturn]] void refuse_long_label();

/// The label at each dart.
using Labels = SmallVector<Label, 128>;

/// Joins the darts that have one label. Throws `Error`, which names the labels, unless each occurs twice.
std::vector<Dart> pair_labels(const Labels& labels);

}  // namespace knotprob::internal::io
