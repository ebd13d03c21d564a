#include "checker/ties/remainders.hpp"

#include <fmt/format.h>

#include "checker/kernel/fields/pseudo_division.hpp"

namespace gbcert::checker {

std::vector<PlainPolynomial> remainders_of(Certificate& certificate,
                                           const std::vector<PlainPolynomial>& polynomials,
                                           const Context& context) {
  if (certificate.has_parameters()) {
    const PseudoDivider divider(certificate, context);
    std::vector<PlainPolynomial> remainders;
    remainders.reserve(polynomials.size());
    for (const PlainPolynomial& p : polynomials) remainders.push_back(divider.remainder(p, true));
    return remainders;
  }
  std::vector<Polynomial> dividends;
  dividends.reserve(polynomials.size());
  for (const PlainPolynomial& p : polynomials) dividends.push_back(from_plain(certificate.ring, p));
  return normal_forms(certificate, dividends, context);
}

std::string remainder_text(const Certificate& certificate, const PlainPolynomial& remainder) {
  return fmt::format("its normal form is {}{}",
                     certificate.has_parameters() ? "a multiple of " : "",
                     spell_briefly(certificate.ring, remainder));
}

std::string spell_briefly(const Ring& ring, const PlainPolynomial& p) {
  constexpr std::size_t kLongest = 120;
  std::string text = spell(ring, {p.begin(), p.begin() + std::min(p.size(), kLongest)});
  if (text.size() <= kLongest) return text;
  const std::size_t sign = text.find_last_of("+-", kLongest);
  return text.substr(0, sign == text.npos || sign == 0 ? kLongest : sign + 1) + "...";
}

}  // namespace gbcert::checker
