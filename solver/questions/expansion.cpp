// All arithmetic is on integers. Over Q a representation has one denominator, and is cancelled
// once.
#include "solver/questions/expansion.hpp"

#include <algorithm>
#include <numeric>

#include "solver/derivation/cofactors.hpp"

namespace gbcert::solver {
namespace {

using IntegerPolynomial = BasicPolynomial<std::vector<mpz_class>>;

/// The sum of numerators[i]·f_i / denominator. Terms are in no order.
struct Representation {
  std::map<Id, IntegerPolynomial> numerators;
  mpz_class denominator = 1;

  std::size_t terms() const {
    std::size_t count = 0;
    for (const auto& entry : numerators) count += entry.second.size();
    return count;
  }

  void cancel() {
    mpz_class common = denominator;
    for (const auto& entry : numerators) {
      for (const mpz_class& c : entry.second.coefficients) {
        if (common == 1) return;
        if (mpz_divisible_p(c.get_mpz_t(), common.get_mpz_t()) == 0) common = gcd(common, c);
      }
    }
    denominator /= common;
    for (auto& entry : numerators) {
      for (mpz_class& c : entry.second.coefficients) {
        mpz_divexact(c.get_mpz_t(), c.get_mpz_t(), common.get_mpz_t());
      }
    }
  }
};

class Expander {
 public:
  Expander(Ring& ring, const Proof& proof) : ring_(ring), known_(proof.steps.size()) {
    for (Id id = 0; id < proof.input_count; ++id) {
      known_[id].numerators[id] = {{Monomial::kOne}, {1}};
    }
  }

  /// Those of the step's sources must be known.
  const Representation& find(Id id, const Step& step) {
    Representation& result = known_[id];
    std::vector<Number> weights = step.multipliers.numbers();
    for (std::size_t k = 0; k < weights.size(); ++k) {
      weights[k] /= known_[step.multiples[k].id].denominator;
      result.denominator = lcm(result.denominator, weights[k].get_den());
    }
    std::map<Id, std::vector<Summand>> by_input;
    for (std::size_t k = 0; k < weights.size(); ++k) {
      weights[k] *= result.denominator;
      for (const auto& [input, numerator] : known_[step.multiples[k].id].numerators) {
        by_input[input].push_back({&weights[k].get_num(), step.multiples[k].factor, &numerator});
      }
    }
    for (const auto& [input, summands] : by_input) {
      IntegerPolynomial total = add_up(summands);
      if (!total.is_zero()) result.numerators[input] = std::move(total);
    }
    result.cancel();
    return result;
  }

  void forget(Id id) { known_[id] = {}; }

 private:
  struct Summand {
    const mpz_class* weight;
    Monomial factor;
    const IntegerPolynomial* polynomial;
  };

  IntegerPolynomial add_up(const std::vector<Summand>& summands) {
    std::vector<Monomial> touched;
    for (const auto& [weight, factor, polynomial] : summands) {
      for (std::size_t k = 0; k < polynomial->size(); ++k) {
        const Monomial m = ring_.monomials.product(factor, polynomial->monomials[k]);
        if (index_of(m) >= sums_.size()) sums_.resize(2 * ring_.monomials.size());
        mpz_class& sum = sums_[index_of(m)];
        if (sum == 0) touched.push_back(m);
        mpz_addmul(sum.get_mpz_t(), weight->get_mpz_t(), polynomial->coefficients[k].get_mpz_t());
      }
    }
    IntegerPolynomial total;
    for (const Monomial m : touched) {
      mpz_class& sum = sums_[index_of(m)];
      if (!ring_.field.is_rational()) sum %= ring_.field.characteristic();
      if (sum == 0) continue;
      total.monomials.push_back(m);
      total.coefficients.push_back(sum);
      sum = 0;
    }
    return total;
  }

  Ring& ring_;
  std::vector<Representation> known_;  // By id.
  std::vector<mpz_class> sums_;        // By monomial; all zero between uses.
};

void replace_cofactors(Step& step, const Representation& representation, const Ring& ring) {
  step.multiples.clear();
  std::vector<Number> multipliers;
  multipliers.reserve(representation.terms());
  for (const auto& [input, numerator] : representation.numerators) {
    std::vector<std::size_t> order(numerator.size());
    std::iota(order.begin(), order.end(), 0);
    const std::vector<Monomial>& monomials = numerator.monomials;
    std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
      return ring.monomials.less(monomials[b], monomials[a]);
    });
    for (const std::size_t k : order) {
      step.multiples.push_back({input, monomials[k]});
      multipliers.emplace_back(numerator.coefficients[k], representation.denominator)
          .canonicalize();
    }
  }
  step.multipliers = compact_coefficients(ring.field, std::move(multipliers));
}

}  // namespace

void expand_steps(Ring& ring, Proof& proof, std::span<const Id> ids,
                  const ExpansionListener& listener) {
  std::vector<bool> wanted(proof.steps.size());
  for (const Id id : ids) wanted[id] = true;
  std::vector<bool> needed = wanted;
  proof.mark_ancestors(needed);
  std::vector<Id> agenda;
  std::vector<Id> last_use(proof.steps.size());
  for (Id id = proof.input_count; id < proof.steps.size(); ++id) {
    if (!needed[id]) continue;
    agenda.push_back(id);
    for (const Multiple& multiple : proof.steps[id].multiples) last_use[multiple.id] = id;
  }

  Expander expander(ring, proof);
  std::size_t produced = 0;
  for (std::size_t done = 0; done < agenda.size(); ++done) {
    const Id id = agenda[done];
    Step& step = proof.steps[id];
    const Representation& representation = expander.find(id, step);
    produced += representation.terms();
    for (const Multiple& multiple : step.multiples) {
      if (last_use[multiple.id] == id) expander.forget(multiple.id);
    }
    if (wanted[id]) replace_cofactors(step, representation, ring);
    if (last_use[id] < id) expander.forget(id);
    listener(done + 1, agenda.size(), produced);
  }
}

}  // namespace gbcert::solver
