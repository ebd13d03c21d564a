// Terms of the module, their order, and the ranks of a rewrite basis's elements.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

template <class M>
struct ModuleTerm {
  M monomial;
  std::size_t position = 0;

  static ModuleTerm of(const Signature& stated) { return {M(stated.monomial), stated.position}; }
  ModuleTerm times(const M& m) const { return {m * monomial, position}; }
  bool operator==(const ModuleTerm&) const = default;

  std::string spell(const Ring& ring) const {
    return ring.spell(Monomial(monomial.powers())) + "*e" + std::to_string(position + 1);
  }
};

template <class M>
struct Element {
  Id id;
  M lead;
  ModuleTerm<M> signature;
};

template <class M>
class ModuleOrder {
 public:
  explicit ModuleOrder(const Certificate& certificate)
      : certificate_(certificate), basis_(certificate.rewrite_basis.value()) {
    for (const Id id : basis_.generators) {
      const bool is_zero = certificate.polynomial(id).is_zero();
      generator_leads_.push_back(is_zero ? M() : M(certificate.lm(id)));
    }
  }

  int compare(const ModuleTerm<M>& u, const ModuleTerm<M>& v) const {
    const Order& order = certificate_.ring.order;
    const M& g = generator_leads_[u.position];
    const M& h = generator_leads_[v.position];
    int first = 0;
    if (u.position == v.position || basis_.module_order == RewriteBasis::kTop) {
      first = compare_in(order, u.monomial, v.monomial);
    } else if (basis_.module_order == RewriteBasis::kSchreyer) {
      first = compare_in(order, u.monomial * g, v.monomial * h);
    } else if (basis_.module_order == RewriteBasis::kDpot) {
      first = compare_numbers(u.monomial.degree() + g.degree(), v.monomial.degree() + h.degree());
    }
    return first != 0 ? first : compare_numbers(u.position, v.position);
  }

  // Compares sig(a)/lm(a) with sig(b)/lm(b), which is to compare the halves u and v of their pair.
  int compare_ratios(const Element<M>& a, const Element<M>& b) const {
    return compare(a.signature.times(b.lead), b.signature.times(a.lead));
  }

  // The elements, each outranked by those after it. None may be zero.
  std::vector<Element<M>> ranked(RewriteBasis::RewriteOrder order) const {
    std::vector<Element<M>> elements;
    for (const RewriteBasis::Entry& e : basis_.elements) {
      elements.push_back({e.id, M(certificate_.lm(e.id)), ModuleTerm<M>::of(e.signature)});
    }
    std::stable_sort(elements.begin(), elements.end(), [&](const auto& a, const auto& b) {
      const int by_ratio = order == RewriteBasis::kRat ? compare_ratios(a, b) : 0;
      return (by_ratio != 0 ? by_ratio : compare(a.signature, b.signature)) < 0;
    });
    return elements;
  }

 private:
  const Certificate& certificate_;
  const RewriteBasis& basis_;
  std::vector<M> generator_leads_;
};

}  // namespace gbcert::checker
