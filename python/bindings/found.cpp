#include "found.hpp"

namespace knotprob::python {

Found Found::of(const Record& record, RecordType type) {
  Found found{std::move(type)};
  if (const Curve* curve = record.curve(); curve != nullptr && (!curve->is_closed() || curve->gaps() > 0)) {
    found.closure = record.chain_options().closing.closure;
    found.gaps = curve->gaps();
  }
  return found;
}

std::vector<std::string> Found::reasons() const {
  const auto* link = std::get_if<LinkIdentification>(&type);
  std::vector<std::string> reasons;
  for (const UnnamedSummand& summand :
       link != nullptr ? link->unnamed() : link_of(type).value_or(LinkIdentification()).unnamed())
    reasons.push_back(why_unnamed(summand));
  return reasons;
}

nb::object Found::name(Convention convention) const {
  std::optional<LinkIdentification> link = link_of(type);
  nb::object text = link ? name_or_link(*std::move(link), convention) : nb::str("mixed");
  if (!gaps) return text;
  const auto* chain = std::get_if<Spectrum>(&type);
  if (chain == nullptr) return nb::make_tuple(text, nb::none(), nb::none(), nb::none(), nb::none(), gaps);
  return nb::make_tuple(text, closure_word(closure), name_or_link(as_link(chain->counts.front().knot), convention),
                        chain->share(), chain->unknot_share(), gaps);
}

nb::object Found::shares(Convention convention) const {
  nb::list rows;
  if (const auto* chain = std::get_if<Spectrum>(&type)) {
    for (const ClosureCount& count : chain->counts)
      rows.append(nb::make_tuple(name_or_link(as_link(count.knot), convention), chain->share(count)));
  } else {
    rows.append(nb::make_tuple(name_or_link(std::get<LinkIdentification>(type), convention), 1.0));
  }
  return rows;
}

nb::object name_or_link(LinkIdentification link, Convention convention) {
  return link.is_named() ? nb::cast(name(link, convention)) : nb::cast(std::move(link));
}

}  // namespace knotprob::python
