#include "solver/decide/factoring.hpp"

// FLINT's headers define macros with common names, so they come last.
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mod_mpoly_factor.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>

namespace gbcert::solver::decision {
namespace {

constexpr std::uint64_t kMostRootsDegree = 1U << 12U;
constexpr std::uint64_t kMostFactoredDegree = 64;
constexpr std::size_t kMostFactoredTerms = 1U << 12U;

struct FlintRoots {
  explicit FlintRoots(const fmpz* prime) {
    fmpz_mod_ctx_init(context, prime);
    fmpz_mod_poly_init(polynomial, context);
    fmpz_mod_poly_factor_init(factors, context);
  }
  FlintRoots(const FlintRoots&) = delete;
  FlintRoots& operator=(const FlintRoots&) = delete;
  ~FlintRoots() {
    fmpz_mod_poly_factor_clear(factors, context);
    fmpz_mod_poly_clear(polynomial, context);
    fmpz_mod_ctx_clear(context);
  }

  fmpz_mod_ctx_t context;
  fmpz_mod_poly_t polynomial;
  fmpz_mod_poly_factor_t factors;
};

struct FlintFactors {
  FlintFactors(const fmpz* prime, std::size_t variables) {
    fmpz_mod_mpoly_ctx_init(context, static_cast<slong>(variables), ORD_LEX, prime);
    fmpz_mod_mpoly_init(polynomial, context);
    fmpz_mod_mpoly_factor_init(factors, context);
  }
  FlintFactors(const FlintFactors&) = delete;
  FlintFactors& operator=(const FlintFactors&) = delete;
  ~FlintFactors() {
    fmpz_mod_mpoly_factor_clear(factors, context);
    fmpz_mod_mpoly_clear(polynomial, context);
    fmpz_mod_mpoly_ctx_clear(context);
  }

  fmpz_mod_mpoly_ctx_t context;
  fmpz_mod_mpoly_t polynomial;
  fmpz_mod_mpoly_factor_t factors;
};

std::vector<Terms> root_cases(const Fact& fact, Workspace& workspace) {
  const ScalarField& field = workspace.field;
  const Variable x = fact.variables.front().variable;
  std::uint64_t lowest = fact.degree;
  for (const Term& term : fact.terms) {
    lowest = std::min(lowest, workspace.table.degree(term.monomial));
  }
  const std::uint64_t degree = fact.degree - lowest;
  workspace.spend(
      degree <= 1 ? 20 : 100 + degree * fmpz_bits(field.prime()) * (fmpz_size(field.prime()) + 2));

  FlintRoots flint(field.prime());
  for (const auto& [monomial, coefficient] : fact.terms) {
    fmpz_mod_poly_set_coeff_fmpz(flint.polynomial,
                                 static_cast<slong>(workspace.table.degree(monomial) - lowest),
                                 field.natural(coefficient).get(), flint.context);
  }
  fmpz_mod_poly_roots(flint.factors, flint.polynomial, 0, flint.context);
  std::vector<Scalar> roots(lowest > 0 ? 1 : 0);
  for (slong k = 0; k < flint.factors->num; ++k) {
    Scalar constant;
    fmpz_mod_poly_get_coeff_fmpz(constant.get(), flint.factors->poly + k, 0, flint.context);
    roots.push_back(field.natural(field.negate(constant)));
  }
  std::ranges::sort(roots,
                    [](const auto& a, const auto& b) { return fmpz_cmp(a.get(), b.get()) < 0; });
  std::vector<Terms> cases;
  cases.reserve(roots.size());
  for (const Scalar& root : roots) cases.push_back(workspace.linear(x, root));
  return cases;
}

/// The variables that divide every term, and what is left. Empty if there is no such variable.
std::vector<Terms> monomial_cases(const Fact& fact, Workspace& workspace) {
  std::vector<Terms> cases;
  Terms rest = fact.terms;
  for (const Fact::Occurrence& x : fact.variables) {
    if (x.terms < rest.size()) continue;
    Exponent least = x.degree;
    for (const Term& term : rest) {
      least = std::min(least, workspace.exponent(term.monomial, x.variable));
    }
    const Monomial divisor = workspace.table.power(x.variable, least);
    for (Term& term : rest) term.monomial = workspace.table.quotient(term.monomial, divisor);
    cases.insert(cases.end(), least, workspace.linear(x.variable, 0));
  }
  if (!cases.empty() && rest.size() > 1) cases.push_back(workspace.collected(std::move(rest)));
  return cases;
}

/// A factor of x·A + B divides A and B. If one of those is a term, the factor is a monomial.
bool has_only_monomial_factors(const Fact& fact) {
  return std::ranges::any_of(fact.variables, [&](const Fact::Occurrence& x) {
    return x.degree == 1 && (x.terms == 1 || x.terms + 1 == fact.terms.size());
  });
}

std::vector<Terms> factor_cases(const Fact& fact, Workspace& workspace) {
  if (fact.degree > kMostFactoredDegree) return {};
  std::vector<Terms> cases = monomial_cases(fact, workspace);
  if (!cases.empty() || has_only_monomial_factors(fact) || fact.terms.size() > kMostFactoredTerms) {
    return cases;
  }
  const std::size_t count = fact.variables.size();
  workspace.spend(1000 + 8 * (count + fact.degree) * fact.terms.size());
  FlintFactors flint(workspace.field.prime(), count);
  std::vector<ulong> exponents(count);
  for (const auto& [monomial, coefficient] : fact.terms) {
    for (std::size_t k = 0; k < count; ++k) {
      exponents[k] = workspace.exponent(monomial, fact.variables[k].variable);
    }
    fmpz_mod_mpoly_push_term_fmpz_ui(flint.polynomial, workspace.field.natural(coefficient).get(),
                                     exponents.data(), flint.context);
  }
  fmpz_mod_mpoly_sort_terms(flint.polynomial, flint.context);
  if (fmpz_mod_mpoly_factor(flint.factors, flint.polynomial, flint.context) == 0) return {};

  for (slong k = 0; k < flint.factors->num; ++k) {
    const fmpz_mod_mpoly_struct* factor = flint.factors->poly + k;
    Terms terms;
    for (slong j = 0; j < fmpz_mod_mpoly_length(factor, flint.context); ++j) {
      Scalar coefficient;
      fmpz_mod_mpoly_get_term_coeff_fmpz(coefficient.get(), factor, j, flint.context);
      fmpz_mod_mpoly_get_term_exp_ui(exponents.data(), factor, j, flint.context);
      std::vector<Power> powers;
      for (std::size_t v = 0; v < count; ++v) {
        if (exponents[v] > 0) {
          powers.push_back({fact.variables[v].variable, static_cast<Exponent>(exponents[v])});
        }
      }
      terms.push_back(
          {workspace.table.intern_powers(powers), workspace.field.reduced(coefficient)});
    }
    cases.insert(cases.end(), fmpz_get_ui(flint.factors->exp + k),
                 workspace.collected(std::move(terms)));
  }
  if (cases.size() == 1) cases.clear();
  return cases;
}

}  // namespace

bool has_modest_degree(const Fact& fact) { return fact.degree <= kMostRootsDegree; }

const std::vector<Terms>& cases_of(const Fact& fact, Workspace& workspace) {
  if (!fact.cases) {
    fact.cases = fact.is_univariate() ? root_cases(fact, workspace) : factor_cases(fact, workspace);
  }
  return *fact.cases;
}

}  // namespace gbcert::solver::decision
