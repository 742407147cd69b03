#include "knotprob/shadows/cases/case_search.hpp"

#include "knotprob/diagram/forms.hpp"
#include "knotprob/moves/search.hpp"
#include "knotprob/shadows/cases/face_graph.hpp"
#include "knotprob/shadows/cases/short_walk.hpp"

namespace knotprob::internal::shadows {
namespace {

GaussCode random_diagram(const CaseGraph& graph, std::span<const NodeForm> members, Random& random) {
  const NodeForm member = members[random.below(static_cast<int>(members.size()))];
  return graph.diagram(member, random.below(graph.diagrams(member.node)));
}

}  // namespace

void CaseSearch::start(NodeForm knot) {
  members_.clear();
  forms_.clear();
  waiting_.clear();
  next_ = 0;
  simpler_.reset();
  symmetries_ = 1;
  walks_ = 0;
  add({knot, graph_.place(knot.node).symmetries});
}

bool CaseSearch::add(const CaseGraph::Place& place) {
  const auto [known, fresh] = forms_.try_emplace(place.node, place.form);
  if (fresh) {
    members_.push_back(place);
    waiting_.push_back({place, 0});
  }
  symmetries_ = generated_forms(symmetries_ | place.symmetries | form_bit(known->second ^ place.form));
  return fresh;
}

bool CaseSearch::reach(const GaussCode& code, Goal is_goal) {
  CaseGraph::Outcome outcome = graph_.place(code);
  if (const auto* place = std::get_if<CaseGraph::Place>(&outcome)) return add(*place) && is_goal(*place);
  simpler_.emplace().push_back(std::get<GaussCode>(std::move(outcome)));
  return true;
}

GaussCode CaseSearch::expand(Goal is_goal) {
  // The members take turns, since the diagrams of one mostly have the same moves.
  const auto [member, number] = waiting_[next_++];
  GaussCode code = graph_.diagram(member, number);
  const FaceGraph faces(code);
  bool is_over = false;
  moves::for_each_maximal_strand(code, [&](moves::Strand strand) {
    for (int end = 2; end <= strand.length; ++end) {
      for (int length = 2; length <= end; ++length) {
        const moves::Strand part{code.ahead(strand.first, end - length), length};
        faces.for_each_level_detour(part, [&](const moves::Route& route) {
          is_over = is_over || reach(moves::apply_pass(code, part, route), is_goal);
        });
      }
    }
    return !is_over;
  });
  if (number + 1 < graph_.diagrams(member.node)) waiting_.push_back({member, number + 1});
  return code;
}

void CaseSearch::walk(Random& random, Goal is_goal) {
  ++walks_;
  // Short walks cannot bridge every gap, so after the first few hundred, every other walk is a long one.
  if (walks_ <= 256 || walks_ % 2 == 0) {
    const std::optional<GaussCode> end = short_walk(random_diagram(graph_, members_, random), walks_, random);
    if (!end) return;
    if (end->crossings() == graph_.classes().crossings()) {
      reach(*end, is_goal);
    } else {
      simpler_.emplace().push_back(*end);
    }
    return;
  }
  std::optional<std::vector<GaussCode>> factors = walk_from(graph_, members_, walks_, random);
  if (!factors) return;
  if (factors->size() == 1 && factors->front().crossings() == graph_.classes().crossings()) {
    reach(factors->front(), is_goal);
  } else {
    simpler_ = std::move(factors);
  }
}

std::optional<std::vector<GaussCode>> walk_from(const CaseGraph& graph, std::span<const NodeForm> members, int number,
                                                Random& random) {
  return moves::round_trip(random_diagram(graph, members, random), number, random);
}

}  // namespace knotprob::internal::shadows
