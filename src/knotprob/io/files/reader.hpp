#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/io/files/source.hpp"
#include "knotprob/io/notations/item.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/run.hpp"

namespace knotprob::internal::io {

/// Where a record stands.
struct Place {
  /// `input->name` is the file.
  const Input* input;
  /// The record's first line, or in a binary input its number, from 1. It is 0 for the input as a whole.
  std::uint64_t line;
  /// Its number in a list or an object, or 0.
  std::uint64_t item;
  bool binary;

  /// Such as `codes.txt, line 3` or `codes.json, line 1, item 7`.
  [[nodiscard]] std::string text() const;
};

/// What is said about one record.
struct Reply {
  /// To be appended to. It may hold earlier answers.
  std::string& out;
  Place place;
  /// Empty if the record has none.
  const std::string& own_label;
  /// Causes alone: the place is added to each.
  std::vector<std::string> warnings;
  /// The crossings of the item that the record lacks. They join its split pieces.
  int added_crossings = 0;

  /// For an answer that shows the diagram, and not just its link.
  void warn_of_added_crossings();

  /// The record's own label, or else the input as it was typed, or else the place.
  [[nodiscard]] std::string label() const;
};

/// `answer` and `mark` run on all threads. The others are called in input order, from one thread at a time.
struct ItemHandlers {
  std::function<void(const Item&, Reply&)> answer;
  /// Takes whole answers.
  std::function<void(std::string_view)> deliver;
  /// Writes what stands for a faulty record, and the run keeps going. If it is empty, a fault ends the run.
  std::function<void(std::string_view cause, Reply&)> mark = nullptr;
};

struct ParsedItem {
  Item item;
  /// As in `Reply`.
  int added_crossings = 0;
};

/// The warning for an item that has some.
std::string about_added_crossings(int crossings);

/// Throws `Error` unless the text holds exactly one item. Messages have no place.
ParsedItem parse_only_item(std::string_view text, const ParseOptions& options);

/// The line `# FILE, line N: CAUSE`.
void mark_with_comment(std::string_view cause, Reply& reply);

/// Reads every item of the inputs, in constant memory, and returns how many faults were marked. Without `mark`, an
/// `Error` from a faulty record or from `answer` is rethrown with its place, after all earlier answers are delivered.
/// `on_warning` of the parse options is told of warnings and marked faults, with their places. Progress is in bytes of
/// the inputs, or in records if one of them is a stream; a lone record shows the stages of its own work.
std::uint64_t answer_items(std::span<const Input> inputs, const ParseOptions& parse_options,
                           const RunOptions& run_options, const ItemHandlers& handlers);

}  // namespace knotprob::internal::io
