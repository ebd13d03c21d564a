// Neighbouring steps mostly use the same multiples, so a batch of them adds each multiple once,
// with a factor for each lane.
#pragma once

#include <span>

#include "checker/kernel/division.hpp"

namespace gbcert::checker::accelerated {

// `Factors` is zero when it is made, and after `clear()`.
template <class Factors>
class SharedCofactors {
 public:
  // Calls set(factors, lane, k) for term k of each lane's cofactors, and add(factors, monomial, id)
  // once for each multiple, when its factors are complete.
  template <class Set, class Add>
  void gather(const Ring& ring, std::span<const Sum> batch, const Set& set, const Add& add) {
    next_.assign(batch.size(), 0);
    for (Id id = least_id(batch); id != kNone; id = least_id(batch)) {
      place_.resize(ring.monomials.size(), kNone);
      for (std::size_t lane = 0; lane < batch.size(); ++lane) {
        const std::span<const Term> terms = terms_of(batch[lane]);
        for (std::size_t& k = next_[lane]; k < terms.size() && terms[k].id == id; ++k) {
          set(factors_of(terms[k].monomial), lane, k);
        }
      }
      for (const Handle monomial : monomials_) {
        Factors& factors = factors_[std::exchange(place_[monomial], kNone)];
        add(factors, monomial, id);
        factors.clear();
      }
      monomials_.clear();
    }
  }

  static std::span<const Term> terms_of(const Sum& sum) {
    return sum.cofactors == nullptr ? std::span<const Term>() : sum.cofactors->terms;
  }

 private:
  Id least_id(std::span<const Sum> batch) const {
    Id least = kNone;
    for (std::size_t lane = 0; lane < batch.size(); ++lane) {
      const std::span<const Term> terms = terms_of(batch[lane]);
      if (next_[lane] < terms.size()) least = std::min(least, terms[next_[lane]].id);
    }
    return least;
  }

  Factors& factors_of(Handle monomial) {
    if (place_[monomial] == kNone) {
      if (monomials_.size() == factors_.size()) factors_.emplace_back();
      place_[monomial] = monomials_.size();
      monomials_.push_back(monomial);
    }
    return factors_[place_[monomial]];
  }

  std::vector<std::size_t> next_;     // by lane: the first term that is not yet set
  std::vector<Handle> monomials_;     // of the present id
  std::vector<std::uint32_t> place_;  // by the ring's handle: where in `monomials_`, or kNone
  std::vector<Factors> factors_;      // likewise
};

}  // namespace gbcert::checker::accelerated
