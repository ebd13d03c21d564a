#include "checker/kernel/fields/exceptions.hpp"

namespace gbcert::checker {

Exceptions::Exceptions(const Certificate& certificate) : scalars_(certificate.ring.field) {
  for (const Polynomial& offered : certificate.factors) {
    factors_.push_back(leading_scalar(certificate.ring, offered));
  }
  is_used_.resize(factors_.size());
}

auto Exceptions::add(Scalar s) -> Factored {
  Exponents exponents;
  for (std::size_t k = 0; !is_constant(s); ++k) {
    if (k == factors_.size()) {
      factors_.push_back(s);
      is_used_.push_back(false);
    }
    while (std::optional<Scalar> rest = scalars_.exact_quotient(s, factors_[k])) {
      s = std::move(*rest);
      ++exponents[k];
      is_used_[k] = true;
    }
  }
  return {s.at(Monomial()), std::move(exponents)};
}

std::vector<Scalar> Exceptions::list() const {
  std::vector<Scalar> used;
  for (std::size_t k = 0; k < factors_.size(); ++k) {
    if (is_used_[k]) used.push_back(factors_[k]);
  }
  return used;
}

}  // namespace gbcert::checker
