#include "solver/decide/decide.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/problem/evaluation.hpp"
// It includes FLINT, which comes last.
#include "solver/decide/tree_search.hpp"
#include "solver/runtime/flint_cache.hpp"

namespace gbcert::solver {
namespace {

void state_model(const decision::Facts& equations, const std::vector<decision::Scalar>& point,
                 decision::Workspace& workspace, Decision& result) {
  for (const decision::FactPointer& equation : equations) {
    if (!workspace.value(equation->terms, point).is_zero()) {
      throw std::logic_error("the model fails an equation");
    }
    result.proof.add(step_of(*equation, workspace));
  }
  result.proof.input_count = equations.size();
  for (const decision::Scalar& value : point) {
    result.model.push_back(workspace.field.residue(value).get_str());
  }
  result.claim =
      fmt::format(R"("decision": {{"model": ["{}"]}})", fmt::join(result.model, "\", \""));
}

}  // namespace

Decision decide(const common::Constraints& constraints, bool certify, const Context& context) {
  free_flint_cache_at_thread_exit();
  Decision result{make_ring(constraints.variables, constraints.characteristic, {})};
  decision::Workspace workspace(result.ring, context);
  decision::Facts equations;
  for (const common::Expression& expression : common::encoded(constraints)) {
    equations.push_back(workspace.state(workspace.terms_of(evaluate(result.ring, expression))));
  }
  context.report("searching");
  decision::TreeSearch search(workspace);
  const decision::ConflictPointer conflict = search.run(equations);
  if (!conflict) {
    result.answer = Decision::Answer::kSat;
    state_model(equations, search.model(), workspace, result);
    result.model.resize(constraints.symbols.size());
  } else if (conflict->is_proved()) {
    result.answer = Decision::Answer::kUnsat;
    if (certify) {
      result.claim =
          "\"decision\": " + write_refutation(equations, *conflict, workspace, result.proof);
    }
  }
  return result;
}

}  // namespace gbcert::solver
