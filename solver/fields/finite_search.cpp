#include "solver/fields/finite_search.hpp"

#include "solver/fields/f4_driver.hpp"
#include "solver/fields/finite_arithmetic.hpp"

namespace gbcert::solver {
namespace {

using Words = std::vector<FiniteArithmetic::Word>;  // One element after another.
using WordDraft = BasicProof<Words>;

class FiniteRows final : public RowReducer {
 public:
  FiniteRows(FiniteArithmetic& arithmetic, MonomialTable& table, WordDraft& draft, Words one,
             bool record)
      : arithmetic_(arithmetic),
        draft_(draft),
        one_(std::move(one)),
        record_(record),
        columns_(table, [this](Id id) { return monomials(id); }) {}

  std::span<const Monomial> monomials(Id id) const override {
    return draft_.steps[id].polynomial.monomials;
  }

  void start(std::span<const Multiple> seeds, Columns::ChooseReducer choose) override {
    columns_.restart(std::move(choose));
    for (const Multiple seed : seeds) columns_.include(seed);
    columns_.close();
    arithmetic_.resize_row(columns_.size());
  }

  std::optional<Id> reduce(Multiple seed, bool keep_lead) override {
    const std::vector<Monomial> row = columns_.include(seed);
    arithmetic_.add_to_row(one_.data(), row, coefficients(seed.id), columns_.slots());
    BasicStep<Words> step{{}, {seed}, one_};
    Words value(one_.size());
    bool is_changed = false;
    for (std::size_t slot = arithmetic_.take_next(columns_.slot_of(row.front()), value.data());
         slot < columns_.size(); slot = arithmetic_.take_next(slot + 1, value.data())) {
      const Monomial column = columns_.monomial_at(slot);
      const std::uint32_t number = columns_.reducer_of(column);
      if (number == Columns::kNone || (keep_lead && column == row.front())) {
        step.polynomial.monomials.push_back(column);
        append(step.polynomial.coefficients, value);
        continue;
      }
      const Reducer& reducer = columns_.reducer(number);
      arithmetic_.negate(value.data());
      arithmetic_.add_to_row(value.data(), columns_.tail(reducer),
                             coefficients(reducer.multiple.id) + value.size(), columns_.slots());
      is_changed = true;
      if (!record_) continue;
      step.multiples.push_back(reducer.multiple);
      append(step.multipliers, value);
    }
    if (step.polynomial.is_zero()) return std::nullopt;
    if (keep_lead && !is_changed) return seed.id;
    if (!record_) step.multiples.clear();
    return add_monic(std::move(step));
  }

 private:
  static void append(Words& list, const Words& element) {
    for (const auto word : element) list.push_back(word);
  }

  const FiniteArithmetic::Word* coefficients(Id id) const {
    return draft_.steps[id].polynomial.coefficients.data();
  }

  Id add_monic(BasicStep<Words> step) {
    Words inverse(one_.size());
    std::copy_n(step.polynomial.coefficients.begin(), inverse.size(), inverse.begin());
    arithmetic_.invert(inverse.data());
    arithmetic_.scale(step.polynomial.coefficients, inverse.data());
    arithmetic_.scale(step.multipliers, inverse.data());
    const Id id = draft_.add(std::move(step));
    columns_.set_reducer(id);
    return id;
  }

  FiniteArithmetic& arithmetic_;
  WordDraft& draft_;
  Words one_;
  bool record_;
  Columns columns_;
};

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

  Words encoded(std::span<const Scalar> scalars) const {
    Words words(scalars.size() * arithmetic_.width());
    for (std::size_t k = 0; k < scalars.size(); ++k) {
      arithmetic_.encode(residues_of(scalars[k], degree_), &words[k * arithmetic_.width()]);
    }
    return words;
  }

  Scalars decoded(const Words& words, std::size_t count) {
    Scalars scalars;
    scalars.reserve(count);
    for (std::size_t k = 0; k < count; ++k)
      scalars.push_back(decoded(&words[k * arithmetic_.width()]));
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
  WordDraft draft;
  draft.input_count = problem.inputs.size();
  std::vector<Id> inputs;
  for (const FieldPolynomial& input : problem.inputs) {
    inputs.push_back(draft.add({{input.monomials, codes.encoded(input.coefficients)}, {}, {}}));
  }
  FiniteRows rows(*arithmetic, problem.ring.table(), draft, codes.encoded({&field.one, 1}), record);
  draft.claims.basis = run_f4(rows, problem.ring.table(), {}, inputs, context);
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
