#include "knotprob/census/part_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <functional>

#include "knotprob/support/files.hpp"

namespace knotprob::internal::census {
namespace {

/// How version 1 cut one size: into so many parts, whose fingerprints have this sum.
using CutOfVersion1 = std::pair<std::size_t, std::uint64_t>;

// From one crossing on.
constexpr std::array<CutOfVersion1, 13> census_cuts_of_version_1{{{1, 0xa5d778bb0e3df4e5},
                                                                  {1, 0x58ecf20deb4ce7f2},
                                                                  {1, 0x0c058b9fb79c16ff},
                                                                  {2, 0xcb045f2e2f7ed1a4},
                                                                  {2, 0x2a07eb7191d10673},
                                                                  {2, 0xe4cabfacd8e3498c},
                                                                  {2, 0x4ad2f993c23b02ec},
                                                                  {2, 0x958502e51deea388},
                                                                  {2, 0x603f29ded4bc8d8c},
                                                                  {3, 0x177dbab26ab80da0},
                                                                  {9, 0xb360e93f4255fbdd},
                                                                  {29, 0x932729fb73f24160},
                                                                  {120, 0x8d73d0212ae5ba24}}};
constexpr std::array<CutOfVersion1, 18> unknots_cuts_of_version_1{{{1, 0xa5d778bb0e3df4e5},
                                                                   {1, 0x58ecf20deb4ce7f2},
                                                                   {1, 0x0c058b9fb79c16ff},
                                                                   {2, 0xcb045f2e2f7ed1a4},
                                                                   {2, 0x2a07eb7191d10673},
                                                                   {2, 0xe4cabfacd8e3498c},
                                                                   {2, 0x4ad2f993c23b02ec},
                                                                   {2, 0x958502e51deea388},
                                                                   {2, 0x603f29ded4bc8d8c},
                                                                   {2, 0xdb8e9a2134c501ec},
                                                                   {2, 0xa553b8fb7b0bd761},
                                                                   {5, 0x4fe8fe8b877dca2b},
                                                                   {14, 0x95d17bb49ef03c9f},
                                                                   {56, 0x674dfdaaec3dcc64},
                                                                   {255, 0x1949edf84d8c807c},
                                                                   {1181, 0xd01a363153d5ee4c},
                                                                   {3325, 0x52ebe8152c448f1a},
                                                                   {9151, 0x38e85cc55e8ba196}}};

bool is_whole_size(std::span<const PartFile> parts) {
  CutOfVersion1 found(parts.size(), 0);
  for (const PartFile& part : parts) found.second += part.label.fingerprint;
  const PartLabel& label = parts.front().label;
  std::span<const CutOfVersion1> cuts;
  if (label.command == "census") cuts = census_cuts_of_version_1;
  if (label.command == "unknots") cuts = unknots_cuts_of_version_1;
  return label.crossings <= std::ssize(cuts) && cuts[label.crossings - 1] == found;
}

std::string checksum_line(std::string_view body) { return fmt::format("checksum {:016x}\n", checksum_of(body)); }

/// Reads words that each end in a space or a line feed.
class PartWords {
 public:
  explicit PartWords(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }

  std::string_view word() {
    const std::size_t end = std::ranges::find_if(rest_, [](char c) { return c == ' ' || c == '\n'; }) - rest_.begin();
    require(end != 0 && end != rest_.size());
    const std::string_view result = rest_.substr(0, end);
    rest_.remove_prefix(end + 1);
    return result;
  }

  PartWords& after(std::string_view key) {
    require(word() == key);
    return *this;
  }

  template <typename Integer>
  Integer number(int base = 10) {
    const std::string_view digits = word();
    Integer value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
    require(error == std::errc{} && end == digits.data() + digits.size());
    return value;
  }

  static void require(bool holds) {
    if (!holds) throw Error("it is not in the format of a part");
  }

 private:
  std::string_view rest_;
};

}  // namespace

std::string PartLabel::file_name() const {
  return fmt::format("{}{:04}-{:016x}.part", file_prefix(), index, fingerprint);
}

std::string PartLabel::file_prefix() const { return fmt::format("{}-{:02}-", command, crossings); }

PartLabel part_label(const std::string& command, int crossings, int index, int parts) {
  Checksum sum;
  for (const int number : {part_version, crossings, parts, index}) {
    sum.process_byte(static_cast<unsigned char>(number));
    if (number > 255) sum.process_byte(static_cast<unsigned char>(number >> 8));
  }
  return {command, crossings, index, sum.checksum()};
}

std::string format_part(const PartFile& part) {
  const PartLabel& label = part.label;
  std::string text = fmt::format("knotprob-part {}\ncommand {}\ncrossings {}\nindex {}\nclasses {:016x}\n",
                                 part_version, label.command, label.crossings, label.index, label.fingerprint);
  // A part's text does not depend on the order in which its types turned up.
  std::vector<std::reference_wrapper<const CountLine>> lines(part.lines.begin(), part.lines.end());
  std::ranges::sort(lines, std::less<CountLine>());
  for (const CountLine& line : lines) {
    fmt::format_to(std::back_inserter(text), "tally {} {} {}\n", line.order, line.name, line.count);
  }
  text += checksum_line(text);
  return text;
}

PartFile parse_part(std::string_view text) {
  if (text.empty()) throw Error("it is empty");
  const std::string_view body = text.substr(0, text.size() - std::min(text.size(), checksum_line("").size()));
  if (!text.substr(body.size()).starts_with("checksum ")) throw Error("it does not end in a checksum");
  if (text.substr(body.size()) != checksum_line(body)) throw Error("its checksum does not match");

  PartWords words(body);
  const int version = words.after("knotprob-part").number<int>();
  if (version < 1 || version > part_version) throw UnknownVersion(version);
  PartFile part;
  part.label.version = version;
  part.label.command = words.after("command").word();
  part.label.crossings = words.after("crossings").number<int>();
  part.label.index = words.after("index").number<int>();
  part.label.fingerprint = words.after(version == 1 ? "shadows" : "classes").number<std::uint64_t>(16);
  while (!words.done()) {
    CountLine& line = part.lines.emplace_back();
    line.order = words.after("tally").number<int>();
    line.name = words.word();
    line.count = words.number<std::uint64_t>();
    PartWords::require(line.order > 0);
  }
  if (!std::ranges::is_sorted(part.lines)) std::ranges::sort(part.lines);
  const auto same_entry = [](const CountLine& a, const CountLine& b) { return a.order == b.order && a.name == b.name; };
  PartWords::require(std::ranges::adjacent_find(part.lines, same_entry) == part.lines.end());
  return part;
}

std::vector<PartFile> whole_size_of_version_1(const std::string& directory, std::span<const std::string> names,
                                              std::vector<std::string>& warnings) {
  std::vector<PartFile> parts;
  for (const std::string& name : names) {
    const std::string path = path_in(directory, name);
    const std::optional<std::string> text = read_file_if_present(path);
    if (!text || !text->starts_with("knotprob-part 1\n")) continue;
    try {
      PartFile part = parse_part(*text);
      if (part.label.file_name() == name) parts.push_back(std::move(part));
    } catch (const Error& error) {
      warnings.push_back(fmt::format("'{}' is damaged: {}", path, error.what()));
    }
  }
  if (parts.empty() || is_whole_size(parts)) return parts;
  warnings.push_back(fmt::format("the parts '{}*' of version 1 are not complete, so that size will be computed again",
                                 path_in(directory, parts.front().label.file_prefix())));
  return {};
}

}  // namespace knotprob::internal::census
