#include "checker/kernel/pairs.hpp"

#include "checker/kernel/methods.hpp"

namespace gbcert::checker {
namespace {

// Two divisors of t are linked if their lcm is not t, or if they are coprime.
bool are_linked(const Monomial& a, const Monomial& b, const Monomial& t) {
  auto in_t = t.powers().begin();
  const auto attains_t = [&](auto variable, auto e, auto f) {
    return in_t->variable == variable && (in_t++)->exponent == std::max(e, f);
  };
  const bool lcm_is_t =
      all_exponents(a.powers(), b.powers(), attains_t) && in_t == t.powers().end();
  return !lcm_is_t || coprime(a, b);
}

// Splits the places into the classes that chains of links join. Returns the first of each class.
template <class Linked>
Ids first_of_each_class(Ids places, const Linked& linked) {
  Ids firsts;
  while (!places.empty()) {
    firsts.push_back(places.front());
    places.erase(places.begin());
    for (Ids reached{firsts.back()}; !reached.empty();) {
      const Id last = reached.back();
      reached.pop_back();
      Ids apart;
      for (const Id k : places) (linked(last, k) ? reached : apart).push_back(k);
      places = std::move(apart);
    }
  }
  return firsts;
}

}  // namespace

std::vector<Pair> critical_pairs(const Certificate& certificate, const Ids& basis,
                                 const Context& context, const IsSettled& is_settled) {
  const Ids ids = certificate.ascending(basis);
  const std::vector<Monomial> leads = certificate.leads(ids);

  std::vector<Monomial> lcms = context.methods->least_lcms(leads, context);
  std::ranges::sort(lcms, std::cref(certificate.ring.order));
  lcms.erase(std::unique(lcms.begin(), lcms.end()), lcms.end());

  const DivisorSearch divisors_of = context.methods->search(leads);
  std::vector<Ids> firsts(lcms.size());
  context.for_each("pairs", lcms.size(), [&](std::size_t k, std::size_t, const Poll&) {
    firsts[k] = first_of_each_class(divisors_of(lcms[k]), [&](Id a, Id b) {
      return are_linked(leads[a], leads[b], lcms[k]) || (is_settled && is_settled(ids[a], ids[b]));
    });
  });

  std::vector<Pair> pairs;
  for (std::size_t k = 0; k < lcms.size(); ++k) {
    for (std::size_t other = 1; other < firsts[k].size(); ++other) {
      pairs.push_back({ids[firsts[k][0]], ids[firsts[k][other]], lcms[k]});
    }
  }
  return pairs;
}

}  // namespace gbcert::checker
