#include "checker/kernel/roots/univariate.hpp"

namespace gbcert::checker {

Univariate settled(const Field& field, Univariate p) {
  for (Integer& c : p) field.reduce(c);
  while (!p.empty() && p.back() == 0) p.pop_back();
  return p;
}

Univariate plus(Univariate a, const Univariate& b) {
  a.resize(std::max(a.size(), b.size()));
  for (std::size_t k = 0; k < b.size(); ++k) a[k] += b[k];
  return a;
}

Univariate times(Univariate p, const Integer& factor) {
  for (Integer& c : p) c *= factor;
  return p;
}

Univariate derivative(const Univariate& p) {
  Univariate result;
  for (std::size_t k = 1; k < p.size(); ++k) result.emplace_back(p[k] * k);
  return result;
}

Univariate mirrored(Univariate p) {
  for (std::size_t k = 1; k < p.size(); k += 2) p[k] = -p[k];
  return p;
}

Univariate long_remainder(const Field& field, Univariate p, const Univariate& divisor) {
  const Integer inverse = field.divide(1, divisor.back());
  for (; p.size() >= divisor.size(); p.pop_back()) {
    Integer factor = p.back() * inverse;
    field.reduce(factor);
    const std::size_t shift = p.size() - divisor.size();
    for (std::size_t k = 0; k < divisor.size(); ++k) p[shift + k] -= factor * divisor[k];
  }
  return settled(field, std::move(p));
}

Univariate primitive_part(Univariate p) {
  Integer content = 0;
  for (const Integer& c : p) content = gcd(content, c);
  for (Integer& c : p) c /= content;
  return p;
}

}  // namespace gbcert::checker
