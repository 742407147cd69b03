#pragma once

#include <string>

#include "knotprob/notation.hpp"
#include "support/diagrams.hpp"

namespace knotprob::test {

inline Diagram right_trefoil() { return from_pd("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]"); }

inline std::string refusal(std::string_view text, const ParseOptions& options = {}) {
  try {
    parse_diagram(text, options);
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

}  // namespace knotprob::test
