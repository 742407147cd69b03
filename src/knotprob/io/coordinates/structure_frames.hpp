#pragma once

#include <string>

#include "knotprob/io/coordinates/structure.hpp"
#include "knotprob/io/files/formats.hpp"

// A model of a structure as a frame, whose molecules are the chosen chains.
namespace knotprob::internal::io {

struct ModelInFile {
  /// Empty unless the source is a file.
  std::string path;
  bool is_first = true;
  bool has_others = false;
};

inline std::string path_in_labels(const Source& source) { return source.kind == Source::Kind::file ? source.name : ""; }

/// Throws `ErrorAtLine` if no chain is left, if a chosen one is not there, and for one that is torn.
ListedFrame frame_of_model(const StructureModel& model, const ModelInFile& where, const FrameText& text);

}  // namespace knotprob::internal::io
