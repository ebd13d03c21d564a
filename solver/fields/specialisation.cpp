#include "solver/fields/specialisation.hpp"

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

#include <utility>

namespace gbcert::solver {

// They are the roots of the gcd with z^p - z, whose degree is known before they are.
std::vector<Residue> roots_of(const Scalar& m, const WordField& field, std::size_t least) {
  std::array<nmod_poly_struct, 3> polynomials{};
  auto& [image, z, split] = polynomials;
  for (nmod_poly_struct& p : polynomials) nmod_poly_init(&p, field.prime());
  m.for_each_term([&, target = &image](Exponents e, const Number& c) {
    nmod_poly_set_coeff_ui(target, e[0], field.image_of_integer(c.get_num()));
  });
  std::vector<Residue> roots;
  if (std::cmp_equal(nmod_poly_degree(&image), m.degree())) {
    nmod_poly_set_coeff_ui(&z, 1, 1);
    nmod_poly_rem(&z, &z, &image);
    nmod_poly_powmod_ui_binexp(&split, &z, field.prime(), &image);
    nmod_poly_sub(&split, &split, &z);
    nmod_poly_gcd(&split, &split, &image);
  }
  if (std::cmp_greater_equal(nmod_poly_degree(&split), least)) {
    nmod_poly_factor_t factors;
    nmod_poly_factor_init(factors);
    nmod_poly_roots(factors, &split, 0);
    for (slong k = 0; k < factors->num; ++k) {
      roots.push_back(field.negate(nmod_poly_get_coeff_ui(factors->p + k, 0)));
    }
    nmod_poly_factor_clear(factors);
  }
  for (nmod_poly_struct& p : polynomials) nmod_poly_clear(&p);
  return roots;
}

std::optional<Residue> Specialisation::value_of(const Scalar& s) const {
  std::optional<Residue> sum = 0;
  s.for_each_term([&](Exponents exponents, const Number& c) {
    std::optional<Residue> term = field.image(c);
    for (std::size_t v = 0; term && v < point.size(); ++v) {
      term = field.multiply(*term, n_powmod(point[v], exponents[v], field.prime()));
    }
    sum = sum && term ? std::optional(field.add(*sum, *term)) : std::nullopt;
  });
  return sum;
}

std::optional<Draft<WordField>> Specialisation::inputs_of(const FieldProof& proof) const {
  Draft<WordField> draft;
  draft.input_count = proof.input_count;
  for (const FieldStep& input : std::span(proof.steps).first(proof.input_count)) {
    std::vector<Residue> values;
    for (const Scalar& c : input.polynomial.coefficients) {
      if (values.emplace_back(value_of(c).value_or(0)) == 0) return std::nullopt;
    }
    draft.add({{input.polynomial.monomials, std::move(values)}, {}, {}});
  }
  return draft;
}

bool has_specialisations(const CoefficientField& field) {
  constexpr unsigned kFewPoints = 100;
  constexpr unsigned kHighDegree = 64;  // Beyond it, a prime with a root may be long in coming.
  if (field.is_extension()) {
    return field.base.is_rational() && field.minpoly.degree() <= kHighDegree;
  }
  return field.base.is_rational() ||
         (WordField::can_hold(field.base) && field.base.characteristic() > kFewPoints);
}

Specialisation random_specialisation(const CoefficientField& field, std::mt19937_64& random) {
  constexpr Residue kLeast = WordField::kPrimeBound / 2;
  for (;;) {
    const WordField modular(field.base.is_rational()
                                ? n_nextprime(kLeast + random() % (kLeast - 1000), 1)
                                : field.base.characteristic().get_ui());
    Specialisation chosen{modular, {}};
    if (!field.is_extension()) {
      chosen.point.resize(field.symbols.size());
      for (Residue& value : chosen.point) value = 1 + random() % (modular.prime() - 1);
      return chosen;
    }
    const std::vector<Residue> roots = roots_of(field.minpoly, modular, 1);
    if (!roots.empty()) return {modular, {roots.front()}};
  }
}

std::mt19937_64 unforeseen_random(const FieldProof& proof) {
  constexpr std::uint64_t kOdd = 0x9e3779b97f4a7c15;
  constexpr unsigned long kModulus = 4294967291;
  std::uint64_t hash = 0;
  const auto mix = [&](std::uint64_t word) { hash = (std::rotl(hash, 23) ^ word) * kOdd; };
  for (const FieldStep& input : std::span(proof.steps).first(proof.input_count)) {
    for (const Scalar& s : input.polynomial.coefficients) {
      s.for_each_term([&](Exponents exponents, const Number& c) {
        for (const Exponent e : exponents) mix(e);
        mix(mpz_fdiv_ui(c.get_num_mpz_t(), kModulus));
        mix(mpz_fdiv_ui(c.get_den_mpz_t(), kModulus));
      });
    }
  }
  return std::mt19937_64(hash);
}

}  // namespace gbcert::solver
