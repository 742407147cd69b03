#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "knotprob/io/notations/detect.hpp"

namespace knotprob::internal::io {

/// What a container knows about one item. Its text is appended to a string that many records share.
struct RawRecord {
  /// Its first line, or in a binary input its number, from 1.
  std::uint64_t line = 0;
  /// Its number in a list or an object, or 0.
  std::uint64_t item = 0;
  Hint hint;
  /// Whether the text is whole lines, which may start with a label.
  bool is_lines = false;
  std::string label;
  /// The comment that follows the text.
  std::string comment;
};

/// What a container passed over or took for granted, each with its line.
using LayoutWarnings = std::vector<std::pair<std::uint64_t, std::string>>;

}  // namespace knotprob::internal::io
