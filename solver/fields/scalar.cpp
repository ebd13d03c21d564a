#include "solver/fields/scalar.hpp"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>
#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mod_mpoly_factor.h>

#include "common/errors.hpp"

// FLINT has the same functions, with the same arguments, for both kinds of coefficient. The objects
// below convert themselves to the pointers that either kind wants.
#define GBCERT_MPOLY(flint, name, ...)                                  \
  ((flint).is_rational ? fmpq_mpoly_##name(__VA_ARGS__, (flint).over_q) \
                       : fmpz_mod_mpoly_##name(__VA_ARGS__, (flint).modular))

namespace gbcert::solver {
namespace {

/// A rational number as FLINT holds it.
struct FlintNumber {
  FlintNumber() { fmpq_init(value); }
  explicit FlintNumber(const Number& number) : FlintNumber() {
    fmpq_set_mpq(value, number.get_mpq_t());
  }
  FlintNumber(const FlintNumber&) = delete;
  FlintNumber& operator=(const FlintNumber&) = delete;
  ~FlintNumber() { fmpq_clear(value); }

  operator fmpq*() { return value; }
  operator fmpz*() { return fmpq_numref(value); }

  fmpq_t value;
};

void require_success(int status) {
  if (status == 0) throw common::LimitError("a coefficient has exponents that are too large");
}

}  // namespace

struct Scalar::Flint {
  Flint(const Field& field, std::size_t count) : is_rational(field.is_rational()), symbols(count) {
    if (is_rational) {
      fmpq_mpoly_ctx_init(over_q, static_cast<slong>(count), ORD_LEX);
    } else {
      fmpz_mod_mpoly_ctx_init(modular, static_cast<slong>(count), ORD_LEX,
                              FlintNumber(field.characteristic()));
    }
  }
  Flint(const Flint&) = delete;
  Flint& operator=(const Flint&) = delete;
  ~Flint() { is_rational ? fmpq_mpoly_ctx_clear(over_q) : fmpz_mod_mpoly_ctx_clear(modular); }

  bool is_rational;
  std::size_t symbols;
  fmpq_mpoly_ctx_t over_q{};
  fmpz_mod_mpoly_ctx_t modular{};
};

struct Scalar::Terms {
  explicit Terms(std::shared_ptr<Flint> ring) : flint(std::move(ring)) {
    GBCERT_MPOLY(*flint, init, *this);
  }
  Terms(const Terms&) = delete;
  Terms& operator=(const Terms&) = delete;
  ~Terms() { GBCERT_MPOLY(*flint, clear, *this); }

  operator fmpq_mpoly_struct*() { return &over_q; }
  operator fmpz_mod_mpoly_struct*() { return &modular; }

  std::shared_ptr<Terms> fresh() const { return std::make_shared<Terms>(flint); }

  std::shared_ptr<Terms> constant(FlintNumber& value) const {
    auto result = fresh();
    flint->is_rational ? fmpq_mpoly_set_fmpq(*result, value, flint->over_q)
                       : fmpz_mod_mpoly_set_fmpz(*result, value, flint->modular);
    return result;
  }

  void get_coefficient(FlintNumber& value, slong k) {
    flint->is_rational ? fmpq_mpoly_get_term_coeff_fmpq(value, *this, k, flint->over_q)
                       : fmpz_mod_mpoly_get_term_coeff_fmpz(value, *this, k, flint->modular);
  }

  std::shared_ptr<Flint> flint;
  union {
    fmpq_mpoly_struct over_q;
    fmpz_mod_mpoly_struct modular;
  };
};

Scalar::Scalar(std::shared_ptr<Terms> terms) : terms_(std::move(terms)) {
  if (size() == 0) terms_.reset();
}

std::size_t Scalar::size() const {
  return is_zero() ? 0 : GBCERT_MPOLY(*terms_->flint, length, *terms_);
}

bool Scalar::is_constant() const { return size() <= 1 && degree() == 0; }

bool Scalar::is_one() const {
  return !is_zero() && GBCERT_MPOLY(*terms_->flint, is_one, *terms_) != 0;
}

std::uint64_t Scalar::degree() const {
  return is_zero() ? 0 : GBCERT_MPOLY(*terms_->flint, total_degree_si, *terms_);
}

void Scalar::for_each_term(const Visit& visit) const {
  if (is_zero()) return;
  std::vector<ulong> wide(terms_->flint->symbols);
  std::vector<Exponent> exponents(wide.size());
  FlintNumber held;
  Number coefficient;
  for (slong k = 0; k < static_cast<slong>(size()); ++k) {
    GBCERT_MPOLY(*terms_->flint, get_term_exp_ui, wide.data(), *terms_, k);
    for (std::size_t v = 0; v < wide.size(); ++v) {
      require_success(wide[v] <= INT32_MAX ? 1 : 0);
      exponents[v] = static_cast<Exponent>(wide[v]);
    }
    terms_->get_coefficient(held, k);
    fmpq_get_mpq(coefficient.get_mpq_t(), held);
    visit(exponents, coefficient);
  }
}

Scalar operator+(const Scalar& a, const Scalar& b) {
  if (a.is_zero() || b.is_zero()) return a.is_zero() ? b : a;
  auto sum = a.terms_->fresh();
  GBCERT_MPOLY(*sum->flint, add, *sum, *a.terms_, *b.terms_);
  return Scalar(std::move(sum));
}

Scalar operator-(const Scalar& a) {
  if (a.is_zero()) return a;
  auto negative = a.terms_->fresh();
  GBCERT_MPOLY(*negative->flint, neg, *negative, *a.terms_);
  return Scalar(std::move(negative));
}

Scalar operator*(const Scalar& a, const Scalar& b) {
  if (a.is_zero() || b.is_one()) return a;
  if (b.is_zero() || a.is_one()) return b;
  auto product = a.terms_->fresh();
  GBCERT_MPOLY(*product->flint, mul, *product, *a.terms_, *b.terms_);
  return Scalar(std::move(product));
}

bool operator==(const Scalar& a, const Scalar& b) {
  if (a.is_zero() || b.is_zero()) return a.is_zero() && b.is_zero();
  return GBCERT_MPOLY(*a.terms_->flint, equal, *a.terms_, *b.terms_) != 0;
}

std::optional<Scalar> Scalar::divided_by(const Scalar& divisor) const {
  if (is_zero() || divisor.is_one()) return *this;
  auto quotient = terms_->fresh();
  if (GBCERT_MPOLY(*terms_->flint, divides, *quotient, *terms_, *divisor.terms_) == 0) return {};
  return Scalar(std::move(quotient));
}

std::pair<Scalar, Scalar> Scalar::division(const Scalar& divisor) const {
  if (is_zero()) return {};
  auto quotient = terms_->fresh();
  auto remainder = terms_->fresh();
  GBCERT_MPOLY(*terms_->flint, divrem, *quotient, *remainder, *terms_, *divisor.terms_);
  return {Scalar(std::move(quotient)), Scalar(std::move(remainder))};
}

Scalar gcd(const Scalar& a, const Scalar& b) {
  auto common = a.terms_->fresh();
  require_success(GBCERT_MPOLY(*common->flint, gcd, *common, *a.terms_, *b.terms_));
  if (common->flint->is_rational) {
    // Such a polynomial is held as its content times a primitive one.
    fmpq_gcd(common->over_q.content, a.terms_->over_q.content, b.terms_->over_q.content);
  }
  return Scalar(std::move(common));
}

Scalar Scalar::unit() const {
  FlintNumber value;
  if (terms_->flint->is_rational) {
    fmpq_set(value, terms_->over_q.content);
  } else {
    terms_->get_coefficient(value, 0);
  }
  return Scalar(terms_->constant(value));
}

std::vector<Scalar> Scalar::factors() const {
  if (is_constant()) return {};
  struct Factors {
    operator fmpq_mpoly_factor_struct*() { return over_q; }
    operator fmpz_mod_mpoly_factor_struct*() { return modular; }
    fmpq_mpoly_factor_t over_q;
    fmpz_mod_mpoly_factor_t modular;
  } found{};
  Flint& flint = *terms_->flint;
  GBCERT_MPOLY(flint, factor_init, found);
  const int status = GBCERT_MPOLY(flint, factor, found, *terms_);
  std::vector<Scalar> list;
  for (slong k = 0; status != 0 && k < GBCERT_MPOLY(flint, factor_length, found); ++k) {
    auto base = terms_->fresh();
    GBCERT_MPOLY(flint, factor_swap_base, *base, found, k);
    const Scalar factor(std::move(base));
    list.push_back(factor / factor.unit());
  }
  GBCERT_MPOLY(flint, factor_clear, found);
  require_success(status);
  return list;
}

ScalarRing::ScalarRing(const Field& field, std::size_t symbols)
    : flint_(std::make_shared<Scalar::Flint>(field, symbols)) {}

Scalar ScalarRing::constant(const Number& value) const {
  FlintNumber number(value);
  return Scalar(Scalar::Terms(flint_).constant(number));
}

Scalar ScalarRing::from_terms(Exponents exponents, std::span<const Number> coefficients) const {
  auto terms = std::make_shared<Scalar::Terms>(flint_);
  std::vector<ulong> wide(flint_->symbols);
  for (std::size_t k = 0; k < coefficients.size(); ++k) {
    std::ranges::copy(exponents.subspan(k * wide.size(), wide.size()), wide.begin());
    FlintNumber c(coefficients[k]);
    flint_->is_rational ? fmpq_mpoly_push_term_fmpq_ui(*terms, c, wide.data(), flint_->over_q)
                        : fmpz_mod_mpoly_push_term_fmpz_ui(*terms, c, wide.data(), flint_->modular);
  }
  GBCERT_MPOLY(*flint_, sort_terms, *terms);
  GBCERT_MPOLY(*flint_, combine_like_terms, *terms);
  return Scalar(std::move(terms));
}

}  // namespace gbcert::solver

#undef GBCERT_MPOLY
