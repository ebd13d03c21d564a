// With parameters, a step whose polynomial is zero can show that an input or an S-polynomial
// reduces to zero. That saves dividing. Only the monomials of its cofactors are looked at here.
#pragma once

#include <set>

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

class Relations {
 public:
  // The certificate has passed the rules `identity` and `basis`.
  explicit Relations(const Certificate& certificate) : certificate_(certificate) {
    for (const Id id : certificate.basis.value()) in_basis_[id] = true;
    for (Id id = certificate.input_count; id < certificate.lines.size(); ++id) {
      if (certificate.polynomial(id).is_zero()) look_at(certificate.lines[id].cofactors);
    }
  }

  bool settles_input(Id id) const { return in_basis_[id] || inputs_.contains(id); }
  bool settles_pair(Id a, Id b) const { return pairs_.contains({std::min(a, b), std::max(a, b)}); }

 private:
  struct Summand {
    Id id;
    Monomial factor;  // the leading ordinary monomial of its cofactor
  };

  void look_at(const Polynomial& cofactors) {
    std::vector<Summand> of_basis, others;
    Id previous = kNone;
    for (const Term& term : cofactors.terms) {
      if (std::exchange(previous, term.id) == term.id) continue;  // Only leading terms count.
      const Monomial factor = ring_.ordinary_part(ring_.monomials[term.monomial]);
      (in_basis_[term.id] ? of_basis : others).push_back({term.id, factor});
    }
    if (others.empty()) look_for_pair(of_basis);
    if (others.size() == 1 && others[0].factor.degree() == 0) inputs_.insert(others[0].id);
  }

  // Just two summands must lead with the largest monomial, and it must be their lcm.
  void look_for_pair(const std::vector<Summand>& summands) {
    Monomial top;
    Ids at_top;
    for (const auto& [id, factor] : summands) {
      const Monomial m = factor * lead(id);
      const int sign = ring_.order.compare(m, top);
      if (sign < 0) continue;
      if (sign > 0) at_top.clear();
      top = m;
      at_top.push_back(id);
    }
    if (at_top.size() == 2 && top == lcm(lead(at_top[0]), lead(at_top[1]))) {
      pairs_.emplace(at_top[0], at_top[1]);
    }
  }

  Monomial lead(Id id) const { return ring_.ordinary_part(certificate_.lm(id)); }

  const Certificate& certificate_;
  const Ring& ring_ = certificate_.ring;
  std::vector<bool> in_basis_ = std::vector<bool>(certificate_.lines.size());
  std::set<Id> inputs_;
  std::set<std::pair<Id, Id>> pairs_;  // the smaller id first
};

}  // namespace gbcert::checker
