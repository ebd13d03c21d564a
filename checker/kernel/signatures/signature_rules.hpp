// The rules that make the elements a rewrite basis. They look at leading monomials only, and each
// relies on those before it.
#pragma once

#include <span>

#include "checker/kernel/signatures/signature_bounds.hpp"

namespace gbcert::checker {

template <class M>
class SignatureRules {
 public:
  SignatureRules(const Certificate& certificate, const Context& context)
      : certificate_(certificate), context_(context), basis_(certificate.rewrite_basis.value()) {}

  void signature() const {
    for (const RewriteBasis::Entry& element : basis_.elements) {
      const std::string subject = "element " + name(element.id);
      if (is_zero(element.id)) reject("signature", subject + " is zero");
      require_bound("signature", subject, bounds_.of_line(element.id), element.signature);
    }

    const std::vector<Element<M>> sorted = order_.ranked(RewriteBasis::kAdd);
    for (std::size_t k = 1; k < sorted.size(); ++k) {
      if (sorted[k - 1].signature != sorted[k].signature) continue;
      reject("signature", "elements " + name(sorted[k - 1].id) + " and " + name(sorted[k].id) +
                              " have the same signature");
    }
  }

  void syzygy() const {
    for (const auto& [id, partner, stated] : basis_.syzygies) {
      const std::string subject = "the syzygy of " + name(id);
      if (partner) {
        const std::string both = subject + " and " + name(*partner);
        if (is_zero(id) || is_zero(*partner)) reject("syzygy", both + " uses a zero");
        require_bound("syzygy", both, bounds_.of_koszul(id, *partner), stated);
      } else {
        if (!is_zero(id)) reject("syzygy", subject + " is not zero");
        require_bound("syzygy", subject, bounds_.of_line(id), stated);
      }
    }
  }

  void rewrite() const {
    const Rewriters rewriters = list_rewriters();
    for (std::size_t i = 0; i < basis_.generators.size(); ++i) {
      const std::vector<M>& signatures = rewriters.by_position[i];
      if (std::count(signatures.begin(), signatures.end(), M()) > 0) continue;
      reject("rewrite", "e" + std::to_string(i + 1) + " is the signature of no element or syzygy");
    }

    // u > v just if b has the smaller ratio. Among those b, only the least leading monomials
    // matter.
    const std::vector<Element<M>> by_ratio = order_.ranked(RewriteBasis::kRat);
    Antichain<M> leads;
    for (std::size_t k = 0, below = 0; k < by_ratio.size(); ++k) {
      context_.report("rewrite", k, by_ratio.size());
      const Element<M>& a = by_ratio[k];
      for (; order_.compare_ratios(by_ratio[below], a) < 0; ++below) {
        const Element<M>& b = by_ratio[below];
        if (!leads.divides(b.lead)) leads.insert(b.lead, b.id);
      }
      const std::vector<M>& signatures = rewriters.by_position[a.signature.position];
      require_rewritten(a, leads, {signatures.data(), rewriters.above[a.id]});
    }
  }

 private:
  using Bound = typename SignatureBounds<M>::Bound;

  struct Rewriters {
    // The signatures of the syzygies, and then those of the elements by descending rank.
    std::vector<std::vector<M>> by_position;
    std::vector<std::size_t> above;  // by an element's id: how many come before its own
  };

  Rewriters list_rewriters() const {
    Rewriters rewriters{std::vector<std::vector<M>>(basis_.generators.size()),
                        std::vector<std::size_t>(certificate_.lines.size())};
    for (const RewriteBasis::Entry& s : basis_.syzygies) {
      rewriters.by_position[s.signature.position].emplace_back(s.signature.monomial);
    }
    const std::vector<Element<M>> by_rank = order_.ranked(basis_.rewrite_order);
    for (auto a = by_rank.rbegin(); a != by_rank.rend(); ++a) {
      std::vector<M>& signatures = rewriters.by_position[a->signature.position];
      rewriters.above[a->id] = signatures.size();
      signatures.push_back(a->signature.monomial);
    }
    return rewriters;
  }

  // Among the terms u of the pairs of a with these leads, only those that no other divides matter.
  void require_rewritten(const Element<M>& a, const Antichain<M>& leads,
                         std::span<const M> higher) const {
    Antichain<M> partners;
    for (const auto& [other, b] : leads.entries) {
      if (!partners.divides(other)) partners.insert(excess(other, a.lead), b);
    }
    for (const auto& [other, b] : partners.entries) {
      const ModuleTerm<M> u = a.signature.times(quotient(other, a.lead));
      if (std::ranges::any_of(higher, [&](const M& s) { return s.divides(u.monomial); })) continue;
      reject("rewrite", "nothing rewrites the pair of " + name(a.id) + " and " + name(b) + " at " +
                            u.spell(certificate_.ring));
    }
  }

  void require_bound(const char* rule, const std::string& subject,
                     const std::optional<Bound>& bound, const Signature& signature) const {
    const Ring& ring = certificate_.ring;
    const ModuleTerm<M> stated = ModuleTerm<M>::of(signature);
    if (!bound) reject(rule, subject + " has no bound on its signature");
    const ModuleTerm<M>& found = bound->signature;
    if (!bound->exact) reject(rule, subject + " has the inexact bound " + found.spell(ring));
    if (found == stated) return;
    reject(rule, subject + " has signature " + found.spell(ring) + ", not " + stated.spell(ring));
  }

  bool is_zero(Id id) const { return certificate_.polynomial(id).is_zero(); }
  const std::string& name(Id id) const { return certificate_.name(id); }

  const Certificate& certificate_;
  const Context& context_;
  const RewriteBasis& basis_;
  const ModuleOrder<M> order_{certificate_};
  const SignatureBounds<M> bounds_{certificate_, order_};
};

template <class M>
void signature_rules(const Certificate& certificate, const Context& context) {
  context.report("signature", 0, 0);
  const SignatureRules<M> rules(certificate, context);
  rules.signature();
  rules.syzygy();
  rules.rewrite();
}

// If lm(b) divides lm(a), then lm(a)/lm(b)*sig(b) <= sig(a) just if a outranks b under `rat`.
template <class M>
void minimal_rule(const Certificate& certificate) {
  Antichain<M> leads;
  for (const Element<M>& a : ModuleOrder<M>(certificate).ranked(RewriteBasis::kRat)) {
    for (const auto& [other, b] : leads.entries) {
      if (!other.divides(a.lead)) continue;
      reject("minimal", certificate.name(b) + " top-reduces " + certificate.name(a.id));
    }
    leads.insert(a.lead, a.id);
  }
}

}  // namespace gbcert::checker
