#include "knotprob/census/parts/part_counter.hpp"

#include <cmath>

#include "knotprob/census/parts/checksum.hpp"

namespace knotprob::internal::census {

std::vector<PlannedPart> class_parts(const std::string& command, int crossings, int count, double cost) {
  constexpr int version = 2;
  std::vector<PlannedPart> parts;
  for (int index = 0; index < count; ++index) {
    Checksum sum;
    for (const int number : {version, crossings, count, index}) {
      sum.process_byte(static_cast<unsigned char>(number));
      if (number > 255) sum.process_byte(static_cast<unsigned char>(number >> 8));
    }
    parts.push_back({{command, crossings, index, sum.checksum(), version}, std::ceil(cost / count)});
  }
  return parts;
}

}  // namespace knotprob::internal::census
