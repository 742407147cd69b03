#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "knotprob/io/files/input.hpp"
#include "knotprob/io/notations/detect.hpp"

// Each format has a cutter, which cuts an input into the texts of its records. It does as little as it can, since it
// runs on one thread.
namespace knotprob::internal::io {

/// A frame as its file lists it.
struct ListedFrame {
  /// What a curve's label says besides its molecule.
  enum class Labels : std::uint8_t {
    frame,
    /// The same, but a frame's only curve is known by its place.
    frame_of_several,
    /// The file has no frames.
    nothing,
    /// The value in a table's only column of groups, as it stands.
    bare_frame,
    bare_molecule,
    /// The file of a structure, whose molecules are chains; and also which of its models this is.
    structure,
    model,
  };

  Frame frame{};
  Labels labels = Labels::frame_of_several;
  std::uint64_t line = 0;
  /// That of each point, or none.
  std::vector<std::uint64_t> lines{};
  /// What tells its run or replica from the file's others. For a structure, its path and a comma.
  std::string run{};
  /// Whether its molecules may be moments of one, since the file does not say what they are.
  bool is_one_series = false;
};

struct FrameText {
  std::string_view text;
  /// The first.
  std::uint64_t line;
  const CurveOptions& options;
  Assumptions& assumptions;
};
/// It runs on any thread, and may outlive its cutter.
using FrameParser = std::function<std::vector<ListedFrame>(const FrameText&)>;

/// What a format knows about one record, besides its text.
struct RawRecord {
  void parse_with(FrameParser parser) { parse_frames = std::make_shared<const FrameParser>(std::move(parser)); }

  /// Its first line, or in a binary input its number, from 1.
  std::uint64_t line = 0;
  /// Its number in a list or an object, or 0.
  std::uint64_t item = 0;
  Hint hint;
  /// Whether the text is whole lines, which may start with a label.
  bool is_lines = false;
  /// Whether it is one of a list of curves, which may be frames or the components of a link.
  bool is_listed_curve = false;
  std::string label;
  /// The comment after a code, or the title above a curve.
  std::string context;
  /// Null for a code. Millions of those are moved, and a pointer moves faster than a function.
  std::shared_ptr<const FrameParser> parse_frames;
};

/// Marks a fault in one record, after which reading can go on.
struct InOneRecord {};

template <class Base>
class FaultOfRecord : public Base, public InOneRecord {
 public:
  using Base::Base;
};
using RecordError = FaultOfRecord<Error>;
using RecordLimitError = FaultOfRecord<LimitError>;

/// In either letter case, and perhaps before `.gz`.
bool path_has_extension(std::string_view path, std::string_view lower_case);

/// A source that is being read.
struct OpenSource {
  OpenSource(const Source& opened, ParseOptions given)
      : source(opened), options(std::move(given)), input(source, options) {}

  /// Whether it is a file that has this extension.
  [[nodiscard]] bool has_extension(std::string_view lower_case) const {
    return source.kind == Source::Kind::file && path_has_extension(source.name, lower_case);
  }

  const Source& source;
  /// With the notation, once the format has fixed it.
  ParseOptions options;
  Input input;
  /// What was passed over, each with its line, or 0.
  std::vector<std::pair<std::uint64_t, std::string>> warnings;
  /// To be added to a fault in the first record.
  std::string advice;
};

class Cutter {
 public:
  virtual ~Cutter() = default;
  /// Appends the next record's text to `out`, or returns false at the end. `record` starts empty. Throws `Error` with
  /// the cause alone, and then `record` has the place.
  virtual bool next(std::string& out, RawRecord& record) = 0;
};

/// Chooses the format, once.
std::unique_ptr<Cutter> choose_format(OpenSource& source);

/// The value of a record's text. A label that is found in the text is left in `raw`. Throws `Error` with the cause.
Record parse_raw_record(std::string_view text, RawRecord& raw, const Place& place, const ParseOptions& options,
                        Assumptions& assumptions);
/// As `Record::label`.
std::string label_at(const Place& place, const std::string& own_label);

}  // namespace knotprob::internal::io
