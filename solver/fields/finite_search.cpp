#include "solver/fields/finite_search.hpp"

#include "solver/fields/finite_order_change.hpp"

namespace gbcert::solver {
namespace {

std::vector<Residue> residues_of(const Scalar& s, std::size_t count) {
  std::vector<Residue> residues(count);
  s.for_each_term([&](Exponents e, const Number& c) { residues[e[0]] = c.get_num().get_ui(); });
  return residues;
}

/// Turns scalars into words and back.
class ElementCodes {
 public:
  ElementCodes(const CoefficientField& field, const FiniteArithmetic& arithmetic)
      : field_(field), arithmetic_(arithmetic), degree_(field.minpoly.degree()) {}

  FiniteWords encoded(std::span<const Scalar> scalars) const {
    FiniteWords words(scalars.size() * arithmetic_.width());
    for (std::size_t k = 0; k < scalars.size(); ++k) {
      arithmetic_.encode(residues_of(scalars[k], degree_), &words[k * arithmetic_.width()]);
    }
    return words;
  }

  Scalars decoded(const FiniteWords& words, std::size_t count) {
    Scalars scalars;
    scalars.reserve(count);
    for (std::size_t k = 0; k < count; ++k) {
      scalars.push_back(decoded(&words[k * arithmetic_.width()]));
    }
    return scalars;
  }

 private:
  static constexpr std::size_t kRemembered = 1 << 16;

  Scalar decoded(const FiniteArithmetic::Word* element) {
    const bool is_small = arithmetic_.width() == 1 && *element < kRemembered;
    if (is_small && !known_[*element].is_zero()) return known_[*element];
    std::vector<Residue> residues(degree_);
    arithmetic_.decode(element, residues);
    std::vector<Exponent> exponents;
    std::vector<Number> coefficients;
    coefficients.reserve(residues.size());
    for (std::size_t k = residues.size(); k-- > 0;) {
      if (residues[k] == 0) continue;
      exponents.push_back(k);
      coefficients.emplace_back(residues[k]);
    }
    Scalar s = field_.scalars.from_terms(exponents, coefficients);
    if (is_small) known_[*element] = s;
    return s;
  }

  const CoefficientField& field_;
  const FiniteArithmetic& arithmetic_;
  std::size_t degree_;
  std::vector<Scalar> known_ = std::vector<Scalar>(kRemembered);
};

}  // namespace

FieldProof solve_in_finite_field(FieldProblem& problem, bool record, const Context& context) {
  const CoefficientField& field = problem.ring.field;
  const auto arithmetic = finite_arithmetic(WordField(field.base.characteristic().get_ui()),
                                            residues_of(field.minpoly, field.minpoly.degree() + 1));
  ElementCodes codes(field, *arithmetic);
  FiniteDraft draft;
  draft.input_count = problem.inputs.size();
  std::vector<Id> inputs;
  for (const FieldPolynomial& input : problem.inputs) {
    inputs.push_back(draft.add({{input.monomials, codes.encoded(input.coefficients)}, {}, {}}));
  }
  const FiniteWords one = codes.encoded({&field.one, 1});
  draft.claims.basis =
      basis_by_change_of_order(*arithmetic, problem.ring.table(), draft, one, record, context);
  if (!draft.claims.basis) {
    FiniteRows rows(*arithmetic, problem.ring.table(), draft, one, record);
    draft.claims.basis = run_f4(rows, problem.ring.table(), {}, inputs, context);
  }
  draft.claims.reduced = true;
  draft.trim();

  FieldProof proof = start_proof(problem);
  proof.claims = draft.claims;
  for (auto& [polynomial, multiples, multipliers] : std::span(draft.steps).subspan(inputs.size())) {
    Scalars coefficients = codes.decoded(polynomial.coefficients, polynomial.size());
    Scalars factors = codes.decoded(multipliers, multiples.size());
    proof.add({{std::move(polynomial.monomials), std::move(coefficients)},
               std::move(multiples),
               std::move(factors)});
  }
  return proof;
}

}  // namespace gbcert::solver
