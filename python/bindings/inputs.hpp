#pragma once

#include <cstring>

#include "sources.hpp"

namespace knotprob::python {

template <class Value>
std::vector<Value> values_of(const nb::bytes& bytes) {
  std::vector<Value> values(bytes.size() / sizeof(Value));
  if (!values.empty()) std::memcpy(values.data(), bytes.data(), values.size() * sizeof(Value));
  return values;
}

/// A code or a curve as Python gave it. It holds no object of Python's, so any thread may read it.
class Input {
 public:
  /// The bytes of a text.
  explicit Input(const nb::bytes& text) : value_(std::string(text.c_str(), text.size())) {}
  /// Each holds the doubles of one component of a curve.
  Input(const std::vector<nb::bytes>& coordinates, CurveOptions options);
  /// Nothing unless it is a list or a tuple of `int`, or of such lists.
  static std::optional<Input> of_numbers(nb::handle code);

  /// The choices of the reader go to `options.on_warning`, and what is said of a curve later stays in the record.
  /// `survey` is that of the collection which it belongs to.
  [[nodiscard]] Record read(const ParseOptions& options, std::shared_ptr<const EndsSurvey> survey = nullptr) const;
  /// Only a single curve counts.
  void add_to(EndsSurvey& survey) const;

 private:
  struct Numbers {
    std::vector<std::int64_t> numbers;
    /// The end and the depth of each innermost list.
    std::vector<std::pair<std::size_t, int>> lists;

    bool add(PyObject* list, int depth);
  };

  struct Curves {
    Frame frame;
    CurveOptions options;

    [[nodiscard]] Record read(const ParseOptions& parsing, std::shared_ptr<const EndsSurvey> survey) const;
  };

  explicit Input(Numbers numbers) : value_(std::move(numbers)) {}

  std::variant<std::string, Numbers, Curves> value_;
};

}  // namespace knotprob::python
