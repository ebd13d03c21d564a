// Bounds on signatures, and the rules that make the elements a rewrite basis. They look at leading
// monomials only, and each relies on those before it.
#pragma once

#include <span>

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

class SignatureRules {
 public:
  SignatureRules(const Certificate& certificate, const Context& context)
      : certificate_(certificate), context_(context), basis_(*certificate.rewrite_basis) {
    bounds_.resize(certificate.lines.size());
    for (const Id id : basis_.generators) {
      bounds_[id] = Bound{{{}, generator_leads_.size()}, true};
      const bool is_zero = certificate.polynomial(id).is_zero();
      generator_leads_.push_back(is_zero ? Monomial() : certificate.lm(id));
    }
    for (Id id = certificate.input_count; id < bounds_.size(); ++id) {
      if (!bounds_[id]) bounds_[id] = bound_of_step(id);
    }
  }

  void signature() const {
    for (const Entry& element : basis_.elements) {
      const std::string subject = "element " + certificate_.name(element.id);
      if (certificate_.polynomial(element.id).is_zero()) reject("signature", subject + " is zero");
      require_bound("signature", subject, bounds_[element.id], element.signature);
    }
    const std::vector<const Entry*> sorted = ranked(RewriteBasis::kAdd);
    for (std::size_t k = 1; k < sorted.size(); ++k) {
      if (sorted[k - 1]->signature != sorted[k]->signature) continue;
      reject("signature", "elements " + certificate_.name(sorted[k - 1]->id) + " and " +
                              certificate_.name(sorted[k]->id) + " have the same signature");
    }
  }

  void syzygy() const {
    const auto is_zero = [&](Id id) { return certificate_.polynomial(id).is_zero(); };
    for (const auto& [id, partner, stated] : basis_.syzygies) {
      std::string subject = "the syzygy of " + certificate_.name(id);
      if (partner) subject += " and " + certificate_.name(*partner);
      if (!partner && !is_zero(id)) reject("syzygy", subject + " is not zero");
      if (partner && (is_zero(id) || is_zero(*partner))) reject("syzygy", subject + " uses a zero");
      const std::optional<Bound> bound = partner ? bound_of_koszul(id, *partner) : bounds_[id];
      require_bound("syzygy", subject, bound, stated);
    }
  }

  void rewrite() const {
    // By position: the signatures of the syzygies, and then of the elements by descending rank.
    std::vector<std::vector<Monomial>> rewriters(basis_.generators.size());
    std::vector<std::size_t> above(certificate_.lines.size());  // how many come before an element
    for (const Entry& s : basis_.syzygies) {
      rewriters[s.signature.position].push_back(s.signature.monomial);
    }
    const std::vector<const Entry*> by_rank = ranked(basis_.rewrite_order);
    for (auto a = by_rank.rbegin(); a != by_rank.rend(); ++a) {
      above[(*a)->id] = rewriters[(*a)->signature.position].size();
      rewriters[(*a)->signature.position].push_back((*a)->signature.monomial);
    }
    for (std::size_t i = 0; i < rewriters.size(); ++i) {
      if (std::count(rewriters[i].begin(), rewriters[i].end(), Monomial()) > 0) continue;
      reject("rewrite", "e" + std::to_string(i + 1) + " is the signature of no element or syzygy");
    }
    // u > v just if b has the smaller ratio. Among those b, only the least leading monomials
    // matter, and among their terms u only those that no other divides.
    const std::vector<const Entry*> by_ratio = ranked(RewriteBasis::kRat);
    Antichain leads;
    for (std::size_t k = 0, below = 0; k < by_ratio.size(); ++k) {
      context_.report("rewrite", k, by_ratio.size());
      const Entry& a = *by_ratio[k];
      for (; compare_ratios(*by_ratio[below], a) < 0; ++below) {
        const Id b = by_ratio[below]->id;
        if (!leads.divides(certificate_.lm(b))) leads.insert(certificate_.lm(b), b);
      }
      const Monomial& lead = certificate_.lm(a.id);
      Antichain partners;
      for (const auto& [other, b] : leads.entries) {
        if (!partners.divides(other)) partners.insert(excess(other, lead), b);
      }
      const std::span higher(rewriters[a.signature.position].data(), above[a.id]);
      for (const auto& [other, b] : partners.entries) {
        const Monomial u = quotient(other, lead) * a.signature.monomial;
        if (std::ranges::any_of(higher, [&](const Monomial& s) { return s.divides(u); })) continue;
        reject("rewrite", "nothing rewrites the pair of " + certificate_.name(a.id) + " and " +
                              certificate_.name(b) + " at " + spell({u, a.signature.position}));
      }
    }
  }

  // If lm(b) divides lm(a), then lm(a)/lm(b)*sig(b) <= sig(a) just if a outranks b under `rat`.
  void minimal() const {
    Antichain leads;
    for (const Entry* a : ranked(RewriteBasis::kRat)) {
      const Monomial& lead = certificate_.lm(a->id);
      for (const auto& [other, b] : leads.entries) {
        if (!other.divides(lead)) continue;
        reject("minimal", certificate_.name(b) + " top-reduces " + certificate_.name(a->id));
      }
      leads.insert(lead, a->id);
    }
  }

 private:
  using Entry = RewriteBasis::Entry;
  struct Bound {
    Signature signature;
    bool exact = false;
  };

  // Compares m*u with n*v in the module order.
  int compare(const Monomial& m, const Signature& u, const Monomial& n, const Signature& v) const {
    const auto by_monomials = [&](const Monomial& g, const Monomial& h) {
      return certificate_.ring.order.compare({m, u.monomial, g}, {n, v.monomial, h});
    };
    const Monomial& g = generator_leads_[u.position];
    const Monomial& h = generator_leads_[v.position];
    const RewriteBasis::ModuleOrder kind = basis_.module_order;
    int first = 0;
    if (u.position == v.position || kind == RewriteBasis::kTop) {
      first = by_monomials(one_, one_);
    } else if (kind == RewriteBasis::kSchreyer) {
      first = by_monomials(g, h);
    } else if (kind == RewriteBasis::kDpot) {
      first = compare_numbers(m.degree() + u.monomial.degree() + g.degree(),
                              n.degree() + v.monomial.degree() + h.degree());
    }
    return first != 0 ? first : compare_numbers(u.position, v.position);
  }

  // Compares sig(a)/lm(a) with sig(b)/lm(b), which is to compare the halves u and v of their pair.
  int compare_ratios(const Entry& a, const Entry& b) const {
    return compare(certificate_.lm(b.id), a.signature, certificate_.lm(a.id), b.signature);
  }

  // The elements, each outranked by those after it.
  std::vector<const Entry*> ranked(RewriteBasis::RewriteOrder order) const {
    std::vector<const Entry*> elements;
    for (const Entry& element : basis_.elements) elements.push_back(&element);
    std::stable_sort(elements.begin(), elements.end(), [&](const Entry* a, const Entry* b) {
      const int by_ratio = order == RewriteBasis::kRat ? compare_ratios(*a, *b) : 0;
      return (by_ratio != 0 ? by_ratio : compare({}, a->signature, {}, b->signature)) < 0;
    });
    return elements;
  }

  std::optional<Bound> bound_of_step(Id id) const {
    const MonomialTable& monomials = certificate_.ring.monomials;
    const Term* top = nullptr;
    bool exact = false;
    Id previous = kNone;
    for (const Term& term : certificate_.lines[id].cofactors.terms) {
      if (std::exchange(previous, term.id) == term.id) continue;  // Only leading terms count.
      if (!bounds_[term.id]) return std::nullopt;
      const int sign = !top ? 1
                            : compare(monomials[term.monomial], bounds_[term.id]->signature,
                                      monomials[top->monomial], bounds_[top->id]->signature);
      if (sign > 0) top = &term;
      if (sign >= 0) exact = sign > 0 && bounds_[term.id]->exact;
    }
    if (!top) return std::nullopt;
    const Signature& u = bounds_[top->id]->signature;
    return Bound{{monomials[top->monomial] * u.monomial, u.position}, exact};
  }

  std::optional<Bound> bound_of_koszul(Id a, Id b) const {
    if (!bounds_[a] || !bounds_[b]) return std::nullopt;
    const int sign = compare(certificate_.lm(b), bounds_[a]->signature, certificate_.lm(a),
                             bounds_[b]->signature);
    if (sign < 0) std::swap(a, b);
    const Signature& u = bounds_[a]->signature;
    return Bound{{certificate_.lm(b) * u.monomial, u.position}, sign != 0 && bounds_[a]->exact};
  }

  std::string spell(const Signature& u) const {
    return certificate_.ring.spell(u.monomial) + "*e" + std::to_string(u.position + 1);
  }

  void require_bound(const char* rule, const std::string& subject,
                     const std::optional<Bound>& bound, const Signature& stated) const {
    if (!bound) reject(rule, subject + " has no bound on its signature");
    if (!bound->exact) reject(rule, subject + " has the inexact bound " + spell(bound->signature));
    if (bound->signature == stated) return;
    reject(rule, subject + " has signature " + spell(bound->signature) + ", not " + spell(stated));
  }

  const Certificate& certificate_;
  const Context& context_;
  const RewriteBasis& basis_;
  const Monomial one_ = {};
  std::vector<Monomial> generator_leads_;
  std::vector<std::optional<Bound>> bounds_;  // by id
};

}  // namespace gbcert::checker
