// Over GF(p) one linear form most often generates the quotient. If none is found, the ideal is made
// radical and split, until some polynomial generates each part. A tiny field may have too few
// forms, or even too few values, for it to go otherwise. Chance affects the time only.
#include "solver/algebra/arithmetic.hpp"
#include "solver/derivation/draft.hpp"
#include "solver/roots/bound.hpp"
#include "solver/roots/krylov.hpp"
#include "solver/roots/linear_form.hpp"
#include "solver/roots/multiple_part.hpp"
#include "solver/roots/quotient.hpp"
#include "solver/roots/univariate.hpp"

namespace gbcert::solver::roots {
namespace {

template <class AnyField>
class PrimeFieldSolver {
 public:
  PrimeFieldSolver(const AnyField& field, Answer& answer, const SolveOptions& options,
                   const Context& context)
      : field_(field), answer_(answer), options_(options), context_(context) {}

  void solve() {
    Ideal whole(field_, ring_.monomials, draft_of_residues<AnyField>(answer_.problem.inputs),
                options_, options_.certify ? Steps::kProof : Steps::kNothing, context_);
    solutions_.dimension = whole.dimension();
    solutions_.degree = whole.degree();
    if (whole.dimension() == 0) represent(whole);
    if (whole.dimension() > 0 || !options_.certify) return;
    answer_.proof = up_to_leads(finish_draft(std::move(whole.outcome().draft)));
  }

 private:
  using Element = typename AnyField::Element;
  using Ideal = Quotient<AnyField>;
  using IdealPointer = std::unique_ptr<Ideal>;

  void represent(Ideal& whole) {
    // Each new variable is another random form.
    const bool is_generated = try_last_variable(whole, variable(variables_ - 1)) ||
                              try_new_variable() || try_new_variable();
    if (is_generated && (!options_.certify || solutions_.distinct() == whole.degree())) return;
    const IdealPointer radical = radical_of(whole);
    if (!is_generated) split(radical ? *radical : whole);
    if (radical && options_.certify) {
      solutions_.multiple = part_from_bases(basis_of(whole), basis_of(*radical));
    }
  }

  bool try_last_variable(Ideal& ideal, const Polynomial& form, std::size_t added = 0) {
    return try_form(ideal, form, ideal.elements(ideal.multiples_of(variables_ - 1 + added)));
  }

  bool try_new_variable() {
    const Polynomial form = random_linear_form();
    Problem extended = with_variable_for(form, answer_.problem);
    Ideal ideal(field_, extended.ring.monomials, draft_of_residues<AnyField>(extended.inputs),
                options_, Steps::kNothing, context_);
    return try_last_variable(ideal, form, 1);
  }

  /// Adds a component if the form is seen to generate the quotient.
  bool try_form(Ideal& ideal, const Polynomial& form, const Elements<AnyField>& matrix) {
    const Krylov krylov(field_, matrix, ideal.elements(ideal.first_variables(variables_)),
                        ideal.degree(), random_, poll_);
    if (krylov.degree() < ideal.degree()) return false;
    Component component{form, squarefree_part_modulo(p_, integers(krylov.minimal())), 1, {}};
    for (auto& numerator : krylov.numerators(residues(component.eliminant))) {
      component.numerators.push_back(trimmed(integers(std::move(numerator))));
    }
    solutions_.components.push_back(std::move(component));
    return true;
  }

  /// By Seidenberg's lemma. Null if the ideal is radical.
  IdealPointer radical_of(Ideal& whole) {
    IdealPointer larger;
    for (std::size_t v = variables_; v-- > 0;) {
      Ideal& ideal = larger ? *larger : whole;
      const Elements<AnyField> matrix = ideal.elements(ideal.multiples_of(v));
      const Univariate minimal = minimal_polynomial(ideal, matrix);
      const Univariate once = squarefree_part_modulo(p_, minimal);
      if (once != minimal) larger = enlarged(ideal, value_of(once, ideal, matrix));
    }
    return larger;
  }

  /// Adds the components of a radical ideal.
  void split(Ideal& ideal) {
    // With few values no form is likely to separate, and variables are the cheapest to split by.
    const std::size_t by_variables = p_ < ideal.degree() ? variables_ : 0;
    const std::size_t patience = by_variables > 0 ? 0 : 2;
    for (std::size_t round = 0;; ++round) {
      const Polynomial form = round < by_variables       ? variable(round)
                              : round < by_variables + 4 ? random_linear_form()
                                                         : random_element(ideal, round);
      const Elements<AnyField> matrix = matrix_of(form, ideal);
      const Univariate minimal = minimal_polynomial(ideal, matrix);
      if (minimal.size() > ideal.degree()) {
        // The form generates, so only an unlucky functional can fail.
        while (!try_form(ideal, form, matrix)) {
        }
        return;
      }
      if (round < patience) continue;
      const std::vector<Univariate> factors = irreducible_factors(p_, minimal);
      if (factors.size() == 1) continue;
      std::array<Univariate, 2> halves{Univariate{1}, Univariate{1}};
      for (std::size_t k = 0; k < factors.size(); ++k) {
        halves[k % 2] = product_modulo(p_, halves[k % 2], factors[k]);
      }
      const Polynomial separator = value_of(halves[0], ideal, matrix);
      auto& separators = solutions_.separators;
      if (std::ranges::count(separators, separator) == 0) separators.push_back(separator);
      split(*enlarged(ideal, separator));
      return split(*enlarged(ideal, value_of(halves[1], ideal, matrix)));
    }
  }

  /// A recurrence may be a proper factor of it, so they are gathered until their product vanishes.
  Univariate minimal_polynomial(Ideal& ideal, const Elements<AnyField>& matrix) {
    Univariate found{1};
    while (found.size() <= ideal.degree()) {
      Vector<AnyField> rest = coordinates_of_value(found, matrix);
      if (std::ranges::count(rest, Element(0)) == std::ssize(rest)) break;
      Vector<AnyField> functional(rest.size());
      for (Element& value : functional) value = field_.settle(random_());
      Vector<AnyField> sequence;
      // The first terms most often show a short recurrence already.
      for (std::size_t length = 16;; length *= 4) {
        const std::size_t enough = 2 * (ideal.degree() + 1 - found.size());
        for (poll_(); sequence.size() < std::min(length, enough); rest = matrix.combine(rest)) {
          sequence.push_back(dot_product(field_, functional.data(), rest.data(), rest.size()));
        }
        const Univariate factor =
            integers(shared_recurrence<AnyField>(field_, {&sequence, 1}).shortest);
        const Univariate longer = product_modulo(p_, found, factor);
        const bool is_sure = sequence.size() == enough;
        if (!is_sure &&
            (2 * factor.size() > length || !value_of(longer, ideal, matrix).is_zero())) {
          continue;
        }
        found = longer;
        break;
      }
    }
    return found;
  }

  /// Of the polynomial at the element whose matrix that is.
  Vector<AnyField> coordinates_of_value(const Univariate& p, const Elements<AnyField>& matrix) {
    Vector<AnyField> value(matrix.size());
    for (auto c = p.rbegin(); c != p.rend(); ++c) {
      value = matrix.combine(value);
      value.front() = field_.add(value.front(), AnyField::element_of(*c));
    }
    return value;
  }

  Polynomial value_of(const Univariate& p, const Ideal& ideal, const Elements<AnyField>& matrix) {
    return collected(ring_,
                     {ideal.standard(), Coefficients(coordinates_of_value(p, matrix)).numbers()});
  }

  Elements<AnyField> matrix_of(const Polynomial& element, Ideal& ideal) {
    Elements<AnyField> matrix(field_, ideal.degree());
    Vector<AnyField> weights;
    for (const Number& c : element.coefficients) {
      weights.push_back(AnyField::element_of(c.get_num()));
    }
    for (const Monomial standard : ideal.standard()) {
      std::vector<NormalForm> terms;
      for (const Monomial m : element.monomials) {
        terms.push_back(ideal.normal_form(ring_.monomials.product(m, standard)));
      }
      const Vector<AnyField> row = ideal.elements(terms).combine(weights);
      std::vector<std::uint32_t> places;
      for (std::uint32_t place = row.size(); place-- > 0;) {
        if (!(row[place] == 0)) places.push_back(place);
      }
      matrix.add(places, [&](std::size_t k) { return row[places[k]]; });
    }
    return matrix;
  }

  IdealPointer enlarged(const Ideal& ideal, const Polynomial& generator) {
    Draft<AnyField> generators = draft_of_residues<AnyField>({&generator, 1});
    for (const Id id : ideal.basis()) generators.add({ideal.polynomial(id), {}, {}});
    generators.input_count = generators.steps.size();
    SolveOptions options;
    options.engine = Engine::kF4;  // Signatures do badly with so many generators.
    return std::make_unique<Ideal>(field_, ring_.monomials, std::move(generators), options,
                                   Steps::kNothing, context_);
  }

  Polynomial variable(std::size_t v) { return term(1, ring_.monomials.power(v)); }
  Polynomial random_linear_form() { return random_form(ring_, std::uint64_t{1} << 29, random_); }

  Polynomial random_element(const Ideal& ideal, std::size_t terms) {
    Polynomial element;
    while (element.size() < terms) {
      element.monomials.push_back(ideal.standard()[random_() % ideal.degree()]);
      element.coefficients.push_back(ring_.field.settle(mpz_class(random_())));
    }
    return collected(ring_, std::move(element));
  }

  static std::vector<Polynomial> basis_of(const Ideal& ideal) {
    std::vector<Polynomial> basis;
    for (const Id id : ideal.basis()) {
      const auto& [monomials, coefficients] = ideal.polynomial(id);
      basis.push_back({monomials, Coefficients(coefficients).numbers()});
    }
    return basis;
  }

  static Univariate integers(Vector<AnyField> elements) {
    Univariate result;
    for (const Number& c : Coefficients(std::move(elements)).numbers()) {
      result.push_back(c.get_num());
    }
    return result;
  }

  static Vector<AnyField> residues(const Univariate& p) {
    Vector<AnyField> result;
    for (const mpz_class& c : p) result.push_back(AnyField::element_of(c));
    return result;
  }

  const AnyField& field_;
  Answer& answer_;
  const SolveOptions& options_;
  const Context& context_;
  Ring& ring_ = answer_.problem.ring;
  Solutions& solutions_ = answer_.solutions;
  const mpz_class& p_ = ring_.field.characteristic();
  const std::size_t variables_ = ring_.variables.size();
  const std::function<void()> poll_ = [this] { context_.report("parametrising the solutions"); };
  std::mt19937_64 random_;
};

}  // namespace

void solve_over_prime_field(Answer& answer, const SolveOptions& options, const Context& context) {
  const Field& field = answer.problem.ring.field;
  with_arithmetic(field, [&](const auto& arithmetic) {
    PrimeFieldSolver(arithmetic, answer, options, context).solve();
  });
  Solutions& solutions = answer.solutions;
  for (const Component& component : solutions.components) {
    context.report("finding the solutions in the field");
    for (auto& point : points_of(component, field)) solutions.points.push_back(std::move(point));
  }
  std::ranges::sort(solutions.points);
}

}  // namespace gbcert::solver::roots
