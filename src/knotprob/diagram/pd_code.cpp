#include "knotprob/diagram/pd_code.hpp"

#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::inline diagram {

std::vector<int> edge_labels(const Diagram& diagram) {
  const Shadow& shadow = diagram.shadow();
  std::vector<int> labels(shadow.mates().size());
  int next = 1;
  const auto label_from = [&](Dart entry) {
    for (; labels[entry] == 0; entry = shadow.mate(across(entry))) labels[entry] = labels[shadow.mate(entry)] = next++;
  };
  for (int crossing = 0; crossing < diagram.crossings(); ++crossing) label_from(dart_at(crossing, 0));
  for (int crossing = 0; crossing < diagram.crossings(); ++crossing) {
    label_from(dart_at(crossing, over_slot(diagram.sign(crossing))));
  }
  return labels;
}

std::string pd_text(const Diagram& diagram) {
  const std::vector<int> labels = edge_labels(diagram);
  std::string text = "[";
  for (Dart dart = 0; dart < static_cast<Dart>(labels.size()); ++dart) {
    if (dart > 0) text += ',';
    if (slot_of(dart) == 0) text += '[';
    text += std::to_string(labels[dart]);
    if (slot_of(dart) == 3) text += ']';
  }
  return text + ']';
}

}  // namespace knotprob::internal::inline diagram
