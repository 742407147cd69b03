#pragma once

#include <variant>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::io {

/// What a record holds.
using Item = ShadowOrDiagram;
using knotprob::diagram_of;
using knotprob::shadow_of;

}  // namespace knotprob::internal::io
