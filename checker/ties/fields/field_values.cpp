#include "checker/ties/fields/field_values.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "checker/kernel/fields/field_rules.hpp"
#include "checker/ties/evaluation.hpp"
#include "checker/ties/fields/fraction_algebra.hpp"

namespace gbcert::checker {
namespace {

std::string monic_text(const Ring& ring, PlainPolynomial p) {
  const Rational lead = p.empty() ? 1 : p.front().coefficient;
  for (PlainTerm& term : p) term.coefficient = ring.field.element(term.coefficient / lead);
  return spell(ring, p);
}

// In words, so that two fields over one prime field are equal just if their words are.
std::string symbols_text(const std::vector<std::string>& symbols, const std::string& minpoly) {
  if (symbols.empty()) return "no symbols";
  const std::string names = fmt::format("{}", fmt::join(symbols, ", "));
  return minpoly.empty() ? "the parameters " + names : "the root " + names + " of " + minpoly;
}

std::string symbols_text(const Certificate& certificate) {
  return symbols_text(symbol_names(certificate.ring),
                      certificate.minpoly ? minpoly_text(certificate) : "");
}

}  // namespace

FieldValues::FieldValues(const Certificate& certificate, const Context& context)
    : certificate_(certificate), exceptions_(exceptions_of(certificate, context)) {}

Fraction FieldValues::evaluate(const common::Expression& expression) {
  if (ring_.symbol_count == 0) return {checker::evaluate(ring_, expression)};
  FractionAlgebra algebra(certificate_, exceptions_);
  return common::evaluate(expression, algebra);
}

Fraction FieldValues::difference(Fraction a, Fraction b) {
  const FractionAlgebra algebra(certificate_, exceptions_);
  std::array summands{std::move(a), algebra.negate(std::move(b))};
  return algebra.sum(summands);
}

// If p = s·n/d, then p·d = s·n, and the leading coefficients give s.
bool FieldValues::stands_for(const PlainPolynomial& p, const Fraction& value) {
  const PlainPolynomial& n = value.numerator;
  FractionAlgebra algebra(certificate_, exceptions_);
  if (p == n) return true;
  if (!certificate_.has_parameters()) return certificate_.minpoly && algebra.reduced(p) == n;
  if (p.empty() || n.empty()) return false;
  const PlainPolynomial cleared = algebra.times(p, value.denominator);
  const std::optional<Scalar> s =
      ScalarArithmetic(ring_.field)
          .exact_quotient(leading_scalar(ring_, cleared), leading_scalar(ring_, n));
  if (!s || PlainAlgebra(ring_).multiply(n, as_plain(*s)) != cleared) return false;
  exceptions_.add(*s);
  return true;
}

void FieldValues::keep_lead(const char* rule, const PlainPolynomial& p) {
  if (p.empty() || ring_.symbol_count == 0) return;
  const Scalar lead = leading_scalar(ring_, p);
  if (certificate_.has_parameters()) {
    exceptions_.add(lead);
  } else if (!is_invertible(certificate_, lead)) {
    reject(rule, "the leading coefficient " + quote(spell(ring_, as_plain(lead))) +
                     " vanishes at a root of the minimal polynomial, which is therefore reducible");
  }
}

void FieldValues::require_field(const char* rule, const std::string& file,
                                const std::vector<std::string>& symbols,
                                const std::optional<common::Expression>& minpoly) const {
  std::string stated;
  if (minpoly) {
    // Its one variable is the last of the file's, and the certificate may have one more.
    const std::vector<std::uint32_t> last(ring_.variables.size(), ring_.variables.size() - 1);
    stated = monic_text(ring_, checker::evaluate(ring_, minpoly->renumbered(last)));
  }
  const std::string theirs = symbols_text(symbols, stated);
  if (theirs == symbols_text(certificate_)) return;
  reject(rule, fmt::format("the field has {} in {}, but {} in the certificate", theirs, file,
                           symbols_text(certificate_)));
}

void FieldValues::require_exceptions_among(const std::vector<common::Expression>& list) const {
  const ScalarArithmetic scalars(ring_.field);
  std::vector<Scalar> factors;
  for (const common::Expression& written : list) {
    const PlainPolynomial p = checker::evaluate(ring_, written);
    const Scalar factor = leading_scalar(ring_, p);
    if (as_plain(factor) != p || is_constant(factor)) {
      throw common::InputError(written.position(),
                               "expected a polynomial in the parameters alone, and no constant");
    }
    factors.push_back(factor);
  }
  for (Scalar rest : exceptions_.list()) {
    const auto is_multiple = [&](const Scalar& s) {
      return scalars.exact_quotient(s, rest).has_value();
    };
    if (std::ranges::any_of(factors, is_multiple)) continue;
    for (const Scalar& factor : factors) {
      while (std::optional<Scalar> less = scalars.exact_quotient(rest, factor)) {
        rest = std::move(*less);
      }
    }
    if (!is_constant(rest)) {
      reject("exceptions", "the list lacks " + quote(spell(ring_, as_plain(rest))));
    }
  }
}

std::vector<std::string> FieldValues::exceptions() const {
  std::vector<std::string> texts;
  for (const Scalar& s : exceptions_.list()) texts.push_back(spell(ring_, as_plain(s)));
  return texts;
}

std::vector<std::string> ordinary_names(const Ring& ring) {
  return {ring.variables.begin(), ring.variables.begin() + ring.ordinary_count()};
}

std::vector<std::string> symbol_names(const Ring& ring) {
  return {ring.variables.begin() + ring.ordinary_count(), ring.variables.end()};
}

std::string minpoly_text(const Certificate& certificate) {
  const Ring& ring = certificate.ring;
  return monic_text(ring, to_plain(ring, certificate.polynomial(certificate.minpoly.value())));
}

bool have_one_field(const Certificate& a, const Certificate& b) {
  return a.ring.field.characteristic == b.ring.field.characteristic &&
         symbols_text(a) == symbols_text(b);
}

}  // namespace gbcert::checker
