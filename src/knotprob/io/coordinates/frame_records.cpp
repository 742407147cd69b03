#include "knotprob/io/coordinates/frame_records.hpp"

#include <fmt/format.h>

#include <typeinfo>

#include "knotprob/locate.hpp"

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

/// For a curve that may be a ring or an open chain.
void require_one_knot(const Curve& curve, const ClosureOptions& closing) {
  const std::string as_chain = name(spectrum(curve.with_ends(Curve::Ends::open), {closing, default_effort, {1, {}}}));
  std::string as_ring = "touches itself";
  try {
    const std::string knot = name(identify(closed_diagram(curve.with_ends(Curve::Ends::closed))));
    if (knot == as_chain) return;
    as_ring = "is " + knot;
  } catch (const Error& error) {
    if (typeid(error) != typeid(Error)) throw;
  }
  throw Error(fmt::format(
      "the curve may be an open chain, which is {:.60}, or a ring with a long last edge, which {:.60}; give {} or {}",
      as_chain, as_ring, flag_option("open"), flag_option("closed")));
}

}  // namespace

std::string series_of(const ListedFrame& listed, std::string_view molecule) {
  return listed.is_one_series ? listed.run : listed.run + std::string(molecule);
}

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
      options_(options),
      assumptions_(assumptions),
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

Curve FrameRecords::curve(std::size_t molecule) const {
  const std::string series = series_of(listed_, molecules_.name(molecule));
  curves::Molecules::Read read = with_lines(listed_, [&] { return molecules_.curve(molecule, series); });
  if (options_.is_for_map) require_map_size(read.curve);
  if (read.judged && read.judged->is_in_doubt) require_one_knot(read.curve, options_.closing);
  if (read.judged && !read.curve.is_closed()) {
    assumptions_.note("open", [&] {
      return fmt::format("a curve whose ends lie apart is read as an open chain; if it is a ring, give {}",
                         flag_option("closed"));
    });
  }
  if (read.of_all == Curve::Ends::open && read.curve.is_closed()) {
    assumptions_.note("ring among chains", [&] {
      return fmt::format("a curve whose ends lie together is read as a ring, though most are open; if all are, give {}",
                         flag_option("open"));
    });
  }
  return std::move(read.curve);
}

Record FrameRecords::record(std::size_t index) const {
  const bool is_link = molecules_.are_one_link();
  Origin origin{.frame = listed_.frame.name,
                .box = molecules_.box(),
                .series = series_of(listed_, is_link ? "" : molecules_.name(index)),
                .closing = options_.closing};
  std::vector<Curve> curves;
  for (std::size_t molecule = index; molecule < (is_link ? molecules_.size() : index + 1); ++molecule) {
    curves.push_back(curve(molecule));
    origin.molecules.push_back(molecules_.name(molecule).empty() ? "1" : molecules_.name(molecule));
  }
  return {std::move(curves), std::move(origin), label(index), place(index)};
}

}  // namespace knotprob::internal::io
