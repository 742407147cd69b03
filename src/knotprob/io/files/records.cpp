// A record's diagram, label and place, and the functions that read one text or one file.

#include "knotprob/records.hpp"

#include <fmt/format.h>

#include "knotprob/io/files/stream.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob {
namespace {

bool is_one_typed_line(const Source& source) {
  return source.kind == Source::Kind::text && source.contents.find_first_of("\r\n") == std::string::npos;
}

void pass_on_warnings(const Record& record, const ParseOptions& options) {
  for (const std::string& warning : record.warnings()) {
    if (options.on_warning) options.on_warning(warning);
  }
}

}  // namespace

std::string Place::text() const {
  if (source == nullptr) return "";
  std::string text = source->name;
  if (line != 0 && !is_one_typed_line(*source)) text += fmt::format(", {} {}", is_binary ? "item" : "line", line);
  if (item != 0) text += fmt::format(", item {}", item);
  return text;
}

std::string internal::io::label_at(const Place& place, const std::string& own_label) {
  if (!own_label.empty() || place.source == nullptr) return own_label;
  return place.item == 0 && is_one_typed_line(*place.source) ? place.source->contents : place.text();
}

std::string Record::label() const { return internal::io::label_at(place_, label_); }

const Diagram& Record::diagram() const {
  if (const auto* own = std::get_if<Diagram>(&value_)) return *own;
  if (is_shadow()) throw Error("a shadow, not a diagram: its crossings have no signs");
  if (diagram_) return *diagram_;
  if (const auto* type = std::get_if<LinkType>(&value_)) return diagram_.emplace(table_diagram(*type));
  return diagram_.emplace(project(std::get<std::vector<Curve>>(value_),
                                  {.on_warning = [this](std::string_view cause) { warn(std::string(cause)); }}));
}

const Shadow& Record::shadow() const { return is_shadow() ? std::get<Shadow>(value_) : diagram().shadow(); }

std::variant<Shadow, Diagram> Record::item() const {
  if (is_shadow()) return shadow();
  return diagram();
}

void Record::warn_of_added_crossings() const {
  if (added_crossings_ > 0) warn(about_added_crossings(added_crossings_));
}

std::string about_added_crossings(int crossings) {
  return fmt::format(
      "the link has {} pieces that do not touch, so {} crossings are added that lay them over each other",
      crossings / 2 + 1, crossings);
}

void append_comment(const Fault& fault, std::string& out) {
  out.append(on_one_line(fmt::format("# {}: {}", fault.place.text(), fault.cause))).append(1, '\n');
}

Record parse_record(std::string_view text, const ParseOptions& options) {
  // As in a cell, two braid words can only be KnotInfo's pair for one knot.
  const bool may_be_pair = options.notation == Notation::braid && internal::io::trimmed(text).starts_with("[[");
  const Source source =
      Source::text(may_be_pair ? fmt::format("\"{}\"", internal::io::trimmed(text)) : std::string(text), "");
  std::optional<Record> only;
  const auto keep = [&](const Record& record) {
    if (only) throw Error("the text holds more than one code");
    only = record;
    only->place_ = {};
  };
  for_each_record(source, keep, options);
  return *std::move(only);  // NOLINT(bugprone-unchecked-optional-access): a text with no code is a fault
}

Diagram parse_diagram(std::string_view text, const ParseOptions& options) {
  const Record record = parse_record(text, options);
  record.warn_of_added_crossings();
  const Diagram& diagram = record.diagram();
  pass_on_warnings(record, options);
  return diagram;
}

Shadow parse_shadow(std::string_view text, const ParseOptions& options) {
  ParseOptions connected = options;
  connected.join_pieces = false;
  const Record record = parse_record(text, connected);
  const Shadow& shadow = record.shadow();
  pass_on_warnings(record, options);
  return shadow;
}

std::vector<LabelledItem> read_file(const std::string& path, const ParseOptions& options) {
  std::vector<LabelledItem> items;
  const auto keep = [&](const Record& record) {
    internal::InterruptScope::poll();
    record.warn_of_added_crossings();
    items.push_back({record.label(), record.item()});
  };
  for_each_record(Source::file(path), keep, options);
  return items;
}

}  // namespace knotprob
