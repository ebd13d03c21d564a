#include "solver/compact/grading.hpp"

#include <gmpxx.h>

#include <algorithm>
#include <map>

namespace gbcert::solver {
namespace {

constexpr std::size_t kMostVariables = 128;
constexpr std::uint64_t kLargestDegree = 1 << 16;

using Equation = std::vector<mpq_class>;  // Its product with the degrees is zero.

/// Linear equations in reduced echelon form, by the variable that each determines.
class DegreeEquations {
 public:
  std::size_t rank() const { return rows_.size(); }

  void add(Equation equation) {
    for (const auto& [pivot, row] : rows_) clear(equation, pivot, row);
    // The variable of least exponent is determined, so that its degree tends to be a whole number.
    std::size_t pivot = equation.size();
    for (std::size_t v = 0; v < equation.size(); ++v) {
      if (equation[v] == 0) continue;
      if (pivot == equation.size() || abs(equation[v]) < abs(equation[pivot])) pivot = v;
    }
    if (pivot == equation.size()) return;
    const mpq_class scale = equation[pivot];
    for (mpq_class& entry : equation) entry /= scale;
    for (auto& [other, row] : rows_) clear(row, pivot, equation);
    rows_[pivot] = std::move(equation);
  }

  /// The solution in which every free variable has degree 1.
  std::vector<mpq_class> solution(std::size_t variables) const {
    std::vector<mpq_class> degrees(variables, 1);
    for (const auto& [pivot, row] : rows_) {
      for (const mpq_class& entry : row) degrees[pivot] -= entry;
    }
    return degrees;
  }

 private:
  static void clear(Equation& equation, std::size_t pivot, const Equation& by) {
    const mpq_class factor = equation[pivot];
    for (std::size_t v = 0; factor != 0 && v < by.size(); ++v) equation[v] -= factor * by[v];
  }

  std::map<std::size_t, Equation> rows_;
};

}  // namespace

std::optional<Grading> homogeneous_grading(const Draft<WordField>& draft,
                                           const MonomialTable& table) {
  const std::size_t variables = table.variables();
  if (variables > kMostVariables) return std::nullopt;
  DegreeEquations equations;
  for (Id id = 0; id < draft.input_count; ++id) {
    const std::vector<Monomial>& monomials = draft.steps[id].polynomial.monomials;
    for (std::size_t k = 1; k < monomials.size(); ++k) {
      Equation equation(variables);
      for (std::size_t v = 0; v < variables; ++v) {
        equation[v] =
            mpq_class(table.exponents(monomials[k])[v]) - table.exponents(monomials[0])[v];
      }
      equations.add(std::move(equation));
      if (equations.rank() == variables) return std::nullopt;
    }
  }
  const std::vector<mpq_class> degrees = equations.solution(variables);
  mpz_class denominator = 1;
  for (const mpq_class& degree : degrees) denominator = lcm(denominator, degree.get_den());
  Grading grading;
  for (const mpq_class& degree : degrees) {
    const mpq_class whole = degree * denominator;
    if (whole < 1 || whole > kLargestDegree) return std::nullopt;
    grading.push_back(whole.get_num().get_ui());
  }
  return grading;
}

}  // namespace gbcert::solver
