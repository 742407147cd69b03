#include "sources.hpp"

namespace knotprob::python {
namespace {

/// The frames are used up by reading them.
Source source_of_frames(std::vector<Frame> frames) {
  const auto next = [all = std::make_shared<std::vector<Frame>>(std::move(frames)),
                     place = std::make_shared<std::size_t>()] {
    return *place < all->size() ? std::optional(std::move((*all)[(*place)++])) : std::nullopt;
  };
  return Source::frames(next, "");
}

Sources surveyed_frames(std::vector<Frame> frames, Surveyor* surveyor, const CurveOptions& options) {
  if (surveyor != nullptr) {
    interruptible([&] {
      for (const Frame& frame : frames) surveyor->add(frame, options);
    });
    const std::shared_ptr<const EndsSurvey> survey = surveyor->survey();
    for (Frame& frame : frames) frame.survey = survey;
  }
  return {{source_of_frames(std::move(frames))}};
}

Sources files_of_folder(const std::string& path) {
  std::vector<std::string> warnings;
  Sources sources{
      interruptible([&] { return sources_in(path, [&](std::string_view text) { warnings.emplace_back(text); }); })};
  for (const std::string& message : warnings) warn(message);
  return sources;
}

}  // namespace

bool Surveyor::has_enough() const { return frames_ >= 25 || points_ >= (frames_ >= 3 ? 200'000 : 2'000'000); }

void Surveyor::add(const Frame& frame, CurveOptions options) {
  if (has_enough() || options.ends || (options.topology && options.topology->has_bonds())) return;
  ++frames_;
  points_ += frame.points.size();
  // Stated ends spare the reader its judgement, and leave the points as they are.
  options.ends = Curve::Ends::open;
  options.naming = CurveOptions::Naming::apart;
  using Nothing = std::monostate;
  // A fault is told when the frame's turn comes.
  const RecordHandlers<Nothing> handlers{
      [&](const Record& record, Nothing& /*answers*/) { survey_.add(record.curve()->points(), record.series()); },
      [](Nothing /*answers*/) {}, [](const Fault& /*fault*/, Nothing& /*answers*/) {}};
  const Source source = source_of_frames({frame});
  read_records({&source, 1}, {.curves = std::move(options)}, {.threads = 1, .on_progress = {}}, handlers);
}

std::string label_of(const Record& record) {
  const Source* const source = record.place().source;
  return source != nullptr && source->name.empty() ? record.own_label() : record.label();
}

void bind_sources(nb::module_& module) {
  nb::class_<Surveyor>(module, "Surveyor").def(nb::init<>());
  nb::class_<Sources>(module, "Sources")
      .def_static("file", [](std::string path) { return Sources{{Source::file(std::move(path))}}; })
      .def_static("folder", files_of_folder)
      .def_static("text", [](std::string text,
                             std::string name) { return Sources{{Source::text(std::move(text), std::move(name))}}; })
      .def_static("frames", surveyed_frames, nb::arg(), nb::arg().none(), nb::arg())
      .def_rw("keep_going", &Sources::keep_going);
}

}  // namespace knotprob::python
