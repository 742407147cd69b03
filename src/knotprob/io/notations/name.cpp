// The name of a knot or link, which stands for the tables' diagram of it.

#include "knotprob/io/notations/codec.hpp"
#include "knotprob/names/link_names.hpp"

namespace knotprob::internal::io {
namespace {

Item parse_name(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  return names::named_diagram(record, {options.convention, options.convention_is_chosen}, assumptions);
}

}  // namespace

const Codec name_codec{Notation::name, "name", nullptr, nullptr, parse_name};

}  // namespace knotprob::internal::io
