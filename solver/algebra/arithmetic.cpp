#include "solver/algebra/arithmetic.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>

namespace gbcert::solver {
namespace {

void append_nonzero(Polynomial& p, Monomial monomial, Number&& coefficient) {
  if (coefficient == 0) return;
  p.monomials.push_back(monomial);
  p.coefficients.push_back(std::move(coefficient));
}

Monomial monomial_power(MonomialTable& table, Monomial base, Exponent exponent) {
  // An exponent that would wrap is left just large enough for the table to refuse it.
  return table.zip(base, base, [exponent](Exponent e, Exponent) {
    return std::min<std::uint64_t>(std::uint64_t{e} * exponent, MonomialTable::kMaxExponent + 1);
  });
}

Number number_power(const Field& field, const Number& base, Exponent exponent) {
  Number result;
  if (field.is_rational()) {
    mpz_pow_ui(result.get_num_mpz_t(), base.get_num_mpz_t(), exponent);
    mpz_pow_ui(result.get_den_mpz_t(), base.get_den_mpz_t(), exponent);
  } else {
    mpz_powm_ui(result.get_num_mpz_t(), base.get_num_mpz_t(), exponent,
                field.characteristic().get_mpz_t());
  }
  return result;
}

/// (lead + tail)^n by the binomial theorem, for n below any positive characteristic. On sparse
/// polynomials that costs little more than writing the result down, unlike repeated squaring.
Polynomial binomial_power(Ring& ring, const Polynomial& base, Exponent n) {
  const Field& field = ring.field;
  const Polynomial tail{{base.monomials.begin() + 1, base.monomials.end()},
                        {base.coefficients.begin() + 1, base.coefficients.end()}};
  const Number lead_inverse = field.invert(base.coefficients.front());
  Number scale = number_power(field, base.coefficients.front(), n);
  Polynomial tail_power = term(1);
  TermSum total(ring);
  for (Exponent k = 0;; ++k) {
    total.add_multiple(scale, monomial_power(ring.monomials, base.lead(), n - k), tail_power);
    if (k == n) return total.take();
    const Number ratio = field.multiply(n - k, field.invert(k + 1));
    scale = field.multiply(scale, field.multiply(ratio, lead_inverse));
    tail_power = product(ring, tail_power, tail);
  }
}

}  // namespace

void TermSum::add_multiple(const Number& coefficient, Monomial factor, const Polynomial& p) {
  for (std::size_t k = 0; k < p.size(); ++k) {
    Field::Sum& total = sums_[ring_->monomials.product(factor, p.monomials[k])];
    ring_->field.add_product(total, coefficient, p.coefficients[k]);
  }
}

void TermSum::add_product(const Polynomial& a, const Polynomial& b) {
  for (std::size_t k = 0; k < a.size(); ++k) add_multiple(a.coefficients[k], a.monomials[k], b);
}

Polynomial TermSum::take() {
  std::vector<Monomial> monomials;
  monomials.reserve(sums_.size());
  for (const auto& entry : sums_) monomials.push_back(entry.first);
  ring_->monomials.sort_descending(monomials);
  Polynomial total;
  total.coefficients.reserve(monomials.size());
  for (const Monomial m : monomials) {
    append_nonzero(total, m, ring_->field.settle(std::move(sums_.extract(m).mapped())));
  }
  return total;
}

Polynomial term(Number coefficient, Monomial monomial) {
  Polynomial p;
  append_nonzero(p, monomial, std::move(coefficient));
  return p;
}

Polynomial collected(const Ring& ring, Polynomial terms) {
  const std::vector<Monomial>& monomials = terms.monomials;
  const auto larger = [&](Monomial a, Monomial b) { return ring.monomials.less(b, a); };
  if (std::adjacent_find(monomials.begin(), monomials.end(), std::not_fn(larger)) ==
          monomials.end() &&
      std::count(terms.coefficients.begin(), terms.coefficients.end(), 0) == 0) {
    return terms;
  }
  std::vector<std::size_t> order(terms.size());
  std::iota(order.begin(), order.end(), 0);
  // A merge sort, because terms often come in sorted runs, on which a quicksort can degrade.
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return larger(monomials[a], monomials[b]);
  });
  Polynomial total;
  total.coefficients.reserve(order.size());
  for (std::size_t k = 0; k < order.size();) {
    const Monomial monomial = monomials[order[k]];
    Number& coefficient = terms.coefficients[order[k]];
    while (++k < order.size() && monomials[order[k]] == monomial) {
      coefficient = ring.field.add(coefficient, terms.coefficients[order[k]]);
    }
    append_nonzero(total, monomial, std::move(coefficient));
  }
  return total;
}

Polynomial carried_over(Polynomial p, const Ring& from, Ring& to) {
  std::vector<Power> powers;
  for (Monomial& m : p.monomials) {
    powers.clear();
    from.monomials.for_each_power(m, [&](Power power) { powers.push_back(power); });
    m = to.monomials.intern_powers(powers);
  }
  return collected(to, std::move(p));
}

Polynomial sum(const Ring& ring, std::span<Polynomial> summands) {
  Polynomial terms;
  for (Polynomial& p : summands) {
    terms.monomials.insert(terms.monomials.end(), p.monomials.begin(), p.monomials.end());
  }
  terms.coefficients.reserve(terms.size());
  for (Polynomial& p : summands) {
    std::move(p.coefficients.begin(), p.coefficients.end(), std::back_inserter(terms.coefficients));
    p = {};
  }
  return collected(ring, std::move(terms));
}

Polynomial negated(const Ring& ring, Polynomial p) {
  for (Number& coefficient : p.coefficients) coefficient = ring.field.negate(coefficient);
  return p;
}

Polynomial scaled(Ring& ring, Polynomial p, const Number& coefficient, Monomial factor) {
  for (Monomial& m : p.monomials) m = ring.monomials.product(m, factor);
  if (coefficient == 1) return p;
  for (Number& c : p.coefficients) c = ring.field.multiply(c, coefficient);
  return p;
}

Polynomial product(Ring& ring, const Polynomial& a, const Polynomial& b) {
  if (b.size() == 1) return scaled(ring, a, b.coefficients.front(), b.lead());
  if (a.size() == 1) return scaled(ring, b, a.coefficients.front(), a.lead());
  TermSum total(ring);
  total.add_product(a, b);
  return total.take();
}

Polynomial power(Ring& ring, const Polynomial& base, Exponent exponent) {
  if (exponent == 0) return term(1);
  if (exponent == 1 || base.is_zero()) return base;
  if (base.size() == 1) {
    return term(number_power(ring.field, base.coefficients.front(), exponent),
                monomial_power(ring.monomials, base.lead(), exponent));
  }
  if (ring.field.is_rational() || exponent < ring.field.characteristic()) {
    return binomial_power(ring, base, exponent);
  }
  // In characteristic p, the p-th power of a sum is the sum of the p-th powers.
  const auto p = static_cast<Exponent>(ring.field.characteristic().get_ui());
  Polynomial frobenius = base;
  for (Monomial& m : frobenius.monomials) m = monomial_power(ring.monomials, m, p);
  const Polynomial high = power(ring, frobenius, exponent / p);
  return product(ring, high, power(ring, base, exponent % p));
}

Divider::Divider(Ring& ring, std::vector<Polynomial> divisors)
    : ring_(&ring), divisors_(std::move(divisors)), leads_(ring.monomials) {
  for (const Polynomial& divisor : divisors_) leads_.add(divisor.lead());
}

Division Divider::divide(const Polynomial& dividend) const {
  MonomialTable& table = ring_->monomials;
  const Field& field = ring_->field;
  const auto descending = [&table](Monomial a, Monomial b) { return table.less(b, a); };
  std::map<Monomial, Field::Sum, decltype(descending)> rest(descending);
  for (std::size_t k = 0; k < dividend.size(); ++k) {
    rest.emplace_hint(rest.end(), dividend.monomials[k], dividend.coefficients[k]);
  }
  Division division{std::vector<Polynomial>(divisors_.size()), {}};
  while (!rest.empty()) {
    auto top = rest.extract(rest.begin());
    Number coefficient = field.settle(std::move(top.mapped()));
    if (coefficient == 0) continue;
    const auto found = leads_.first_divisor(top.key());
    if (!found) {
      append_nonzero(division.remainder, top.key(), std::move(coefficient));
      continue;
    }
    const Polynomial& divisor = divisors_[*found];
    const Monomial factor = table.quotient(top.key(), divisor.lead());
    coefficient = field.multiply(coefficient, field.invert(divisor.coefficients.front()));
    const Number opposite = field.negate(coefficient);
    for (std::size_t k = 1; k < divisor.size(); ++k) {
      field.add_product(rest[table.product(factor, divisor.monomials[k])], opposite,
                        divisor.coefficients[k]);
    }
    append_nonzero(division.quotients[*found], factor, std::move(coefficient));
  }
  return division;
}

}  // namespace gbcert::solver
