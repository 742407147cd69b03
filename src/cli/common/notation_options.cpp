#include "cli/common/notation_options.hpp"

#include "knotprob/writer.hpp"

namespace knotprob::cli {

std::vector<std::pair<std::string, Notation>> written_notations() {
  std::vector<std::pair<std::string, Notation>> choices;
  for (const Notation each : notations()) {
    if (is_written(each)) choices.emplace_back(word(each), each);
  }
  return choices;
}

void add_to(Arguments& arguments, Notation& notation, bool* is_given) {
  notation = Notation::pd;
  const std::string remark = is_given != nullptr ? "; without it, signed-pd for a shadow" : "";
  arguments.choice("--to", "The notation to write" + remark, notation, written_notations(), is_given);
}

}  // namespace knotprob::cli
