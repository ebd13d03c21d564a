#include "solver/roots/univariate.hpp"

#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_poly.h>

#include <functional>
#include "solver/runtime/flint_cache.hpp"

namespace gbcert::solver::roots {
namespace {

/// Owns one of FLINT's structures.
template <class Struct>
class Owned {
 public:
  template <class Start>
  Owned(Start start, std::function<void(Struct*)> clear) : clear_(std::move(clear)) {
    start(&value_);
  }
  Owned(const Owned&) = delete;
  Owned& operator=(const Owned&) = delete;
  ~Owned() { clear_(&value_); }

  operator Struct*() { return &value_; }
  operator const Struct*() const { return &value_; }
  Struct* operator->() { return &value_; }

 private:
  Struct value_;
  std::function<void(Struct*)> clear_;
};

Owned<fmpz> flint_integer(const mpz_class& value) {
  free_flint_cache_at_thread_exit();
  return {[&](fmpz* own) { fmpz_init(own), fmpz_set_mpz(own, value.get_mpz_t()); }, fmpz_clear};
}

mpz_class gmp_integer(const fmpz* value) {
  mpz_class result;
  fmpz_get_mpz(result.get_mpz_t(), value);
  return result;
}

template <class FlintPolynomial>
Univariate coefficients_of(const FlintPolynomial& p) {
  Univariate result;
  for (slong k = 0; k < p.length; ++k) result.push_back(gmp_integer(p.coeffs + k));
  return result;
}

Owned<fmpz_poly_struct> over_integers(const Univariate& p = {}) {
  const auto start = [&](fmpz_poly_struct* own) {
    fmpz_poly_init(own);
    for (auto k = std::ssize(p); k-- > 0;) fmpz_poly_set_coeff_fmpz(own, k, flint_integer(p[k]));
  };
  return {start, fmpz_poly_clear};
}

Owned<fmpq_poly_struct> over_fractions(const Univariate& p) {
  const auto start = [&](fmpq_poly_struct* own) {
    fmpq_poly_init(own);
    fmpq_poly_set_fmpz_poly(own, over_integers(p));
  };
  return {start, fmpq_poly_clear};
}

Owned<nmod_poly_struct> over_word(mp_limb_t prime, const std::vector<Residue>& p = {}) {
  const auto start = [&](nmod_poly_struct* own) {
    nmod_poly_init(own, prime);
    for (auto k = std::ssize(p); k-- > 0;) nmod_poly_set_coeff_ui(own, k, p[k]);
  };
  return {start, nmod_poly_clear};
}

class Modulo {
 public:
  explicit Modulo(const mpz_class& p)
      : context_([&](auto* own) { fmpz_mod_ctx_init(own, flint_integer(p)); }, fmpz_mod_ctx_clear) {
  }

  operator const fmpz_mod_ctx_struct*() const { return context_; }

  Owned<fmpz_mod_poly_struct> polynomial(const Univariate& p = {}) const {
    const auto start = [&](fmpz_mod_poly_struct* own) {
      fmpz_mod_poly_init(own, context_);
      fmpz_mod_poly_set_fmpz_poly(own, over_integers(p), context_);
    };
    return {start, [this](auto* own) { fmpz_mod_poly_clear(own, context_); }};
  }

  /// What one of FLINT's ways to factor finds, each once.
  template <class Way>
  std::vector<Univariate> factors(const Univariate& p, Way way) const {
    Owned<fmpz_mod_poly_factor_struct> list(
        [this](auto* own) { fmpz_mod_poly_factor_init(own, context_); },
        [this](auto* own) { fmpz_mod_poly_factor_clear(own, context_); });
    way(list, polynomial(p), context_);
    std::vector<Univariate> result;
    for (slong k = 0; k < list->num; ++k) result.push_back(coefficients_of(list->poly[k]));
    return result;
  }

 private:
  Owned<fmpz_mod_ctx_struct> context_;
};

}  // namespace

Univariate trimmed(Univariate p) {
  while (!p.empty() && p.back() == 0) p.pop_back();
  return p;
}

Univariate denominator_of(const Component& component, const Field& field) {
  Univariate result;
  for (std::size_t k = 1; k < component.eliminant.size(); ++k) {
    result.emplace_back(component.eliminant[k] * component.scale * k);
    if (!field.is_rational()) result.back() %= field.characteristic();
  }
  return trimmed(std::move(result));
}

Univariate integer_product(const Univariate& a, const Univariate& b) {
  auto result = over_integers(a);
  fmpz_poly_mul(result, result, over_integers(b));
  return coefficients_of<fmpz_poly_struct>(*result);
}

Univariate primitive_gcd(const Univariate& a, const Univariate& b) {
  auto result = over_integers();
  fmpz_poly_gcd_modular(result, over_integers(a), over_integers(b));
  fmpz_poly_primitive_part(result, result);
  return coefficients_of<fmpz_poly_struct>(*result);
}

Univariate squarefree_part(const Univariate& p) {
  auto result = over_integers(p);
  auto repeats = over_integers();
  fmpz_poly_derivative(repeats, result);
  fmpz_poly_gcd(repeats, repeats, result);
  fmpz_poly_div(result, result, repeats);
  return coefficients_of<fmpz_poly_struct>(*result);
}

std::vector<Univariate> scaled_remainders(const std::vector<Univariate>& dividends,
                                          const Univariate& divisor) {
  std::vector<Univariate> numerators;
  std::vector<mpz_class> denominators;
  mpz_class common = 1;
  for (const Univariate& dividend : dividends) {
    auto rest = over_fractions(dividend);
    fmpq_poly_rem(rest, rest, over_fractions(divisor));
    numerators.push_back(coefficients_of<fmpq_poly_struct>(*rest));
    common = lcm(common, denominators.emplace_back(gmp_integer(rest->den)));
  }
  for (std::size_t k = 0; k < numerators.size(); ++k) {
    const mpz_class factor = common / denominators[k];
    for (mpz_class& c : numerators[k]) c *= factor;
  }
  return numerators;
}

std::pair<std::vector<Residue>, std::vector<Residue>> split_off_repeats(
    const WordField& field, const std::vector<Residue>& monic) {
  auto rest = over_word(field.prime(), monic);
  auto repeats = over_word(field.prime());
  nmod_poly_derivative(repeats, rest);
  nmod_poly_gcd(repeats, repeats, rest);
  nmod_poly_div(rest, rest, repeats);
  return {{repeats->coeffs, repeats->coeffs + repeats->length},
          {rest->coeffs, rest->coeffs + rest->length}};
}

Univariate product_modulo(const mpz_class& p, const Univariate& a, const Univariate& b) {
  Univariate result = integer_product(a, b);
  for (mpz_class& c : result) c %= p;
  return result;
}

Univariate squarefree_part_modulo(const mpz_class& p, const Univariate& monic) {
  Univariate result{1};
  for (const Univariate& factor : Modulo(p).factors(monic, fmpz_mod_poly_factor_squarefree)) {
    result = product_modulo(p, result, factor);
  }
  return result;
}

std::vector<Univariate> irreducible_factors(const mpz_class& p, const Univariate& monic) {
  std::vector<Univariate> factors = Modulo(p).factors(monic, fmpz_mod_poly_factor);
  std::ranges::sort(factors);
  return factors;
}

std::vector<Univariate> coordinates_of(const Component& component, const Field& field) {
  const Modulo modulo(field.characteristic());
  const auto f = modulo.polynomial(component.eliminant);
  auto inverse = modulo.polynomial(denominator_of(component, field));
  fmpz_mod_poly_invmod(inverse, inverse, f, modulo);
  std::vector<Univariate> coordinates;
  for (const Univariate& numerator : component.numerators) {
    auto value = modulo.polynomial(numerator);
    fmpz_mod_poly_mulmod(value, value, inverse, f, modulo);
    coordinates.push_back(coefficients_of<fmpz_mod_poly_struct>(*value));
  }
  return coordinates;
}

std::vector<std::vector<mpz_class>> points_of(const Component& component, const Field& field) {
  const mpz_class& p = field.characteristic();
  const auto linear_factors = [](auto&& list, auto&& f, auto&& context) {
    fmpz_mod_poly_roots(list, f, 0, context);
  };
  const Univariate denominator = denominator_of(component, field);
  std::vector<std::vector<mpz_class>> points;
  for (const Univariate& factor : Modulo(p).factors(component.eliminant, linear_factors)) {
    const mpz_class root = p - factor.front();
    const auto value_of = [&](const Univariate& q) {
      mpz_class value = 0;
      for (auto c = q.rbegin(); c != q.rend(); ++c) value = (value * root + *c) % p;
      return value;
    };
    const Number inverse = field.invert(value_of(denominator));
    auto& point = points.emplace_back();
    for (const Univariate& numerator : component.numerators) {
      point.push_back(field.multiply(value_of(numerator), inverse).get_num());
    }
  }
  return points;
}

mpq_class simplest_in(const Range& range) {
  if (range.low <= 0 && range.high >= 0) return 0;
  const auto fraction = [](const mpq_class& value) -> Owned<fmpq> {
    return {[&](fmpq* own) { fmpq_init(own), fmpq_set_mpq(own, value.get_mpq_t()); }, fmpq_clear};
  };
  auto simplest = fraction(0);
  fmpq_simplest_between(simplest, fraction(range.low), fraction(range.high));
  mpq_class result;
  fmpq_get_mpq(result.get_mpq_t(), simplest);
  return result;
}

}  // namespace gbcert::solver::roots
