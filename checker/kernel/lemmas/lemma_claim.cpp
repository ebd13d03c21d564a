#include "checker/kernel/lemmas/lemma_claim.hpp"

#include "checker/kernel/normalise.hpp"

namespace gbcert::checker {
namespace {

// With h after the other variables. Monomials of one degree compare as they do with h = 1.
Order homogenised(Order order, std::size_t variable_count) {
  // In one degree, more h is less of the others. That is the first thing that grevlex looks at,
  // while deglex needs a row to say so. Lex ignores it, and in one degree is the same as deglex.
  if (order.ties == Order::kDeglex) order.weights.emplace_back(variable_count, 1);
  if (order.ties == Order::kLex) order.ties = Order::kDeglex;
  for (auto& row : order.weights) row.push_back(0);
  return order;
}

// Times the power of h that brings it to the degree.
Monomial homogenised(const Monomial& m, std::uint32_t h, std::uint64_t degree) {
  const std::uint64_t exponent = degree - m.degree();
  if (exponent > UINT32_MAX) limit("a computed exponent reached 2^32");
  Powers powers = m.powers();
  if (exponent > 0) powers.push_back({h, static_cast<std::uint32_t>(exponent)});
  return Monomial(std::move(powers));
}

}  // namespace

const Order& order_of_states(const Certificate& certificate, const Lemma& lemma) {
  const bool is_own = lemma.route == Lemma::kA || lemma.route == Lemma::kH;
  return is_own ? lemma.order : certificate.ring.order;
}

std::uint64_t degree_to_check(const Lemma& lemma) {
  if (!lemma.truncated) return UINT64_MAX;
  return lemma.degrees.empty() ? 0 : std::ranges::max(lemma.degrees);
}

Certificate claim_of(const Certificate& certificate, const Lemma& lemma, const Context& context) {
  const Ring& ring = certificate.ring;
  const bool has_h = lemma.route == Lemma::kH;
  const std::uint32_t h = ring.variables.size();

  Certificate claim;
  claim.ring = {ring.variables, ring.field, order_of_states(certificate, lemma), {}};
  if (has_h) {
    claim.ring.variables.emplace_back("(h)");  // which is no name of the user's
    claim.ring.order = homogenised(claim.ring.order, h);
  }

  const auto add_line = [&](Id id, std::uint64_t degree) {
    Polynomial p = certificate.polynomial(id);
    for (Term& term : p.terms) {
      const Monomial& m = ring.monomials[term.monomial];
      term.monomial = has_h ? claim.ring.monomials.intern(homogenised(m, h, degree))
                            : claim.ring.monomials.intern(m);
    }
    claim.lines.push_back({certificate.name(id), std::move(p), {}});
  };

  const std::uint64_t max_degree = degree_to_check(lemma);
  for (const Id id : lemma.from) {
    const std::uint64_t sugar = ring.degree(certificate.polynomial(id));
    if (sugar <= max_degree) add_line(id, sugar);
  }
  claim.input_count = claim.lines.size();

  Ids& basis = claim.basis.emplace();
  for (std::size_t k = 0; k < lemma.states.size(); ++k) {
    basis.push_back(claim.lines.size());
    add_line(lemma.states[k], has_h ? lemma.degrees[k] : 0);
  }
  normalise(claim, context);
  return claim;
}

}  // namespace gbcert::checker
