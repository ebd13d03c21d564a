// Among the S-pairs of one polynomial, only those whose lcm no other's divides need a look.
#pragma once

#include <algorithm>
#include <vector>

#include "solver/algebra/monomials.hpp"

namespace gbcert::solver {

class MinimalPairs {
 public:
  struct Pair {
    DivisorMask mask;
    /// The powers in the partner's lead that exceed ours. It divides another monomial m exactly
    /// if this pair's lcm divides lcm(lead, m), which so need not be formed.
    Monomial excess;
    std::uint32_t partner;
  };

  explicit MinimalPairs(Monomial lead) : lead_(lead) {}

  const std::vector<Pair>& pairs() const { return pairs_; }

  /// Adds the pair unless an earlier one's lcm divides its own, and says whether it did.
  bool add(MonomialTable& table, Monomial partner_lead, std::uint32_t partner) {
    const DivisorMask partner_mask = table.mask(partner_lead);
    if ((partner_mask & decisive_bits_) != 0) return false;
    for (const Pair& pair : pairs_) {
      if ((pair.mask & ~partner_mask) == 0 && table.divides(pair.excess, partner_lead)) {
        return false;
      }
    }
    const Monomial excess = table.zip(partner_lead, lead_, [](Exponent theirs, Exponent ours) {
      return theirs > ours ? theirs : 0;
    });
    std::erase_if(pairs_, [&](const Pair& pair) { return table.divides(excess, pair.excess); });
    pairs_.push_back({table.mask(excess), excess, partner});
    decisive_bits_ |= table.bit_of_power(excess);
    return true;
  }

 private:
  Monomial lead_;
  DivisorMask decisive_bits_ = 0;  // Any one of them shows a multiple of some excess.
  std::vector<Pair> pairs_;
};

}  // namespace gbcert::solver
