#include "knotprob/invariants/transform/instruction_sets.hpp"

#include <hwy/targets.h>

#include "knotprob/error.hpp"

namespace knotprob::internal::invariants {
namespace {

const std::vector<std::int64_t>& usable_targets() {
  static const std::vector<std::int64_t> targets = hwy::SupportedAndGeneratedTargets();
  return targets;
}

}  // namespace

std::vector<std::string> instruction_sets() {
  std::vector<std::string> names;
  for (const std::int64_t target : usable_targets()) names.emplace_back(hwy::TargetName(target));
  return names;
}

void use_instruction_set(const std::string& name) {
  if (name.empty()) return hwy::SetSupportedTargetsForTest(0);
  for (const std::int64_t target : usable_targets()) {
    if (name == hwy::TargetName(target)) return hwy::SetSupportedTargetsForTest(target);
  }
  throw Error("this processor has no instruction set " + name);
}

}  // namespace knotprob::internal::invariants
