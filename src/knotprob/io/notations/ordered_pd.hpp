#pragma once

#include <optional>

#include "knotprob/io/notations/labels.hpp"

namespace knotprob::internal::io {

/// A short cut for the commonest PD code: a valid one of a knot, whose edges are numbered along it from 0 or 1. Then
/// the labels give every mate and sign with no search. Any other code gives nothing.
std::optional<Diagram> diagram_of_ordered_pd(const Labels& labels);

}  // namespace knotprob::internal::io
