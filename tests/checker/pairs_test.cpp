// The pairs that `buchberger` reduces, against linear algebra on syzygies of monomials.
#include "checker/kernel/pairs.hpp"

#include <doctest/doctest.h>

#include <numeric>
#include <random>

namespace gbcert::checker {
namespace {

// In the degree t, the syzygy of (a, b) is the vector e_a - e_b. So a set of pairs generates it
// just if those whose lcm divides t hold a path from a to b.
bool generates(const std::vector<Pair>& pairs, const Pair& wanted, std::size_t size) {
  Ids part(size);
  std::iota(part.begin(), part.end(), 0);
  for (const Pair& pair : pairs) {
    if (pair.lcm.divides(wanted.lcm)) {
      std::ranges::replace(part, Id{part[pair.a]}, Id{part[pair.b]});
    }
  }
  return part[wanted.a] == part[wanted.b];
}

TEST_CASE("with the coprime ones, the pairs generate all syzygies, and none is spare") {
  std::mt19937 random(4);
  for (int round = 0; round < 400; ++round) {
    Certificate certificate;
    certificate.ring.variables.resize(5);
    Ids basis(2 + random() % 10);
    std::iota(basis.begin(), basis.end(), 0);
    while (certificate.lines.size() < basis.size()) {
      Powers powers;
      for (std::uint32_t v = 0; v < 5; ++v) {
        if (const std::uint32_t e = random() % (2 + round % 3); e > 0) powers.push_back({v, e});
      }
      const Handle lead = certificate.ring.monomials.intern(Monomial(powers));
      certificate.lines.emplace_back().polynomial.terms.push_back({0, lead, 1});
    }

    std::vector<Pair> all;
    std::vector<Pair> known = critical_pairs(certificate, basis, {});
    const std::size_t chosen = known.size();
    for (const Id b : basis) {
      for (Id a = 0; a < b; ++a) {
        all.push_back({a, b, lcm(certificate.lm(a), certificate.lm(b))});
        if (coprime(certificate.lm(a), certificate.lm(b))) known.push_back(all.back());
      }
    }
    for (const Pair& pair : all) CHECK(generates(known, pair, basis.size()));
    for (std::size_t k = 0; k < chosen; ++k) {
      CHECK(known[k].lcm == lcm(certificate.lm(known[k].a), certificate.lm(known[k].b)));
      std::vector<Pair> others = known;
      others.erase(others.begin() + static_cast<std::ptrdiff_t>(k));
      CHECK(!generates(others, known[k], basis.size()));
    }
  }
}

}  // namespace
}  // namespace gbcert::checker
