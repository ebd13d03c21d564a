// The user's polynomials over the certificate's field, whichever it is, and the exceptions that
// come of tying them in.
#pragma once

#include "checker/kernel/fields/exceptions.hpp"
#include "checker/plain_polynomials.hpp"
#include "common/expression.hpp"

namespace gbcert::checker {

struct Fraction {
  PlainPolynomial numerator;               // in an extension, reduced modulo the minimal polynomial
  Exceptions::Exponents denominator = {};  // only with parameters
};

class FieldValues {
 public:
  // The certificate is verified.
  FieldValues(const Certificate& certificate, const Context& context);

  // Throws InputError for a divisor that is not a non-zero scalar, and LimitError for a result that
  // is too large. With parameters, every divisor joins the exceptions.
  Fraction evaluate(const common::Expression& expression);
  Fraction difference(Fraction a, Fraction b);

  // Whether p is the value; or, with parameters, that times a scalar, which joins the exceptions.
  bool stands_for(const PlainPolynomial& p, const Fraction& value);
  // Makes sure that p leads with one monomial wherever the verdict holds, or rejects.
  void keep_lead(const char* rule, const PlainPolynomial& p);
  // Rejects unless a file's field has the certificate's symbols and minimal polynomial.
  void require_field(const char* rule, const std::string& file,
                     const std::vector<std::string>& symbols,
                     const std::optional<common::Expression>& minpoly) const;

  // Rejects unless each exception divides one of these scalars, or is a constant times a product of
  // them.
  void require_exceptions_among(const std::vector<common::Expression>& list) const;
  std::vector<std::string> exceptions() const;

 private:
  const Certificate& certificate_;
  const Ring& ring_ = certificate_.ring;
  Exceptions exceptions_;
};

std::vector<std::string> ordinary_names(const Ring& ring);
std::vector<std::string> symbol_names(const Ring& ring);
// Made monic. The certificate must have one.
std::string minpoly_text(const Certificate& certificate);
// The same characteristic, symbols and minimal polynomial.
bool have_one_field(const Certificate& a, const Certificate& b);

}  // namespace gbcert::checker
