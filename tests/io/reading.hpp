#pragma once

#include <fmt/format.h>

#include <array>
#include <string>

#include "knotprob/identify.hpp"
#include "knotprob/link.hpp"
#include "knotprob/records.hpp"

namespace knotprob::test {

constexpr const char* trefoil_code = "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]";
constexpr const char* eight_code = "[[4,2,5,1],[8,6,1,5],[6,3,7,4],[2,7,3,8]]";

/// The text with the PD codes of 3_1 and 4_1 in place of `$3` and `$4`.
inline std::string with_codes(std::string text) {
  for (std::size_t at = text.find('$'); at != std::string::npos; at = text.find('$', at)) {
    text.replace(at, 2, text[at + 1] == '3' ? trefoil_code : eight_code);
  }
  return text;
}

struct Reading {
  /// Each answer, or `!LINE` for a fault, and a blank.
  std::string answers;
  /// Warnings and faults, a line each.
  std::string messages;
};

/// Reads on past faults. `describe` takes a record.
template <class Describe>
Reading read_text(const std::string& bytes, ParseOptions options, Describe describe) {
  const std::array inputs{Source::text(bytes)};
  Reading reading;
  options.on_warning = [&](std::string_view message) { reading.messages.append(message).append("\n"); };
  read_records<std::string>(
      inputs, options, {.threads = 1, .on_progress = {}},
      {.answer = [&](const Record& record, std::string& out) { out += describe(record) + ' '; },
       .deliver = [&](std::string_view text) { reading.answers += text; },
       .on_fault = [](const Fault& fault, std::string& out) { out += fmt::format("!{} ", fault.place.line); }});
  return reading;
}

inline Reading read_sizes(const std::string& bytes, const ParseOptions& options) {
  return read_text(bytes, options, [](const Record& record) { return std::to_string(record.shadow().crossings()); });
}

inline std::string sizes_in(const std::string& bytes, const ParseOptions& options = {}) {
  return read_sizes(bytes, options).answers;
}

inline std::string causes_in(const std::string& bytes, const ParseOptions& options = {}) {
  return read_sizes(with_codes(bytes), options).messages;
}

/// The knots' names, each after its own label and `=` if it has one.
inline std::string knots_in(const std::string& text, const ParseOptions& options = {}) {
  return read_text(with_codes(text), options,
                   [](const Record& record) {
                     return (record.own_label().empty() ? "" : record.own_label() + '=') +
                            name(identify(record.diagram()));
                   })
      .answers;
}

/// The same for links, without labels.
inline std::string links_in(const std::string& text, const ParseOptions& options = {}) {
  return read_text(with_codes(text), options,
                   [](const Record& record) { return name(identify_link(record.diagram())); })
      .answers;
}

}  // namespace knotprob::test
