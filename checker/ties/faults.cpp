#include "checker/ties/faults.hpp"

#include <fmt/format.h>

#include "checker/kernel/fields/pseudo_division.hpp"
#include "checker/ties/remainders.hpp"

namespace gbcert::checker {
namespace {

bool involves(const Monomial& monomial, const VariableList& variables) {
  return std::any_of(monomial.powers().begin(), monomial.powers().end(), [&](const Power& power) {
    return std::binary_search(variables.begin(), variables.end(), power.variable);
  });
}

// Under an elimination order, these are a Gröbner basis of the elimination ideal.
std::vector<Id> basis_free_of(const Certificate& certificate, const VariableList& eliminated) {
  std::vector<Id> ids = certificate.ascending(certificate.basis.value());
  std::erase_if(ids, [&](Id id) { return involves(certificate.lm(id), eliminated); });
  return ids;
}

std::optional<Fault> outside_ideal(Certificate& certificate, const ListedBasis& list,
                                   const Context& context) {
  const Ring& ring = certificate.ring;
  const std::vector<PlainPolynomial> forms = remainders_of(certificate, list.polynomials, context);
  for (std::size_t k = 0; k < forms.size(); ++k) {
    const PlainPolynomial& p = list.polynomials[k];
    const bool uses_eliminated = std::any_of(p.begin(), p.end(), [&](const PlainTerm& t) {
      return involves(t.monomial, list.eliminated);
    });
    if (forms[k].empty() && !uses_eliminated) continue;
    const std::string reason = uses_eliminated ? "elimination ideal: it has an eliminated variable"
                                               : "ideal: " + remainder_text(certificate, forms[k]);
    return Fault{
        "outside-ideal", spell(ring, p), spell(ring, forms[k]),
        fmt::format("polynomial {}, {}, is not in the {}", k + 1, spell_briefly(ring, p), reason)};
  }
  return std::nullopt;
}

// Of kind not-groebner, which is right only if the list generates the ideal.
std::optional<Fault> missing_lead(const Certificate& certificate, const ListedBasis& list) {
  const Ring& ring = certificate.ring;
  for (const Id id : basis_free_of(certificate, list.eliminated)) {
    const Monomial lead = ring.ordinary_part(certificate.lm(id));
    const auto covers = [&](const PlainPolynomial& p) {
      return !p.empty() && ring.ordinary_part(p.front().monomial).divides(lead);
    };
    if (std::any_of(list.polynomials.begin(), list.polynomials.end(), covers)) continue;
    return Fault{"not-groebner",
                 ring.spell(lead),
                 {},
                 fmt::format("no leading monomial divides {}, which is that of {} in the ideal",
                             ring.spell(lead),
                             spell_briefly(ring, to_plain(ring, certificate.polynomial(id))))};
  }
  return std::nullopt;
}

std::optional<Fault> ideal_too_small(const Certificate& certificate, const ListedBasis& list,
                                     const Context& context) {
  const Ring& ring = certificate.ring;
  std::vector<PlainPolynomial> generators;
  if (list.eliminated.empty()) {
    for (Id id = 0; id < certificate.input_count; ++id) {
      generators.push_back(to_plain(ring, certificate.polynomial(id)));
    }
  } else {
    for (const Id id : basis_free_of(certificate, list.eliminated)) {
      generators.push_back(to_plain(ring, certificate.polynomial(id)));
    }
  }
  const std::vector<PlainPolynomial> forms = remainders_of(*list.own_ideal(), generators, context);
  for (std::size_t k = 0; k < forms.size(); ++k) {
    if (forms[k].empty()) continue;
    const std::string role = list.eliminated.empty() ? fmt::format("input {}", k + 1)
                                                     : "a polynomial of the elimination ideal";
    return Fault{"ideal-too-small", spell(ring, generators[k]), spell(ring, forms[k]),
                 fmt::format("{}, {}, is not in the ideal that the file generates", role,
                             spell_briefly(ring, generators[k]))};
  }
  return std::nullopt;
}

std::optional<Fault> not_reduced(const Ring& ring, const std::vector<PlainPolynomial>& list) {
  MonomialTable irreducible;  // tail monomials already seen, apart from 1, which is always there
  std::vector<Monomial> leads(list.size());
  for (std::size_t k = 0; k < list.size(); ++k) {
    if (!list[k].empty()) leads[k] = ring.ordinary_part(list[k].front().monomial);
  }
  for (std::size_t k = 0; k < list.size(); ++k) {
    for (const PlainTerm& term : list[k]) {
      const Monomial m = ring.ordinary_part(term.monomial);
      const bool is_tail = m != leads[k] && m.degree() > 0;
      if (const std::size_t seen = irreducible.size(); is_tail && irreducible.intern(m) < seen) {
        continue;
      }
      for (std::size_t other = 0; other < list.size(); ++other) {
        if (other == k || list[other].empty() || !leads[other].divides(m)) continue;
        return Fault{
            "not-reduced",
            spell(ring, list[k]),
            {},
            fmt::format("polynomial {}, {}, has the monomial {}, which the leading monomial of "
                        "polynomial {} divides",
                        k + 1, spell_briefly(ring, list[k]), ring.spell(m), other + 1)};
      }
    }
  }
  return std::nullopt;
}

// What the solver prints is the verified basis itself, which needs no dividing.
bool is_verified_basis(const Certificate& certificate, const ListedBasis& list) {
  const auto is_same = [&](Id id, const PlainPolynomial& p) {
    return to_plain(certificate.ring, certificate.polynomial(id)) == p;
  };
  return (certificate.reduced || !list.must_be_reduced) &&
         std::ranges::equal(basis_free_of(certificate, list.eliminated), list.polynomials, is_same);
}

}  // namespace

std::vector<Fault> find_faults(Certificate& certificate, const ListedBasis& list,
                               const Context& context) {
  if (is_verified_basis(certificate, list)) return {};
  const std::optional<Fault> outside = outside_ideal(certificate, list, context);
  std::optional<Fault> missing = missing_lead(certificate, list);
  std::optional<Fault> too_small;
  if (list.own_ideal && (outside || missing)) {
    too_small = ideal_too_small(certificate, list, context);
    if (outside || too_small) missing.reset();
  } else if (missing) {
    missing->kind = "incomplete";
  }
  const std::optional<Fault> unreduced =
      list.must_be_reduced ? not_reduced(certificate.ring, list.polynomials) : std::nullopt;
  std::vector<Fault> faults;
  for (const std::optional<Fault>& fault : {outside, too_small, missing, unreduced}) {
    if (fault) faults.push_back(*fault);
  }
  return faults;
}

}  // namespace gbcert::checker
