// The format's section "Module representations": a bound on the signature of each line.
#pragma once

#include "checker/kernel/signatures/module_order.hpp"

namespace gbcert::checker {

template <class M>
class SignatureBounds {
 public:
  struct Bound {
    ModuleTerm<M> signature;
    bool exact = false;
  };

  SignatureBounds(const Certificate& certificate, const ModuleOrder<M>& order)
      : certificate_(certificate), order_(order), bounds_(certificate.lines.size()) {
    const MonomialTable& table = certificate.ring.monomials;
    for (Handle handle = 0; handle < table.size(); ++handle) monomials_.emplace_back(table[handle]);

    const Ids& generators = certificate.rewrite_basis.value().generators;
    for (std::size_t i = 0; i < generators.size(); ++i) {
      bounds_[generators[i]] = Bound{{M(), i}, true};
    }
    for (Id id = certificate.input_count; id < bounds_.size(); ++id) {
      if (!bounds_[id]) bounds_[id] = of_sum(certificate.lines[id].cofactors);
    }
  }

  const std::optional<Bound>& of_line(Id id) const { return bounds_[id]; }

  // Neither polynomial may be zero.
  std::optional<Bound> of_koszul(Id a, Id b) const {
    const std::optional<Bound> u = of_multiple(M(certificate_.lm(b)), a);
    const std::optional<Bound> v = of_multiple(M(certificate_.lm(a)), b);
    if (!u || !v) return std::nullopt;
    return larger(*u, *v);
  }

 private:
  std::optional<Bound> of_multiple(const M& m, Id id) const {
    const std::optional<Bound>& bound = bounds_[id];
    if (!bound) return std::nullopt;
    return Bound{bound->signature.times(m), bound->exact};
  }

  // Equal signatures may cancel.
  Bound larger(const Bound& u, const Bound& v) const {
    const int sign = order_.compare(u.signature, v.signature);
    if (sign == 0) return {u.signature, false};
    return sign > 0 ? u : v;
  }

  std::optional<Bound> of_sum(const Polynomial& cofactors) const {
    std::optional<Bound> top;
    Id previous = kNone;
    for (const Term& term : cofactors.terms) {
      if (std::exchange(previous, term.id) == term.id) continue;  // Only leading terms count.
      const std::optional<Bound> summand = of_multiple(monomials_[term.monomial], term.id);
      if (!summand) return std::nullopt;
      top = top ? larger(*top, *summand) : *summand;
    }
    return top;
  }

  const Certificate& certificate_;
  const ModuleOrder<M>& order_;
  std::vector<std::optional<Bound>> bounds_;  // by id
  std::vector<M> monomials_;                  // by handle
};

}  // namespace gbcert::checker
