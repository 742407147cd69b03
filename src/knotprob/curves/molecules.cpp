#include "knotprob/curves/molecules.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "knotprob/curves/embedding.hpp"

namespace knotprob::internal::curves {
namespace {

auto name_part_key(std::string_view part) {
  double value = 0;
  const char* const end = part.data() + part.size();
  const bool is_number = !part.empty() &&
                         fast_float::from_chars(part.data(), part.data() + part.size(), value).ptr == end &&
                         std::isfinite(value);
  return std::tuple(!is_number, is_number ? value : 0, part.substr(0, part.find_first_of("0123456789")), part.size(),
                    part);
}

/// The places of the points, by rising id if that takes no sorting, and otherwise as they are listed.
std::vector<int> places_by_id(const Frame& frame) {
  std::vector<int> places(frame.points.size(), -1);
  const auto lowest = static_cast<std::uint64_t>(frame.ids.empty() ? 0 : std::ranges::min(frame.ids));
  int placed = 0;
  for (; placed < std::ssize(frame.ids); ++placed) {
    const std::uint64_t slot = static_cast<std::uint64_t>(frame.ids[placed]) - lowest;
    if (slot >= places.size() || places[slot] >= 0) break;
    places[slot] = placed;
  }
  if (placed < std::ssize(places)) std::iota(places.begin(), places.end(), 0);
  return places;
}

bool are_alike(const Box& one, const Box& other) {
  return std::ranges::all_of(std::array{0, 1, 2}, [&](int axis) {
    return std::sqrt(squared_distance(one.edges()[axis], other.edges()[axis])) < 1e-4 * one.width(axis);
  });
}

void require_valid(const Frame& frame) {
  const auto fits = [](const auto& list, std::size_t size) { return list.empty() || list.size() == size; };
  const auto is_named = [&](int molecule) { return molecule >= 0 && molecule < std::ssize(frame.molecule_names); };
  if (!fits(frame.ids, frame.points.size()) || !fits(frame.molecules, frame.points.size()) ||
      !fits(frame.residues, frame.points.size()) || !fits(frame.ends, frame.molecule_names.size()) ||
      !std::ranges::all_of(frame.molecules, is_named)) {
    throw Error("the frame's ids, residues, molecules or ends do not fit its points");
  }
  if (frame.points.empty()) throw Error("the frame has no points");
}

}  // namespace

bool comes_before(std::string_view name, std::string_view other) {
  for (;;) {
    const std::size_t end = name.find('/');
    const std::size_t other_end = other.find('/');
    const auto order = name_part_key(name.substr(0, end)) <=> name_part_key(other.substr(0, other_end));
    if (std::is_neq(order) || end == std::string_view::npos || other_end == std::string_view::npos)
      return std::is_neq(order) ? std::is_lt(order) : name.size() < other.size();
    name.remove_prefix(end + 1);
    other.remove_prefix(other_end + 1);
  }
}

Molecules::Molecules(const Frame& frame, const CurveOptions& options, Assumptions& assumptions)
    : frame_(frame),
      options_(options),
      assumptions_(assumptions),
      topology_((options.topology ? options.topology : frame.topology).get()) {
  require_valid(frame);
  choose_box();
  if (options.points > 0 && ((topology_ != nullptr && topology_->has_bonds()) || !frame.ends.empty()))
    throw Error(fmt::format("the bonds say where each curve ends, so {} has no use", option_name("points")));
  if (topology_ != nullptr && options.group)
    throw Error(fmt::format("the topology gives the molecules, so {} has no use", option_name("group")));
  topology_ != nullptr ? take_chains() : take_molecules();
  if (options.points > 0) cut_into_pieces();
  leave_out_solvent();
}

bool Molecules::are_one_link() const {
  using enum CurveOptions::Naming;
  return options_.naming == together || (options_.naming == as_format_says && frame_.is_link);
}

std::size_t Molecules::first_point(std::size_t molecule) const { return std::ranges::min(members_[molecule].points); }

void Molecules::choose_box() {
  const std::optional<Box>& given = options_.box;
  if (given && (!given->is_periodic() || !frame_.box)) {
    box_ = *given;
  } else if (frame_.box) {
    box_ = *frame_.box;
    if (given && (!are_alike(box_, *given) || !box_.is_periodic())) {
      assumptions_.note("own box", [] {
        return fmt::format("the frames have a box of their own, which is used in place of {}", option_name("box"));
      });
    }
  } else if (topology_ != nullptr && topology_->box) {
    box_ = *topology_->box;
    has_borrowed_box_ = true;
  }
}

void Molecules::take_chains() {
  const std::span<const std::int64_t> atoms = topology_->atoms();
  std::vector<int> points(atoms.size(), -1);
  if (frame_.ids.empty()) {
    if (frame_.points.size() != atoms.size()) {
      throw Error(fmt::format("the frame has {} points without ids, but the topology has {} atoms",
                              frame_.points.size(), atoms.size()));
    }
    std::iota(points.begin(), points.end(), 0);
  }
  for (int point = 0; point < std::ssize(frame_.ids); ++point) {
    const std::int64_t id = frame_.ids[point];
    const std::optional<int> place = topology_->place_of(id);
    if (!place) throw ErrorAtPoint(fmt::format("the topology has no atom {}", id), point);
    if (std::exchange(points[*place], point) >= 0)
      throw ErrorAtPoint(fmt::format("the frame has the atom {} twice", id), point);
  }
  for (const Topology::Chain& chain : topology_->chains()) {
    const auto is_missing = [&](int atom) { return points[atom] < 0; };
    // A dump may hold only a group of the molecules.
    if (std::ranges::all_of(chain.atoms, is_missing)) continue;
    if (const auto missing = std::ranges::find_if(chain.atoms, is_missing); missing != chain.atoms.end())
      throw Error(fmt::format("the frame lacks atom {} of molecule {}", atoms[*missing], chain.name));
    Member& member = members_.emplace_back(Member{.name = chain.name, .points = chain.atoms, .branch = chain.branch});
    for (int& point : member.points) point = points[point];
    if (topology_->has_bonds()) member.ends = chain.ends;
  }
}

void Molecules::take_molecules() {
  std::vector<int> places = places_by_id(frame_);
  if (frame_.molecules.empty()) {
    members_.push_back({"", std::move(places)});
  } else {
    std::vector<std::size_t> sizes(frame_.molecule_names.size());
    for (const int molecule : frame_.molecules) ++sizes[molecule];
    for (std::size_t molecule = 0; molecule < sizes.size(); ++molecule) {
      Member& member = members_.emplace_back(Member{frame_.molecule_names[molecule]});
      member.points.reserve(sizes[molecule]);
      if (!frame_.ends.empty()) member.ends = frame_.ends[molecule];
    }
    for (const int place : places) members_[frame_.molecules[place]].points.push_back(place);
    std::erase_if(members_, [](const Member& member) { return member.points.empty(); });
    std::ranges::sort(members_, comes_before, &Member::name);
  }
  if (frame_.ids.empty()) return;
  const auto id_of = [&](int place) { return frame_.ids[place]; };
  for (Member& member : members_) {
    std::vector<int>& points = member.points;
    if (std::ranges::is_sorted(points, {}, id_of)) continue;
    std::ranges::sort(points, {}, [&](int place) { return std::pair(id_of(place), place); });
    if (options_.points == 0 || std::ranges::adjacent_find(points, {}, id_of) == points.end()) continue;
    // The ids start again in each piece.
    std::ranges::sort(points);
    for (std::size_t start = 0; start < points.size(); start += options_.points)
      std::ranges::sort(std::span(points).subspan(start, std::min(options_.points, points.size() - start)), {}, id_of);
  }
}

void Molecules::cut_into_pieces() {
  std::vector<Member> pieces;
  for (const Member& member : members_) {
    if (member.points.size() % options_.points != 0) {
      throw Error(fmt::format("{} has {} points, which is no multiple of the {} of {}",
                              member.name.empty() ? "the frame" : "molecule " + member.name, member.points.size(),
                              options_.points, option_name("points")));
    }
    const auto size = static_cast<std::ptrdiff_t>(options_.points);
    for (auto start = member.points.begin(); start != member.points.end(); start += size) {
      const std::string prefix = members_.size() > 1 ? member.name + '/' : "";
      pieces.push_back({prefix + std::to_string((start - member.points.begin()) / size + 1), {start, start + size}});
    }
  }
  members_ = std::move(pieces);
}

std::vector<double> Molecules::squared_steps(const Member& member) const {
  std::vector<double> squares;
  for (std::size_t place = 1; place < member.points.size(); ++place) {
    const double square =
        squared_distance_in(box_, frame_.points[member.points[place - 1]], frame_.points[member.points[place]]);
    if (std::isfinite(square)) squares.push_back(square);
  }
  std::ranges::sort(squares);
  return squares;
}

bool Molecules::is_solvent(const Member& member) const {
  const std::vector<double> own = squared_steps(member);
  const std::vector<double> bonds = squared_steps(members_.back());
  if (own.empty() || bonds.empty()) return false;
  const double median = own[own.size() / 2];
  if (median > 1.5 * 1.5 * bonds[bonds.size() * 9 / 10]) return true;
  // Before its first step, solvent lies on a lattice, and its rows do not close up as a ring does.
  const auto is_on_lattice = [&](double square) { return std::abs(square - median) < 1e-3 * median; };
  const double gap =
      squared_distance_in(box_, frame_.points[member.points.front()], frame_.points[member.points.back()]);
  if (3 * std::ranges::count_if(own, is_on_lattice) < std::ssize(own)) return false;
  const auto is_as_long = [&](const Member& other) { return other.points.size() == member.points.size(); };
  return (gap > 1.5 * 1.5 * median || !std::ranges::all_of(own, is_on_lattice)) &&
         std::ranges::count_if(members_, is_as_long) == 1;
}

void Molecules::leave_out_solvent() {
  const auto is_small = [](const Member& member) { return member.points.size() <= most_atoms_of_solvent; };
  // The components of a link may be triangles.
  if (frame_.may_have_solvent && !frame_.is_link && !std::ranges::all_of(members_, is_small)) {
    std::erase_if(members_, [&](const Member& member) {
      return is_small(member) && !(member.ends == Curve::Ends::closed && !frame_.zero_may_be_solvent);
    });
    const Member& first = members_.front();
    if (frame_.zero_may_be_solvent && members_.size() > 1 && first.name == "0" && !first.ends && is_solvent(first))
      members_.erase(members_.begin());
  }
  if (members_.empty()) throw Error("no atom of the frame has a bond");
  std::size_t left_out = frame_.points.size();
  for (const Member& member : members_) left_out -= member.points.size();
  if (left_out == 0) return;
  assumptions_.note("solvent", [&] {
    return fmt::format("of the frame's {} atoms, {} {} on no chain, and left out as solvent", frame_.points.size(),
                       left_out, left_out == 1 ? "is" : "are");
  });
}

PointChain Molecules::chain_of(const Member& member, std::optional<Curve::Ends> ends) const {
  require_curve_size(member.points.size());
  PointChain chain{.points = Polygon(member.points.size()), .ends = ends};
  std::ranges::transform(member.points, chain.points.begin(), [&](int point) { return frame_.points[point]; });
  if (!frame_.ids.empty() || topology_ != nullptr) {
    const std::span<const std::int64_t> ids = frame_.ids.empty() ? topology_->atoms() : frame_.ids;
    chain.ids.resize(member.points.size());
    std::ranges::transform(member.points, chain.ids.begin(), [&](int point) { return ids[point]; });
  }
  try {
    if (member.branch) {
      throw ErrorAtPoint(
          fmt::format("atom {} has more than two bonds, so its molecule is branched, and no curve", *member.branch),
          std::ranges::find(chain.ids, *member.branch) - chain.ids.begin());
    }
    if (const auto twice = std::ranges::adjacent_find(chain.ids); twice != chain.ids.end()) {
      throw ErrorAtPoint(fmt::format("two points have the id {}. If they are on different curves, give {} or {}; if "
                                     "the ids are no order, {}",
                                     *twice, option_name("group"), option_name("points"), option_name("order")),
                         twice - chain.ids.begin() + 1);
    }
    for (const SpacePoint& point : chain.points) {
      if (std::isfinite(point[0]) && std::isfinite(point[1]) && std::isfinite(point[2])) continue;
      const std::size_t place = &point - chain.points.data();
      throw ErrorAtPoint(fmt::format("point {} has a coordinate that is not finite", chain.id(place)), place);
    }
    const bool has_moved = box_.is_periodic() && unwrap(chain, box_, frame_.is_unwrapped, options_.as_listed);
    if (has_moved && has_borrowed_box_) {
      assumptions_.note("borrowed box", [] {
        return "the frames have no box, so the topology's unwraps them; that is right only if the box never changes";
      });
    }
    // Bonds from another file may not fit these points, and without its box a file's own may not.
    const bool lists_edges = member.ends && !options_.topology && (box_.is_periodic() || !frame_.box);
    if (!lists_edges && !options_.as_listed) require_no_jump(chain);
  } catch (const ErrorAtPoint& error) {
    throw ErrorAtPoint(error.what(), member.points[error.point]);
  }
  return chain;
}

Molecules::Read Molecules::curve(std::size_t molecule, std::string_view series) const {
  using enum Curve::Ends;
  const Member& member = members_[molecule];
  const std::optional<Curve::Ends> stated = options_.ends ? options_.ends : member.ends;
  EndsContext context{.is_in_link = frame_.is_link || (are_one_link() && size() > 1)};
  if (!stated && frame_.survey) {
    context.of_series = frame_.survey->of_series(member.points.size(), series);
    context.of_all = frame_.survey->of_all();
  }
  // The end of an open chain may lie beside an image of its start.
  PointChain chain =
      chain_of(member, context.of_series.value_or(context.of_all.value_or(closed)) == open ? open : stated);
  const std::optional<EndsReading> judged = stated ? std::nullopt : std::optional(read_ends(chain.points, context));
  Curve::Ends ends = judged ? judged->ends : stated.value_or(closed);
  if (!options_.ends && repeats_its_start(chain.points)) ends = closed;
  if (frame_.residues.empty())
    return {Curve(std::move(chain.points), ends, std::move(chain.ids)), judged, context.of_all};
  std::vector<Residue> residues(member.points.size());
  std::ranges::transform(member.points, residues.begin(), [&](int point) { return frame_.residues[point]; });
  return {Curve::of_residues(std::move(chain.points), std::move(residues), ends), judged, context.of_all};
}

}  // namespace knotprob::internal::curves
