// Over Q the representation is found modulo many primes, and only its coefficients are lifted. One
// prime chooses the form, and shows which steps lead to its matrix. The others replay those steps.
#include <atomic>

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

/// How well a form serves. An unlucky prime can only make it look worse.
struct Merit {
  std::size_t values = 0;  // How many it takes on the solutions.
  std::size_t degree = 0;  // Of its minimal polynomial.

  auto operator<=>(const Merit&) const = default;
};

/// The representation modulo one prime.
struct Image {
  Merit merit;
  /// The eliminant, the numerators, and the rest of the minimal polynomial, each from the top down:
  /// that way the denominators grow little by little.
  std::vector<Residue> coefficients;
};

/// The way from a problem's inputs to the matrix of its last variable.
class Trace {
 public:
  /// The first `variables` are to be parametrised.
  Trace(Problem& problem, std::size_t variables, const SolveOptions& options, PrimeSource& primes,
        const Context& context) {
    MonomialTable& table = problem.ring.monomials;
    const auto run = [&](const WordField& field) {
      Quotient quotient(field, table, start_draft(problem.inputs, field).value(), options,
                        Steps::kReplay, context);
      dimension_ = quotient.dimension();
      matrix_ = quotient.multiples_of(table.variables() - 1);
      if (dimension_ == 0) variables_ = quotient.first_variables(variables);
      return std::move(quotient.outcome());
    };
    learned_.emplace(learn(run, problem.inputs, table, primes));
    if (dimension_ != 0) return;

    const auto& steps = learned_->outcome.draft.steps;
    wanted_.resize(2 * steps.size());
    for (const auto* forms : {&matrix_, &variables_}) {
      for (const NormalForm& form : *forms) {
        if (form.relation) wanted_[polynomial_list(*form.relation)] = true;
      }
    }
    witness_ = image(
        learned_->field, degree(), [&] { context.report("parametrising the solutions"); },
        [&](Id id, std::size_t k) { return steps[id].polynomial.coefficients[k]; });
  }

  std::int64_t dimension() const { return dimension_; }
  std::size_t degree() const { return matrix_.size(); }
  const Learned& learned() const { return *learned_; }
  /// Under the learned prime.
  const Image& witness() const { return witness_; }

  /// Makes their coefficients the pass's one list, if all its primes give the witness's merit.
  /// Returns the first other merit. Several threads may call it at once.
  Merit fill(Pass& pass, const std::function<void()>& poll) const {
    pass.lists.resize(wanted_.size());
    const bool is_lucky = (*learned_->replay)(pass, wanted_);
    const auto steps = std::exchange(pass.lists, {});
    if (!is_lucky) return {};
    std::vector<LaneResidues> list(witness_.coefficients.size());
    for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) {
      const Image own =
          image(WordField(pass.primes[lane]), witness_.merit.degree, poll,
                [&](Id id, std::size_t k) { return steps[polynomial_list(id)][k].lane[lane]; });
      if (own.merit != witness_.merit) return own.merit;
      for (std::size_t k = 0; k < list.size(); ++k) list[k].lane[lane] = own.coefficients[k];
    }
    pass.lists.push_back(std::move(list));
    return witness_.merit;
  }

 private:
  template <class Coefficient>
  Image image(const WordField& field, std::size_t bound, const std::function<void()>& poll,
              Coefficient coefficient) const {
    std::mt19937_64 random(field.prime());
    const Krylov krylov(field, elements_of(field, degree(), matrix_, coefficient),
                        elements_of(field, degree(), variables_, coefficient), bound, random, poll);
    if (krylov.degree() > bound) return {{SIZE_MAX, SIZE_MAX}, {}};
    if (krylov.degree() == 0) return {};
    // What is squarefree modulo one prime is so over Q. Its images need no test.
    const bool is_simple = witness_.merit.values == bound;
    const auto [repeats, f] = is_simple ? std::pair(std::vector<Residue>{1}, krylov.minimal())
                                        : split_off_repeats(field, krylov.minimal());
    Image result{{f.size() - 1, krylov.degree()}, {f.rbegin(), f.rend()}};
    const auto append = [&](const std::vector<Residue>& p) {
      result.coefficients.insert(result.coefficients.end(), p.rbegin(), p.rend());
    };
    for (const auto& numerator : krylov.numerators(f)) append(numerator);
    append(repeats);
    return result;
  }

  std::optional<Learned> learned_;
  std::int64_t dimension_ = -1;
  std::vector<NormalForm> matrix_;
  std::vector<NormalForm> variables_;
  std::vector<bool> wanted_;  // By list.
  Image witness_;
};

/// Nothing, if other primes show that the learned one was unlucky.
std::optional<Fractions> lift(const Trace& trace, PrimeSource& primes, const Context& context) {
  constexpr std::size_t kMostPassesInVain = 64;
  const Image& witness = trace.witness();
  Reconstruction reconstruction(trace.learned().field, 1);
  Fractions fractions;
  for (std::size_t in_vain = 0; in_vain < kMostPassesInVain + reconstruction.pass_count();) {
    const std::size_t done = reconstruction.pass_count();
    const auto report = [&] {
      context.report(fmt::format("lifting the solutions: {} primes, {} of {} coefficients",
                                 done * kPrimeLanes, fractions.size(),
                                 witness.coefficients.size()));
    };
    report();
    std::vector<Pass> passes(context.threads() * (1 + done / 32 / context.threads()));
    for (Pass& pass : passes) std::ranges::generate(pass.primes, [&] { return primes.next(); });
    std::atomic<bool> is_outdone = false;
    const std::function<void()> poll = [&] {
      if (context.threads() == 1) report();
    };
    context.for_each(passes.size(), [&](std::size_t k, std::size_t) {
      if (trace.fill(passes[k], poll) > witness.merit) is_outdone = true;
    });
    if (is_outdone) break;
    in_vain += std::erase_if(passes, [](const Pass& pass) { return pass.lists.empty(); });
    if (passes.empty()) continue;
    reconstruction.add(std::move(passes));
    if (reconstruction.extend(fractions, 0, witness.coefficients, 0)) return fractions;
  }
  return std::nullopt;
}

/// Fractions `begin` to `end`, in reverse, over their least common denominator.
Univariate over_one_denominator(const Fractions& fractions, std::size_t begin, std::size_t end) {
  mpz_class common = 1;
  for (std::size_t run = fractions.run_of(begin); run <= fractions.run_of(end - 1); ++run) {
    common = lcm(common, fractions.runs[run].denominator);
  }
  Univariate integers;
  for (std::size_t run = fractions.run_of(end - 1); end > begin; --run) {
    const mpz_class factor = common / fractions.runs[run].denominator;
    for (; end > std::max(begin, fractions.runs[run].begin); --end) {
      integers.emplace_back(fractions.numerators[end - 1] * factor);
    }
  }
  return integers;
}

/// Returns the divisor.
mpz_class divide_by_content(std::span<mpz_class> integers, mpz_class content = 0) {
  for (auto c = integers.begin(); c != integers.end() && content != 1; ++c) {
    content = gcd(content, *c);
  }
  if (content == 1) return content;
  for (mpz_class& c : integers) mpz_divexact(c.get_mpz_t(), c.get_mpz_t(), content.get_mpz_t());
  return content;
}

Component component_of(const Fractions& fractions, std::size_t degree, std::size_t variables) {
  Univariate all = over_one_denominator(fractions, 0, 1 + degree * (variables + 1));
  Component component;
  component.eliminant.assign(all.end() - static_cast<std::ptrdiff_t>(degree) - 1, all.end());
  all.resize(degree * variables);
  component.scale = divide_by_content(component.eliminant);
  component.scale /= divide_by_content(all, component.scale);
  for (std::size_t v = variables; v-- > 0;) {
    const auto numerator = std::span(all).subspan(v * degree, degree);
    component.numerators.push_back(trimmed(
        {std::make_move_iterator(numerator.begin()), std::make_move_iterator(numerator.end())}));
  }
  return component;
}

class RationalSolver {
 public:
  RationalSolver(Answer& answer, const SolveOptions& options, const Context& context)
      : answer_(answer), options_(options), context_(context) {}

  void solve() {
    while (!attempt()) {
    }
  }

 private:
  bool attempt() {
    const Trace own(problem_, variables_, options_, primes_, context_);
    solutions_.dimension = own.dimension();
    solutions_.degree = own.degree();
    if (own.dimension() == 0 && !represent(own)) return false;
    if (own.dimension() <= 0 && options_.certify) {
      answer_.proof = bound_over_rationals(own.learned(), {problem_.inputs, problem_.ring.monomials,
                                                           primes_, context_, options_.modular});
    }
    return true;
  }

  bool represent(const Trace& own) {
    const Polynomial last = term(1, problem_.ring.monomials.power(variables_ - 1));
    if (own.witness().merit.degree == own.degree()) return represent(own, last);

    // Each bit of the form's coefficients adds about `degree` bits to those of the answer.
    std::optional<Merit> generic;
    for (std::uint64_t size = 2 * variables_;; size = std::min(8 * size, kGenericSize)) {
      const Polynomial form = random_form(problem_.ring, size, random_);
      Problem extended = with_variable_for(form, problem_);
      PrimeSource primes(extended.inputs);
      const Trace trace(extended, variables_, options_, primes, context_);
      if (trace.dimension() != 0 || trace.degree() != own.degree()) return false;
      const Merit merit = trace.witness().merit;
      if (merit.degree < own.degree()) {
        if (!generic) generic = generic_merit(own.learned().field, own.degree());
        if (own.witness().merit >= *generic) return represent(own, last);
        if (merit < *generic) continue;
      }
      return represent(trace, form, &primes);
    }
  }

  /// If no form generates the quotient, only random ones can tell how well any does.
  Merit generic_merit(const WordField& field, std::size_t degree) {
    Merit best;
    for (int round = 0; round < 2 && best.degree < degree; ++round) {
      Problem extended =
          with_variable_for(random_form(problem_.ring, kGenericSize, random_), problem_);
      Quotient quotient(field, extended.ring.monomials, start_draft(extended.inputs, field).value(),
                        options_, Steps::kNothing, context_);
      const Krylov krylov(field, quotient.elements(quotient.multiples_of(variables_)),
                          quotient.elements({}), degree, random_,
                          [&] { context_.report("looking for a form that separates"); });
      const std::size_t values = split_off_repeats(field, krylov.minimal()).second.size() - 1;
      best = std::max(best, {values, krylov.degree()});
    }
    return best;
  }

  bool represent(const Trace& trace, const Polynomial& form, PrimeSource* primes = nullptr) {
    const std::optional<Fractions> fractions = lift(trace, primes ? *primes : primes_, context_);
    if (!fractions) return false;
    const Merit merit = trace.witness().merit;
    Component& component =
        solutions_.components.emplace_back(component_of(*fractions, merit.values, variables_));
    component.form = form;
    solutions_.witness = trace.learned().field.prime();
    if (options_.certify && merit.values < trace.degree()) {
      const std::size_t end = fractions->size();
      const Univariate repeats =
          over_one_denominator(*fractions, end - 1 - (merit.degree - merit.values), end);
      solutions_.multiple = multiple_part(problem_, component, repeats, context_);
    }
    return true;
  }

  /// No learned prime is as small, so none divides a coefficient of a form.
  static constexpr std::uint64_t kGenericSize = std::uint64_t{1} << 29;

  Answer& answer_;
  const SolveOptions& options_;
  const Context& context_;
  Problem& problem_ = answer_.problem;
  Solutions& solutions_ = answer_.solutions;
  const std::size_t variables_ = problem_.ring.variables.size();
  PrimeSource primes_{problem_.inputs};
  std::mt19937_64 random_;
};

}  // namespace

void solve_over_rationals(Answer& answer, const SolveOptions& options, const Context& context) {
  RationalSolver(answer, options, context).solve();
}

}  // namespace gbcert::solver::roots
