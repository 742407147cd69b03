#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <string>
#include <vector>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/diagram/pd_code.hpp"

// Between lists of visits, as notations hold them, and diagrams.
namespace knotprob::internal::inline diagram {

/// What a message calls the crossing at a position of a code.
using CrossingNames = absl::FunctionRef<std::string(int)>;

/// The visits of a knot or a link to its crossings.
struct LinkVisits {
  /// One component after another.
  GaussCode code;
  /// How many visits each component has.
  SmallVector<int, 4> lengths;
};

/// The position that follows each on its component.
std::vector<int> following_visits(const LinkVisits& visits);

/// Whether the numbers are a Gauss code without its minus signs: there are some, and each occurs twice.
bool is_unsigned_word(std::span<const Label> numbers);
/// Whether they are a Gauss code, or the components of one: there are some, and each occurs once with each sign.
bool is_signed_word(std::span<const Label> numbers);

/// The code of a list of crossings' labels, positive over and negative under. Its signs are yet to be set. Throws
/// `Error` unless each label occurs once with each sign.
GaussCode pair_visits(std::span<const Label> visits);

/// The diagram of visits whose signs came from a user. Crossings are in the order of their first visits, unless
/// `numbers` has that of each visit's, from 1 and of either sign. Throws `Error` unless it is planar.
Diagram signed_diagram(const LinkVisits& visits, CrossingNames name, Assumptions& assumptions,
                       std::span<const Label> numbers = {});

/// The visits in the order in which they are written. It starts over a crossing, and over a positive one if there is
/// any, so that `realise` gives a prime diagram its own handedness where it can. Throws `Error` for a link.
GaussCode visits_to_write(const Diagram& diagram);
/// Those of an alternating diagram on the shadow.
GaussCode visits_to_write(std::span<const Dart> mates);

}  // namespace knotprob::internal::inline diagram
