// Which S-polynomials the rule `buchberger` reduces. The format's section "Which pairs suffice" has
// the proof.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

struct Pair {
  Id a, b;
  Monomial lcm;
};

// Whether two polynomials are known to be settled.
using IsSettled = std::function<bool(Id, Id)>;

// By ascending lcm. No polynomial may be zero.
std::vector<Pair> critical_pairs(const Certificate& certificate, const Ids& basis,
                                 const Context& context, const IsSettled& is_settled = {});

// For each lead: of its lcms with earlier leads that are not coprime to it, those that no other
// divides.
template <class M>
std::vector<Monomial> least_lcms(const std::vector<Monomial>& plain_leads, const Context& context) {
  const std::vector<M> leads(plain_leads.begin(), plain_leads.end());
  std::vector<Ids> partners(leads.size());
  context.for_each("pairs", leads.size(), [&](std::size_t b, std::size_t, const Poll&) {
    Antichain<M> least;
    for (std::size_t a = 0; a < b; ++a) {
      if (coprime(leads[a], leads[b]) || least.divides(leads[a])) continue;
      least.insert(excess(leads[a], leads[b]), a);
    }
    for (const auto& entry : least.entries) partners[b].push_back(entry.second);
  });

  std::vector<Monomial> lcms;
  for (std::size_t b = 0; b < leads.size(); ++b) {
    for (const Id a : partners[b]) lcms.push_back(lcm(plain_leads[a], plain_leads[b]));
  }
  return lcms;
}

}  // namespace gbcert::checker
