// Turns lists of terms as they were written into polynomials as the rules need them.
#pragma once

#include <numeric>

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

inline bool are_like(const Term& a, const Term& b) {
  return a.id == b.id && a.monomial == b.monomial;
}

// Like terms must be neighbours.
inline void add_like_terms(const Field& field, Polynomial& p) {
  if (std::ranges::adjacent_find(p.terms, are_like) == p.terms.end()) return;
  Polynomial sum;
  Coefficients coefficients{{}, p.denominator()};
  for (auto term = p.terms.begin(); term != p.terms.end();) {
    const Term first = *term;
    Integer value = 0;
    for (; term != p.terms.end() && are_like(*term, first); ++term) {
      value += p.numerator(*term);
    }
    field.reduce(value);
    sum.terms.push_back({first.id, first.monomial, coefficients.add(field, std::move(value))});
  }
  sum.set_coefficients(std::move(coefficients));
  p = std::move(sum);
}

inline void drop_zeros(const Field& field, Polynomial& p) {
  std::erase_if(p.terms, [&](const Term& term) {
    return field.word != 0 ? term.coefficient == 0 : p.numerators()[term.coefficient].is_zero();
  });
}

// For each handle of the ring, how many of its monomials are larger.
inline std::vector<std::uint32_t> ranks_of_monomials(const Ring& ring) {
  std::vector<Handle> descending(ring.monomials.size());
  std::iota(descending.begin(), descending.end(), 0);
  std::ranges::stable_sort(descending, [&](Handle a, Handle b) {
    return ring.order.compare(ring.monomials[a], ring.monomials[b]) > 0;
  });
  std::vector<std::uint32_t> rank(descending.size());
  for (std::uint32_t k = 0; k < rank.size(); ++k) rank[descending[k]] = k;
  return rank;
}

// Puts a polynomial's terms in order, adds up like ones and drops those that are zero.
class TermSorter {
 public:
  explicit TermSorter(const Ring& ring) : field_(ring.field), rank_(ranks_of_monomials(ring)) {}

  void operator()(Polynomial& p) const {
    const auto before = [&](const Term& a, const Term& b) {
      return a.id != b.id ? a.id < b.id : rank_[a.monomial] < rank_[b.monomial];
    };
    if (!std::ranges::is_sorted(p.terms, before)) std::ranges::sort(p.terms, before);
    add_like_terms(field_, p);
    drop_zeros(field_, p);
  }

 private:
  const Field& field_;
  std::vector<std::uint32_t> rank_;
};

inline void normalise(Certificate& certificate, const Context& context) {
  const TermSorter put_in_order(certificate.ring);
  context.for_each("sorting", certificate.lines.size(), [&](auto id, auto, const Poll&) {
    put_in_order(certificate.lines[id].polynomial);
    put_in_order(certificate.lines[id].cofactors);
  });
  for (Polynomial& p : certificate.nonmembers) put_in_order(p);
  for (Polynomial& p : certificate.factors) put_in_order(p);
  for (auto& entry : certificate.scales) put_in_order(entry.second);

  certificate.term_count = 0;
  for (const Line& line : certificate.lines) {
    certificate.term_count += line.polynomial.terms.size() + line.cofactors.terms.size();
  }
  for (const Polynomial& p : certificate.nonmembers) certificate.term_count += p.terms.size();
}

}  // namespace gbcert::checker
