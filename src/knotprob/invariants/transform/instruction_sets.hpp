#pragma once

#include <string>
#include <vector>

namespace knotprob::internal::invariants {

/// Those for which the transform is compiled and which this processor has, best first. The last has no SIMD.
std::vector<std::string> instruction_sets();

/// For tests and benchmarks, while no transform runs. An empty name restores the best.
void use_instruction_set(const std::string& name);

}  // namespace knotprob::internal::invariants
