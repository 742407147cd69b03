#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/curves/ends.hpp"
#include "knotprob/curves/jumps.hpp"
#include "knotprob/frame.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::curves {

/// Beside larger molecules, those of up to so many atoms are solvent: ions, dimers and water.
constexpr std::size_t most_atoms_of_solvent = 3;

/// Numbers by their values, `ring2` before `ring10`, and the parts between slashes in turn.
bool comes_before(std::string_view name, std::string_view other);

/// The molecules of a frame, without its solvent and in the order of their names. An `ErrorAtPoint` from here has a
/// place in the frame's points.
class Molecules {
 public:
  /// All three must outlive it. Throws `Error` if the frame does not fit the options.
  Molecules(const Frame& frame, const CurveOptions& options, Assumptions& assumptions);

  [[nodiscard]] std::size_t size() const { return members_.size(); }
  /// Empty if the frame is one curve.
  [[nodiscard]] const std::string& name(std::size_t molecule) const { return members_[molecule].name; }
  [[nodiscard]] std::size_t first_point(std::size_t molecule) const;
  /// In order and checked.
  [[nodiscard]] Polygon unwrapped(std::size_t molecule) const { return chain_of(members_[molecule], {}).points; }

  struct Read {
    Curve curve;
    /// Nothing if the file or the options state the ends.
    std::optional<EndsReading> judged;
    /// What most of the curves around it are.
    std::optional<Curve::Ends> of_all;
  };
  /// `series` is the molecule's in the frame's survey.
  [[nodiscard]] Read curve(std::size_t molecule, std::string_view series) const;

  [[nodiscard]] const Box& box() const { return box_; }
  [[nodiscard]] bool are_one_link() const;

 private:
  struct Member {
    std::string name;
    /// Places in the frame's points.
    std::vector<int> points{};
    std::optional<Curve::Ends> ends{};
    std::optional<std::int64_t> branch{};
  };

  void choose_box();
  void take_chains();
  void take_molecules();
  void cut_into_pieces();
  void leave_out_solvent();
  /// Those that are finite, rising.
  [[nodiscard]] std::vector<double> squared_steps(const Member& member) const;
  /// Whether its steps are not those of the last molecule's bonds. A fault does not make a chain solvent.
  [[nodiscard]] bool is_solvent(const Member& member) const;
  [[nodiscard]] PointChain chain_of(const Member& member, std::optional<Curve::Ends> ends) const;

  const Frame& frame_;
  const CurveOptions& options_;
  Assumptions& assumptions_;
  const Topology* topology_;
  Box box_;
  bool has_borrowed_box_ = false;
  std::vector<Member> members_;
};

}  // namespace knotprob::internal::curves
