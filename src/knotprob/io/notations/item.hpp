#pragma once

#include <variant>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::io {

/// What a record holds.
using Item = std::variant<Shadow, Diagram>;

inline const Shadow& shadow_of(const Item& item) {
  const auto* diagram = std::get_if<Diagram>(&item);
  return diagram != nullptr ? diagram->shadow() : std::get<Shadow>(item);
}

inline const Diagram& diagram_of(const Item& item) {
  if (const auto* diagram = std::get_if<Diagram>(&item)) return *diagram;
  throw Error("a shadow, not a diagram: its crossings have no signs");
}

}  // namespace knotprob::internal::io
