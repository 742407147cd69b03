#pragma once

#include <span>
#include <string>
#include <string_view>

#include "knotprob/notation.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {

class NumberLists;
using Item = ShadowOrDiagram;

/// What one notation can do. Each is defined in the file named for its kind; a null function is something it cannot do.
struct Codec {
  Notation notation;
  /// As in `--to` and `--from`.
  std::string_view word;
  void (*append_shadow)(std::string& out, std::span<const Dart> mates);
  void (*append_diagram)(std::string& out, const Diagram& diagram);
  /// Throws `Error` with the cause alone; the caller adds the file and the line.
  Item (*parse)(std::string_view record, const ParseOptions& options, Assumptions& assumptions);
  /// The same for a notation that may be just lists of numbers. They are whole.
  Item (*from_lists)(const NumberLists& lists, const ParseOptions& options, Assumptions& assumptions) = nullptr;
  /// False if a diagram and its mirror image have the same code, so that `parse` has to choose.
  bool fixes_handedness = true;
};

extern const Codec pd_codec;
extern const Codec signed_pd_codec;
extern const Codec pdstor_codec;
extern const Codec edge_code_codec;
extern const Codec canonical_codec;
extern const Codec name_codec;
extern const Codec dt_codec;
extern const Codec dt_alpha_codec;
extern const Codec dt_flips_codec;
extern const Codec gauss_codec;
extern const Codec oriented_gauss_codec;
extern const Codec braid_codec;
extern const Codec table_codec;
extern const Codec regina_sig_codec;
extern const Codec xyz_codec;
extern const Codec vect_codec;

/// In the order of `Notation`.
std::span<const Codec* const> codecs();

inline const Codec& codec_of(Notation notation) { return *codecs()[static_cast<std::size_t>(notation)]; }

/// `append_code`, for the `mates` of a shadow.
void append_shadow(std::string& out, std::span<const Dart> mates, Notation notation);

}  // namespace knotprob::internal::io
