// The rule `range`. Where its variables are 0 or 1, a linear line is an integer between two bounds.
// If no multiple of p lies between them, the line is not zero there.
#include <set>

#include "checker/kernel/decision/rules.hpp"

namespace gbcert::checker {
namespace {

// The x of a line c·x^2 - c·x. Rejects any other line.
std::uint32_t bit_of(const Certificate& certificate, Id id) {
  const Ring& ring = certificate.ring;
  const Polynomial& line = certificate.polynomial(id);
  if (line.terms.size() == 2) {
    const std::uint32_t x = ring.lm(line).powers().at(0).variable;
    const Integer total = line.numerator(line.terms[0]) + line.numerator(line.terms[1]);
    if (ring.lm(line) == Monomial({{x, 2}}) &&
        ring.monomials[line.terms[1].monomial] == Monomial({{x, 1}}) &&
        total == ring.field.characteristic) {
      return x;
    }
  }
  reject("range", certificate.name(id) + " is not a multiple of x^2 - x for a variable x");
}

}  // namespace

void range_rule(const Certificate& certificate, const Conflict& conflict) {
  std::set<std::uint32_t> bits;
  for (std::size_t k = 1; k < conflict.lines.size(); ++k) {
    bits.insert(bit_of(certificate, conflict.lines[k]));
  }

  const Ring& ring = certificate.ring;
  const Integer& p = ring.field.characteristic;
  const std::string& name = certificate.name(conflict.lines.at(0));
  const Polynomial& line = certificate.polynomial(conflict.lines.at(0));
  if (ring.degree(line) > 1) reject("range", name + " is not linear");
  Integer low = 0;
  Integer high = 0;
  for (const Term& term : line.terms) {
    const Powers& powers = ring.monomials[term.monomial].powers();
    if (!powers.empty() && !bits.contains(powers[0].variable)) {
      reject("range", ring.variables[powers[0].variable] + " is not among the bits");
    }
    Integer weight = line.numerator(term);
    if (2 * weight > p) weight -= p;
    if (powers.empty() || weight < 0) low += weight;
    if (powers.empty() || weight > 0) high += weight;
  }
  Integer above_multiple = high;
  ring.field.reduce(above_multiple);
  if (high - above_multiple >= low) {
    reject("range", "the bounds of " + name + " enclose a multiple of p");
  }
}

}  // namespace gbcert::checker
