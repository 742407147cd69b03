#pragma once

#include <string>

#include "knotprob/records.hpp"

namespace knotprob::internal::io {

/// `Record::label`.
std::string label_at(const Place& place, const std::string& own_label);

}  // namespace knotprob::internal::io
