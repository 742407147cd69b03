#include "inputs.hpp"

#include <cstring>
#include <limits>

#include "calls.hpp"

namespace knotprob::python {
namespace {

/// The item, and the crossings that were added to join its pieces.
std::pair<Item, int> read_input(const Input& input, ParseOptions options, nb::handle progress) {
  std::vector<std::string> warnings;
  options.on_warning = [&](std::string_view message) { warnings.emplace_back(message); };
  const auto read = [&] {
    const Record record = input.read(options);
    std::pair<Item, int> parsed(record.item(), record.added_crossings());
    warnings.insert(warnings.end(), record.warnings().begin(), record.warnings().end());
    return parsed;
  };
  std::pair<Item, int> parsed = interruptible(read, progress);
  for (const std::string& message : warnings) warn(message);
  return parsed;
}

/// Pairs of a label and an item.
nb::list read_items(const std::string& path, ParseOptions options) {
  Supervisor supervisor(1, "", nb::none());
  options.on_warning = supervisor.options().on_warning;
  nb::list pairs;
  for (auto& [label, item] : supervisor.run([&] { return read_file(path, options); })) {
    pairs.append(nb::make_tuple(to_python(label), std::move(item)));
  }
  return pairs;
}

/// The columns of x, y and z, as in a file; or none, unless the header names just those three.
std::vector<int> axes_of_header(const std::string& header) {
  const auto axes = coordinate_axes(header);
  return axes ? std::vector<int>(axes->begin(), axes->end()) : std::vector<int>();
}

}  // namespace

Input::Input(const std::vector<nb::bytes>& coordinates) {
  auto& components = value_.emplace<std::vector<Polygon>>();
  for (const nb::bytes& bytes : coordinates) {
    Polygon& polygon = components.emplace_back(bytes.size() / sizeof(SpacePoint));
    if (!polygon.empty()) std::memcpy(polygon.data(), bytes.data(), polygon.size() * sizeof(SpacePoint));
  }
}

bool Input::Numbers::add(PyObject* list, int depth) {
  constexpr int deepest = 4;
  if (depth > deepest || (!PyList_Check(list) && !PyTuple_Check(list))) return false;
  const std::span<PyObject*> members(PySequence_Fast_ITEMS(list), PySequence_Fast_GET_SIZE(list));
  if (members.empty()) lists.emplace_back(numbers.size(), depth);
  for (bool is_in_list = false; PyObject* const member : members) {
    if (!PyLong_Check(member)) {
      if (!add(member, depth + 1)) return false;
      is_in_list = false;
      continue;
    }
    int overflow = 0;
    const std::int64_t number = PyLong_AsLongLongAndOverflow(member, &overflow);
    // The library refuses that as too long.
    numbers.push_back(overflow == 0 ? number : std::numeric_limits<std::int64_t>::max());
    if (!std::exchange(is_in_list, true)) lists.emplace_back(0, depth);
    lists.back().first = numbers.size();
  }
  return true;
}

std::optional<Input> Input::of_numbers(nb::handle code) {
  Numbers found;
  found.numbers.reserve(64);
  found.lists.reserve(16);
  return found.add(code.ptr(), 1) ? std::optional(Input(std::move(found))) : std::nullopt;
}

Record Input::read(const ParseOptions& options) const {
  if (const auto* text = std::get_if<std::string>(&value_)) return parse_record(*text, options);
  if (const auto* polygons = std::get_if<std::vector<Polygon>>(&value_)) {
    std::vector<std::string> warnings;
    Record record(project(*polygons, {.on_warning = [&](std::string_view cause) { warnings.emplace_back(cause); }}));
    for (std::string& cause : warnings) record.warn(std::move(cause));
    return record;
  }
  const auto& [numbers, ends] = std::get<Numbers>(value_);
  std::vector<NumberList> lists;
  lists.reserve(ends.size());
  for (std::size_t start = 0; const auto& [end, depth] : ends) {
    lists.push_back({std::span(numbers).subspan(start, end - start), depth});
    start = end;
  }
  return read_numbers(lists, options);
}

void bind_inputs(nb::module_& module) {
  nb::class_<ParseOptions>(module, "ParseOptions")
      .def(nb::init<>())
      .def_rw("notation", &ParseOptions::notation)
      .def_rw("convention", &ParseOptions::convention)
      .def_rw("convention_is_chosen", &ParseOptions::convention_is_chosen)
      .def_rw("clockwise", &ParseOptions::clockwise)
      .def_rw("column", &ParseOptions::column)
      .def_rw("encoding", &ParseOptions::encoding);
  nb::class_<Input>(module, "Input")
      .def_static("of_text", [](const nb::bytes& text) { return Input(text); })
      .def_static("of_curve", [](const std::vector<nb::bytes>& coordinates) { return Input(coordinates); })
      .def_static("of_numbers", Input::of_numbers, nb::arg().none())
      .def("read", read_input, nb::arg(), nb::arg().none());
  module.def("read", read_items);
  module.def("about_added_crossings", about_added_crossings);
  module.def("about_split_shadow", about_split_shadow);
  module.def("require_curve_size", require_curve_size);
  module.def("axes_of_header", axes_of_header);
}

}  // namespace knotprob::python
