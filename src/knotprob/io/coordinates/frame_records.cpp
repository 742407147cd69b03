#include "knotprob/io/coordinates/frame_records.hpp"

#include <fmt/format.h>

namespace knotprob::internal::io {
namespace {

/// Runs the work, and gives a fault at a point that point's line.
template <class Work>
auto with_lines(const ListedFrame& listed, Work work) {
  try {
    return work();
  } catch (const curves::ErrorAtPoint& error) {
    if (listed.lines.empty()) throw;
    throw ErrorAtLine(error.what(), listed.lines[error.point]);
  }
}

}  // namespace

std::string label_of(const ListedFrame& listed, std::string_view molecule) {
  using enum ListedFrame::Labels;
  const std::string& name = listed.frame.name;
  if (listed.labels == structure || listed.labels == model) {
    std::string label = listed.run + (listed.labels == model ? fmt::format("model {}, ", name) : "");
    if (!molecule.empty()) return fmt::format("{}chain {}", label, molecule);
    if (!label.empty()) label.resize(label.size() - 2);
    return label;
  }
  if (listed.labels == bare_molecule) return std::string(molecule);
  if (molecule.empty()) return listed.labels == bare_frame ? name : listed.labels == frame ? "frame " + name : "";
  return listed.labels == nothing ? fmt::format("molecule {}", molecule)
                                  : fmt::format("frame {}, molecule {}", name, molecule);
}

std::string label_without_file(const ListedFrame& listed, const std::string& label) {
  const bool has_file = listed.labels == ListedFrame::Labels::structure || listed.labels == ListedFrame::Labels::model;
  return label.substr(has_file ? std::min(listed.run.size(), label.size()) : 0);
}

FrameRecords::FrameRecords(const ListedFrame& listed, const Place& place, const CurveOptions& options,
                           Assumptions& assumptions)
    : listed_(listed),
      place_(place),
      molecules_(with_lines(listed, [&] { return curves::Molecules(listed.frame, options, assumptions); })) {}

std::string FrameRecords::label(std::size_t index) const {
  const bool is_whole_file = molecules_.size() == 1 && listed_.labels == ListedFrame::Labels::nothing;
  return molecules_.are_one_link() || is_whole_file ? label_of(listed_) : label_of(listed_, molecules_.name(index));
}

Place FrameRecords::place(std::size_t index) const {
  Place place = place_;
  if (size() > 1 && !listed_.lines.empty()) place.line = listed_.lines[molecules_.first_point(index)];
  return place;
}

Record FrameRecords::record(std::size_t index) const {
  const bool is_link = molecules_.are_one_link();
  Origin origin{.frame = listed_.frame.name, .box = molecules_.box(), .series = listed_.run};
  if (!is_link && !listed_.is_one_series) origin.series += molecules_.name(index);
  std::vector<Curve> curves;
  for (std::size_t molecule = index; molecule < (is_link ? molecules_.size() : index + 1); ++molecule) {
    curves.push_back(with_lines(listed_, [&] { return molecules_.curve(molecule); }));
    origin.molecules.push_back(molecules_.name(molecule).empty() ? "1" : molecules_.name(molecule));
  }
  return {std::move(curves), std::move(origin), label(index), place(index)};
}

}  // namespace knotprob::internal::io
