// Numbers the types of a tally as the states of its series, and keeps their correlation times between questions.

#include <mutex>

#include "knotprob/names/selection.hpp"
#include "knotprob/sample/correlation.hpp"
#include "knotprob/tally.hpp"

namespace knotprob::internal {

template <class Type>
struct SampleOrder<Type>::Data {
  static constexpr std::uint32_t unnamed = 0;

  Data() { new_state(unnamed); }
  Data(const Data& other) : states(other.states), mixed(other.mixed), count(other.count), summary(other.summary) {}

  std::uint32_t new_state(std::uint32_t family) {
    ++count;
    return summary.add_state(family);
  }
  std::uint32_t state_of_mixed() {
    if (!mixed) mixed = new_state(count);
    return *mixed;
  }

  /// Those that have occurred.
  [[nodiscard]] std::vector<std::uint32_t> states_in_row(const Type& row, bool merge) const {
    std::vector<std::uint32_t> found;
    for (const Type& form : names::types_in_row(row, merge)) {
      if (const auto entry = states.find(form); entry != states.end()) found.push_back(entry->second);
    }
    return found;
  }

  std::uint32_t state_of(const Type& type) {
    if (const auto entry = states.find(type); entry != states.end()) return entry->second;
    const std::vector<std::uint32_t> forms = states_in_row(type, true);
    return states[type] = new_state(forms.empty() ? count : summary.family(forms.front()));
  }

  /// Several threads may ask a constant tally at once.
  const sample::CorrelationTimes& times() {
    const std::scoped_lock lock(mutex);
    if (!known_times) known_times.emplace(summary);
    return *known_times;
  }

  std::map<Type, std::uint32_t> states;
  std::optional<std::uint32_t> mixed;
  std::uint32_t count = 0;
  sample::SeriesSummary summary;
  std::mutex mutex;
  std::optional<sample::CorrelationTimes> known_times;
};

template <class Type>
SampleOrder<Type>::SampleOrder() = default;

template <class Type>
SampleOrder<Type>::SampleOrder(const SampleOrder& other)
    : data_(other.data_ ? std::make_unique<Data>(*other.data_) : nullptr) {}

template <class Type>
SampleOrder<Type>::SampleOrder(SampleOrder&& other) noexcept = default;

template <class Type>
SampleOrder<Type>& SampleOrder<Type>::operator=(SampleOrder other) noexcept {
  data_ = std::move(other.data_);
  return *this;
}

template <class Type>
SampleOrder<Type>::~SampleOrder() = default;

template <class Type>
typename SampleOrder<Type>::Data& SampleOrder<Type>::to_change() {
  if (!data_) data_ = std::make_unique<Data>();
  data_->known_times.reset();
  return *data_;
}

template <class Type>
void SampleOrder<Type>::add(const Type* type, std::string_view series) {
  Data& data = to_change();
  data.summary.add(type == nullptr ? Data::unnamed : data.state_of(*type), series);
}

template <class Type>
void SampleOrder<Type>::add_mixed(std::string_view series) {
  Data& data = to_change();
  data.summary.add(data.state_of_mixed(), series);
}

template <class Type>
void SampleOrder<Type>::add(const SampleOrder& later) {
  if (!later.data_) return;
  if (&later == this) return add(SampleOrder(later));
  Data& data = to_change();
  std::vector<std::uint32_t> states(later.data_->count, Data::unnamed);
  for (const auto& [type, state] : later.data_->states) states[state] = data.state_of(type);
  if (const std::optional<std::uint32_t> mixed = later.data_->mixed) states[*mixed] = data.state_of_mixed();
  data.summary.add(later.data_->summary, states);
}

template <class Type>
double SampleOrder<Type>::time(const Type& row, bool merge) const {
  return data_ ? data_->times().of_row(data_->states_in_row(row, merge)) : 1;
}

template <class Type>
double SampleOrder<Type>::unnamed_time() const {
  return data_ ? data_->times().of_row({&Data::unnamed, 1}) : 1;
}

template <class Type>
double SampleOrder<Type>::mixed_time() const {
  const std::optional<std::uint32_t> mixed = data_ ? data_->mixed : std::nullopt;
  return mixed ? data_->times().of_row({&*mixed, 1}) : unseen_time();
}

template <class Type>
double SampleOrder<Type>::unseen_time() const {
  return data_ ? data_->times().typical() : 1;
}

template class SampleOrder<KnotType>;
template class SampleOrder<LinkType>;

}  // namespace knotprob::internal
