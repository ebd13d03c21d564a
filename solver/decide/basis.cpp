#include "solver/algebra/arithmetic.hpp"
#include "solver/algebra/fields.hpp"
#include "solver/engines/search.hpp"
#include "solver/questions/invariants.hpp"
#include "solver/solve.hpp"
// It includes FLINT, which comes last.
#include "solver/decide/basis.hpp"
#include "solver/derivation/draft.hpp"
#include "solver/derivation/term_sorting.hpp"

namespace gbcert::solver::decision {
namespace {

/// The facts as a problem of their own.
class Subproblem {
 public:
  Subproblem(const Facts& facts, MonomialOrder::Ties order, Workspace& workspace)
      : facts_(facts),
        workspace_(workspace),
        variables_(variables_of(facts)),
        problem_{{std::vector<std::string>(variables_.size()), workspace.ring.field,
                  MonomialTable(variables_.size(), {{}, order})},
                 {}} {
    for (const FactPointer& fact : facts) {
      workspace.spend(4 * fact->terms.size());
      Polynomial& input = problem_.inputs.emplace_back();
      for (const auto& [monomial, coefficient] : fact->terms) {
        input.monomials.push_back(inward(monomial));
        input.coefficients.emplace_back(workspace.field.residue(coefficient));
      }
      sort_terms(input, table());
    }
  }

  /// Returns false if it takes more than that, in the units of the workspace.
  bool solve_within(std::uint64_t work) {
    // The engine's own units are far smaller, and dearer in a wide field.
    constexpr std::uint64_t kEngineUnits = 256;
    work /= fmpz_size(workspace_.field.prime());
    return with_arithmetic(problem_.ring.field, [&]<class AnyField>(const AnyField& field) {
      const Draft<AnyField> start = draft_of_residues<AnyField>(problem_.inputs);
      const SolveOptions options;
      const auto search =
          f4_search<AnyField>({field, table(), start, options, workspace_.context, true, true});
      try {
        // One stage may build a matrix of any size.
        const MonomialTable::Ration ration(table(), work);
        while (search->advance()) {
          if (search->work() / kEngineUnits > work) return false;
        }
      } catch (const MonomialTable::RationSpent&) {
        return false;
      }
      Draft<AnyField> draft = search->conclude().draft;
      draft.trim();
      proof_ = finish_draft(std::move(draft));
      return true;
    });
  }

  /// For a change of order, which the solver's front door knows how to make.
  void solve_whole() {
    SolveOptions options;
    options.engine = Engine::kF4;
    proof_ = solve(problem_, options, workspace_.context).proof;
  }

  HilbertSeries series() { return invariants_of(problem_.ring, proof_).series; }

  /// Those of which no power leads a polynomial of the basis.
  std::vector<Variable> unbounded() {
    std::vector<bool> is_bounded(variables_.size());
    for (const Id id : proof_.claims.basis.value()) {
      const Monomial lead = proof_.steps[id].polynomial.lead();
      table().for_each_power(lead, [&](Power power) {
        if (power.exponent == table().degree(lead)) is_bounded[power.variable] = true;
      });
    }
    std::vector<Variable> list;
    for (std::size_t k = 0; k < variables_.size(); ++k) {
      if (!is_bounded[k]) list.push_back(variables_[k]);
    }
    return list;
  }

  Facts basis() {
    // The engine has had its ration, and the result is not to be lost for the cost of copying it.
    const std::uint64_t left = workspace_.work_left();
    workspace_.allow(UINT64_MAX);
    Facts by_id = facts_;
    for (Step& step : std::span(proof_.steps).subspan(proof_.input_count)) {
      by_id.push_back(fact_of(std::exchange(step, {}), by_id));
    }
    workspace_.allow(left - std::min(left, UINT64_MAX - workspace_.work_left()));
    return picked(by_id, proof_.claims.basis.value());
  }

 private:
  static std::vector<Variable> variables_of(const Facts& facts) {
    std::vector<Variable> list;
    for (const FactPointer& fact : facts) {
      for (const Fact::Occurrence& x : fact->variables) list.push_back(x.variable);
    }
    std::ranges::sort(list);
    list.erase(std::unique(list.begin(), list.end()), list.end());
    return list;
  }

  MonomialTable& table() { return problem_.ring.monomials; }

  Monomial inward(Monomial m) {
    std::vector<Power> powers;
    for (const auto [x, exponent] : workspace_.powers(m)) {
      const auto place = std::ranges::lower_bound(variables_, x) - variables_.begin();
      powers.push_back({static_cast<Variable>(place), exponent});
    }
    return table().intern_powers(powers);
  }

  Monomial outward(Monomial m) {
    outer_.resize(table().size(), Monomial::kAbsent);
    Monomial& known = outer_[index_of(m)];
    if (known != Monomial::kAbsent) return known;
    std::vector<Power> powers;
    table().for_each_power(m, [&](Power power) {
      powers.push_back({variables_[power.variable], power.exponent});
    });
    return known = workspace_.table.intern_powers(powers);
  }

  Scalar scalar(const Coefficients& list, std::size_t k) const {
    const auto* residues = std::get_if<std::vector<Residue>>(&list.storage());
    if (residues == nullptr) return workspace_.field.element(list[k].get_num());
    return workspace_.field.reduced(static_cast<int>((*residues)[k]));
  }

  FactPointer fact_of(const Step& step, const Facts& by_id) {
    Terms terms;
    terms.reserve(step.polynomial.size());
    for (std::size_t k = 0; k < step.polynomial.size(); ++k) {
      terms.push_back(
          {outward(step.polynomial.monomials[k]), scalar(step.polynomial.coefficients, k)});
    }
    workspace_.spend(step.multiples.size());
    std::vector<Summand> summands;
    summands.reserve(step.multiples.size());
    for (std::size_t k = 0; k < step.multiples.size(); ++k) {
      const auto [id, factor] = step.multiples[k];
      summands.push_back({by_id[id], outward(factor), scalar(step.multipliers, k)});
    }
    return workspace_.state(workspace_.collected(std::move(terms)), std::move(summands));
  }

  const Facts& facts_;
  Workspace& workspace_;
  std::vector<Variable> variables_;  // Ascending.
  Problem problem_;
  Proof proof_;
  std::vector<Monomial> outer_;  // By monomial of the problem.
};

}  // namespace

std::optional<FoundBasis> basis_of(const Facts& facts, std::uint64_t work, Workspace& workspace) {
  Subproblem graded(facts, MonomialOrder::Ties::kGrevlex, workspace);
  if (!graded.solve_within(work)) return std::nullopt;
  FoundBasis found{{}, graded.unbounded()};
  const mpz_class degree = found.unbounded.empty() ? graded.series().degree : 0;
  const std::size_t words = fmpz_size(workspace.field.prime());
  if (degree * degree * degree * words > 64 * mpz_class(std::to_string(work))) return std::nullopt;
  found.facts = graded.basis();
  const auto is_univariate = [](const FactPointer& fact) { return fact->is_univariate(); };
  if (degree == 0 || std::ranges::any_of(found.facts, is_univariate)) return found;

  Subproblem lexical(found.facts, MonomialOrder::Ties::kLex, workspace);
  lexical.solve_whole();
  return FoundBasis{lexical.basis(), {}};
}

}  // namespace gbcert::solver::decision
