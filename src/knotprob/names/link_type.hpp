#pragma once

#include <absl/hash/hash.h>

#include <span>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/names/knot_type.hpp"
#include "knotprob/names/link_table.hpp"

namespace knotprob::internal::names {

/// The factors of both.
LinkPiece sum_of_pieces(const LinkPiece& a, const LinkPiece& b);

LinkType in_form(const LinkType& link, Form change);

/// The split piece of each of so many colours, which these primes and other factors join.
Partition colours_by_piece(int colours, std::span<const PlacedPrime> primes,
                           std::span<const moves::Factor> others = {});

/// `sum_of_factors`, for summands that a user gave, which may have no colours. Throws `Error` unless they fix a sum.
Diagram checked_sum(std::vector<moves::Factor> summands, int colours);

/// The factors of each piece.
std::vector<LinkPiece> pieces_of(std::span<const PlacedPrime> primes, const Partition& pieces);

struct LinkTypeHash {
  std::size_t operator()(const LinkPiece& piece) const {
    std::size_t hash = KnotTypeHash()(piece.knots);
    for (const PrimeLink link : piece.links) hash = absl::HashOf(hash, link.index(), link.form(), link.orientation());
    return hash;
  }
  std::size_t operator()(const LinkType& link) const {
    std::size_t hash = 0;
    for (const LinkPiece& piece : link.pieces()) hash = absl::HashOf(hash, (*this)(piece));
    return hash;
  }
};

}  // namespace knotprob::internal::names
