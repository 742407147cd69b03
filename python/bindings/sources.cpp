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

Sources surveyed_frames(std::vector<Frame> frames, EndsSurvey* so_far, const CurveOptions& options) {
  if (so_far != nullptr) {
    interruptible([&] {
      for (const Frame& frame : frames) so_far->add(frame, options);
    });
    const auto survey = std::make_shared<const EndsSurvey>(*so_far);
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

std::string label_of(const Record& record) {
  const Source* const source = record.place().source;
  return source != nullptr && source->name.empty() ? record.own_label() : record.label();
}

void bind_sources(nb::module_& module) {
  nb::class_<EndsSurvey>(module, "EndsSurvey").def(nb::init<>());
  nb::class_<Sources>(module, "Sources")
      .def_static("file", [](std::string path) { return Sources{{Source::file(std::move(path))}}; })
      .def_static("folder", files_of_folder)
      .def_static("text", [](std::string text,
                             std::string name) { return Sources{{Source::text(std::move(text), std::move(name))}}; })
      .def_static("frames", surveyed_frames, nb::arg(), nb::arg().none(), nb::arg())
      .def_rw("keep_going", &Sources::keep_going);
}

}  // namespace knotprob::python
