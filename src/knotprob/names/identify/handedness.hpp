#pragma once

#include <string_view>

#include "knotprob/diagram/realisation.hpp"
#include "knotprob/knot.hpp"

// A plain DT or Gauss code is the same when any prime factor of its diagram is reflected.
namespace knotprob::internal::names {

/// For a notation that fixes no handedness. Throws `Error`, which names the other notation, unless what is written
/// stands for the same type or its mirror image.
void require_one_type(const GaussCode& code, std::string_view notation, std::string_view other);

/// The diagram of visits, with signs as `realise` chooses them. Throws `AmbiguityError` if another choice gives neither
/// the same type nor its mirror image.
Diagram realised_diagram(LinkVisits visits, CrossingNames name, Convention convention, Assumptions& assumptions);

}  // namespace knotprob::internal::names
