#pragma once

#include <span>
#include <string>

#include "knotprob/draw.hpp"
#include "knotprob/report.hpp"

namespace knotprob::internal::draw {

/// The polylines of the pictures as CSV or JSON, a point a row.
std::string coordinates_report(std::span<const Picture> pictures, ReportFormat format, const RunOptions& run);

}  // namespace knotprob::internal::draw
