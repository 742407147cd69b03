#pragma once

#include <string>
#include <string_view>

#include "knotprob/curves/molecules.hpp"
#include "knotprob/io/files/formats.hpp"

// The way from a frame to its records.
namespace knotprob::internal::io {

/// Such as `frame 100, molecule 7` or `2efv.pdb, chain A`, or empty.
std::string label_of(const ListedFrame& listed, std::string_view molecule = "");
/// For a message, whose place names the file.
std::string label_without_file(const ListedFrame& listed, const std::string& label);

/// As `Record::series`.
std::string series_of(const ListedFrame& listed, std::string_view molecule);

/// A record for each molecule of a frame, or one for all.
class FrameRecords {
 public:
  /// The arguments must outlive it. Like `record`, it throws `Error` with the cause.
  FrameRecords(const ListedFrame& listed, const Place& place, const CurveOptions& options, Assumptions& assumptions);

  [[nodiscard]] std::size_t size() const { return molecules_.are_one_link() ? 1 : molecules_.size(); }
  [[nodiscard]] std::string label(std::size_t index) const;
  [[nodiscard]] Place place(std::size_t index) const;
  [[nodiscard]] Record record(std::size_t index) const;

 private:
  [[nodiscard]] Curve curve(std::size_t molecule) const;

  const ListedFrame& listed_;
  const CurveOptions& options_;
  Assumptions& assumptions_;
  Place place_;
  curves::Molecules molecules_;
};

}  // namespace knotprob::internal::io
