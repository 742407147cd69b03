#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "knotprob/moves/factor.hpp"

namespace knotprob::internal::moves {

/// Work on a smaller diagram reports no progress.
constexpr int least_crossings_worth_telling = 1000;

/// Prime factors of the same link, which no Reidemeister or pass move makes smaller. Past some thousands of crossings
/// the work is bounded, and pass moves may be left. A factor of fewer than `least_for_passes` crossings gets only
/// Reidemeister I and II moves.
std::vector<Factor> untangled(Factor factor, int least_for_passes = 0);

/// Prime factors of the same link, mostly smaller than those of `untangled`: each strand also tries another route that
/// is as short, and searches go further. It takes about twice as long.
std::vector<Factor> tidied(const Factor& factor);

/// Whether each strand passes over and under by turns. A reduced prime alternating diagram is minimal (Kauffman,
/// Murasugi, Thistlethwaite), and of a prime link (Menasco).
bool is_alternating(const Diagram& diagram);

/// Takes seeded random walks from an untangled factor, through larger diagrams and back down, until it is a sum of
/// smaller untangled factors, or until `work` is spent. A unit of work is about one dart that is looked at.
///
/// Unlike `Search` it keeps no list of diagrams, which at these sizes would be too many.
std::optional<std::vector<Factor>> shrink(const Factor& factor, std::int64_t& work);

}  // namespace knotprob::internal::moves
