#pragma once

#include <boost/math/distributions/students_t.hpp>

namespace knotprob::internal::sample {

/// How many standard errors a 95% interval reaches each way, where they were estimated with so many degrees of freedom.
inline double student_quantile(double freedom) { return quantile(boost::math::students_t(freedom), 0.975); }

}  // namespace knotprob::internal::sample
