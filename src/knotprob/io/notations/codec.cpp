#include "knotprob/io/notations/codec.hpp"

#include <array>

namespace knotprob::internal::io {

std::span<const Codec* const> codecs() {
  static constexpr std::array all{
      &pd_codec,    &signed_pd_codec,  &pdstor_codec,   &edge_code_codec, &canonical_codec,      &name_codec,
      &dt_codec,    &dt_alpha_codec,   &dt_flips_codec, &gauss_codec,     &oriented_gauss_codec, &braid_codec,
      &table_codec, &regina_sig_codec, &xyz_codec,      &vect_codec};
  return all;
}

}  // namespace knotprob::internal::io
