#include "solver/decide/facts.hpp"

namespace gbcert::solver::decision {
namespace {

constexpr unsigned kSmallPrimeBound = 1U << 16U;

}  // namespace

void unite(Levels& levels, const Levels& more) {
  if (std::ranges::includes(levels, more)) return;
  Levels both;
  both.reserve(levels.size() + more.size());
  std::ranges::set_union(levels, more, std::back_inserter(both));
  levels = std::move(both);
}

// A derivation may be too long to be freed by recursion.
Fact::~Fact() {
  std::vector<Summand> orphans = std::move(summands);
  while (!orphans.empty()) {
    const FactPointer last = std::move(orphans.back().fact);
    orphans.pop_back();
    if (last.use_count() > 1) continue;
    std::vector<Summand>& own = std::const_pointer_cast<Fact>(last)->summands;
    std::ranges::move(own, std::back_inserter(orphans));
    own.clear();
  }
}

const Fact::Occurrence* Fact::find(Variable variable) const {
  const auto found = std::ranges::lower_bound(variables, variable, {}, &Occurrence::variable);
  return found != variables.end() && found->variable == variable ? &*found : nullptr;
}

const Scalar* Fact::coefficient(Monomial monomial) const {
  const auto found = std::ranges::lower_bound(terms, monomial, {}, &Term::monomial);
  return found != terms.end() && found->monomial == monomial ? &found->coefficient : nullptr;
}

Workspace::Workspace(Ring& own_ring, const Context& own_context)
    : ring(own_ring),
      context(own_context),
      table(ring.monomials),
      field(ring.field.characteristic()),
      small_prime(ring.field.characteristic() < kSmallPrimeBound
                      ? ring.field.characteristic().get_ui()
                      : 0),
      field_equations_(table.variables()),
      places_(table.variables()) {}

void Workspace::spend(std::uint64_t work) {
  constexpr std::uint64_t kBetweenReports = 1U << 18U;
  if (work > work_left_) throw OutOfWork();
  work_left_ -= work;
  if ((unreported_ += work) < kBetweenReports) return;
  unreported_ = 0;
  context.report("searching");
}

Scalar Workspace::random_element() {
  Scalar a;
  fmpz_set_ui(a.get(), random() >> 32U);
  return field.reduced(std::move(a));
}

Powers Workspace::powers(Monomial m) {
  if (powers_.size() <= index_of(m)) powers_.resize(table.size());
  std::vector<Power>& known = powers_[index_of(m)];
  if (known.empty() && m != Monomial::kOne) {
    table.for_each_power(m, [&](Power power) { known.push_back(power); });
  }
  return known;
}

Exponent Workspace::exponent(Monomial m, Variable variable) {
  for (const Power power : powers(m)) {
    if (power.variable == variable) return power.exponent;
  }
  return 0;
}

Monomial Workspace::product(Monomial a, Monomial b) {
  if (a == Monomial::kOne) return b;
  return b == Monomial::kOne ? a : table.product(a, b);
}

Monomial Workspace::lead(const Fact& fact) const {
  Monomial largest = Monomial::kOne;
  for (const Term& term : fact.terms) {
    if (table.less(largest, term.monomial)) largest = term.monomial;
  }
  return largest;
}

Terms Workspace::collected(Terms terms) const {
  std::ranges::sort(terms, {}, &Term::monomial);
  std::size_t kept = 0;
  for (std::size_t k = 0; k < terms.size();) {
    Term term = std::move(terms[k]);
    while (++k < terms.size() && terms[k].monomial == term.monomial) {
      term.coefficient = field.add(std::move(term.coefficient), terms[k].coefficient);
    }
    if (!term.coefficient.is_zero()) terms[kept++] = std::move(term);
  }
  terms.resize(kept);
  return terms;
}

Terms Workspace::terms_of(const Polynomial& polynomial) const {
  Terms terms;
  for (std::size_t k = 0; k < polynomial.size(); ++k) {
    terms.push_back({polynomial.monomials[k], field.element(polynomial.coefficients[k].get_num())});
  }
  return collected(std::move(terms));
}

Terms Workspace::linear(Variable x, const Scalar& root) {
  return collected({{table.power(x), 1}, {Monomial::kOne, field.negate(root)}});
}

Scalar Workspace::value(const Terms& terms, const std::vector<Scalar>& point) {
  Scalar result;
  for (const auto& [monomial, coefficient] : terms) {
    Scalar term = coefficient;
    for (const auto [x, exponent] : powers(monomial)) {
      term = field.multiply(term, field.power(point[x], exponent));
    }
    result = field.add(std::move(result), term);
  }
  return result;
}

FactPointer Workspace::state(Terms terms, std::vector<Summand> summands, Levels levels) {
  constexpr std::uint64_t kOverhead = 8;
  constexpr std::uint64_t kOdd = 0x9e3779b97f4a7c15;
  spend(kOverhead + terms.size());
  const auto fact = std::make_shared<Fact>();
  const Fact* previous = nullptr;
  for (const Summand& summand : summands) {
    if (std::exchange(previous, summand.fact.get()) != summand.fact.get()) {
      unite(levels, summand.fact->levels);
    }
  }
  std::vector<Fact::Occurrence>& variables = fact->variables;
  for (const Term& term : terms) {
    const std::uint64_t degree = table.degree(term.monomial);
    fact->degree = std::max(fact->degree, degree);
    if (degree > 1) fact->shape = (fact->shape + index_of(term.monomial)) * kOdd;
    for (const auto [x, exponent] : powers(term.monomial)) {
      if (places_[x] == 0) {
        variables.push_back({x, exponent, 1, degree == 1});
        places_[x] = variables.size();
      } else {
        Fact::Occurrence& seen = variables[places_[x] - 1];
        seen = {x, std::max(seen.degree, exponent), seen.terms + 1, false};
      }
    }
  }
  for (const Fact::Occurrence& seen : variables) places_[seen.variable] = 0;
  std::ranges::sort(variables, {}, &Fact::Occurrence::variable);
  fact->terms = std::move(terms);
  fact->summands = std::move(summands);
  fact->levels = std::move(levels);
  fact->serial = serial_++;
  return fact;
}

Terms Workspace::total(std::span<const Summand> summands) {
  Terms terms;
  for (const auto& [fact, factor, coefficient] : summands) {
    spend(fact->terms.size());
    for (const Term& term : fact->terms) {
      terms.push_back(
          {product(factor, term.monomial), field.multiply(coefficient, term.coefficient)});
    }
  }
  return collected(std::move(terms));
}

FactPointer Workspace::sum(std::vector<Summand> summands) {
  Terms terms = total(summands);
  return state(std::move(terms), std::move(summands));
}

const FactPointer& Workspace::field_equation(Variable x) {
  FactPointer& known = field_equations_[x];
  if (!known) {
    known = state(collected({{table.power(x, small_prime), 1}, {table.power(x), field.negate(1)}}));
  }
  return known;
}

FactPointer Workspace::remainder(const FactPointer& fact, const FactPointer& divisor, Variable x) {
  const Exponent degree = divisor->find(x)->degree;
  const Fact::Occurrence* own = fact->find(x);
  if (own == nullptr || own->degree < degree) return fact;
  const Monomial head = table.power(x, degree);
  const Scalar scale = field.minus_quotient(1, *divisor->coefficient(head));

  std::vector<Summand> summands{{fact, Monomial::kOne, 1}};
  Terms terms = fact->terms;
  for (Exponent top = own->degree; top >= degree;) {
    Terms next;
    next.reserve(terms.size() + divisor->terms.size());
    for (Term& term : terms) {
      if (exponent(term.monomial, x) < top) {
        next.push_back(std::move(term));
        continue;
      }
      spend(divisor->terms.size());
      const Monomial factor = table.quotient(term.monomial, head);
      summands.push_back({divisor, factor, field.multiply(scale, term.coefficient)});
      for (const auto& [monomial, coefficient] : divisor->terms) {
        if (monomial == head) continue;
        next.push_back(
            {product(factor, monomial), field.multiply(summands.back().coefficient, coefficient)});
      }
    }
    spend(terms.size());
    terms = collected(std::move(next));
    if (top == 1) break;
    top = 0;
    for (const Term& term : terms) top = std::max(top, exponent(term.monomial, x));
  }
  return state(std::move(terms), std::move(summands));
}

}  // namespace gbcert::solver::decision
