#include "knotprob/io/notations/writer.hpp"

#include <fmt/format.h>

#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/edge_code.hpp"

namespace knotprob {
namespace internal::io {
namespace {

const Codec& writing_codec(Notation notation) {
  const Codec& codec = codec_of(notation);
  if (codec.append_shadow == nullptr) throw Error(fmt::format("the notation '{}' is only read", codec.word));
  return codec;
}

std::string without_line_end(std::string text, Notation notation) {
  if (stream_header(notation, 1).empty()) text.pop_back();
  return text;
}

}  // namespace

void append_shadow(std::string& out, std::span<const Dart> mates, Notation notation) {
  writing_codec(notation).append_shadow(out, mates);
}

void append_diagram(std::string& out, const Diagram& diagram, Notation notation) {
  const Codec& codec = writing_codec(notation);
  if (!holds_signs(notation)) {
    throw Error(fmt::format("{} holds only a shadow, and would lose the diagram's signs; pd holds them", codec.word));
  }
  codec.append_diagram(out, diagram);
}

bool holds_signs(Notation notation) { return codec_of(notation).append_diagram != nullptr; }

bool header_needs_count(Notation notation) { return notation == Notation::pdstor; }

std::string stream_header(Notation notation, std::uint64_t count) {
  if (notation == Notation::pdstor) {
    return fmt::format("pdstor \nnelts {0}/{0} (claimed/actual) nhashes 0 \n\n", count);
  }
  return std::string(notation == Notation::edge_code ? edge_code_header : "");
}

}  // namespace internal::io

std::string to_text(const Shadow& shadow, Notation notation) {
  std::string text = internal::io::stream_header(notation, 1);
  internal::io::append_shadow(text, shadow.mates(), notation);
  return internal::io::without_line_end(std::move(text), notation);
}

std::string to_text(const Diagram& diagram, Notation notation) {
  std::string text = internal::io::stream_header(notation, 1);
  internal::io::append_diagram(text, diagram, notation);
  return internal::io::without_line_end(std::move(text), notation);
}

}  // namespace knotprob
