#pragma once

#include <string>
#include <vector>

#include "knotprob/frame.hpp"
#include "knotprob/io/coordinates/structure.hpp"

// From the atoms of a model to its chains: which residues belong to each, and how many are missing between them.
namespace knotprob::internal::io {

struct BackbonePoint {
  /// One of the model's.
  const StructureAtom* atom;
  int missing_before = 0;
  /// Whether the file has it next to the residue before, and no gap is likely to be that wide.
  bool is_torn = false;
};

struct Backbone {
  /// Several may have one id.
  std::string chain;
  std::vector<BackbonePoint> points{};
};

/// Those of one id are in the file's order. Distances are between the nearest images in the box.
std::vector<Backbone> backbones_of(const StructureModel& model, const Box& box);

}  // namespace knotprob::internal::io
